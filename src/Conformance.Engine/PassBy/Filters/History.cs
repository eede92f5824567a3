namespace Conformance.Engine.PassBy.Filters;

/// <summary>A stretch of the train's travel, in metres since the recording began: speed times time.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public static Stretch Around(double centre, double half) => new(centre - half, centre + half);

    public Stretch Widened(double metres) => new(From - metres, To + metres);

    public Stretch Within(Stretch bounds) =>
        new(Math.Clamp(From, bounds.From, bounds.To), Math.Clamp(To, bounds.From, bounds.To));
}

/// <summary>A mean square against the train's travel, in cells of 10 cm.</summary>
internal sealed class History
{
    public const double Cell = 0.1;

    private readonly double[] cumulative;

    public History(double start, double[] power)
    {
        Power = power;
        Extent = new(start, start + (power.Length * Cell));
        cumulative = new double[power.Length + 1];
        Integrate();
    }

    public double[] Power { get; }

    public Stretch Extent { get; }

    /// <summary>The integral of the mean square over the part of a stretch that was recorded.</summary>
    public double Energy(Stretch stretch) => EnergyBefore(stretch.To) - EnergyBefore(stretch.From);

    public double Energy(Stretch[] stretches)
    {
        double energy = 0;
        foreach (Stretch stretch in stretches)
        {
            energy += Energy(stretch);
        }

        return energy;
    }

    public double Mean(Stretch stretch) => Energy(stretch) / stretch.Within(Extent).Length;

    public double CentreOf(int cell) => Extent.From + ((cell + 0.5) * Cell);

    /// <summary>A history on the same cells.</summary>
    public History With(double[] power) => new(Extent.From, power);

    /// <summary>Call this after changing <see cref="Power"/>.</summary>
    public void Integrate()
    {
        double sum = 0;
        for (int cell = 0; cell < Power.Length; cell++)
        {
            sum += Power[cell] * Cell;
            cumulative[cell + 1] = sum;
        }
    }

    private double EnergyBefore(double position)
    {
        double index = Math.Clamp((position - Extent.From) / Cell, 0, Power.Length);
        int cell = Math.Min((int)index, Power.Length - 1);
        return cumulative[cell] + ((index - cell) * Power[cell] * Cell);
    }
}
