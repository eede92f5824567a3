using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// Lden of a straight road: the energy mean over weather classes, by direction and period (RL 18-18 section 5).
/// </summary>
internal sealed class YearlyAverage
{
    private readonly CrossSection section;
    private readonly Compass compass;
    private readonly Weather[] classes;
    private readonly Period[] periods;
    private readonly double bearing;
    private readonly double pressure;

    public YearlyAverage(YearlyInput input, bool reverseBearings)
    {
        ClimateInput climate = input.Climate;
        section = new(input.Section);
        compass = new(climate.Directions);
        pressure = climate.Kilopascals;
        bearing = input.Bearing + (climate.DirectionsPointToSource != reverseBearings ? 180 : 0);
        var common = new Weather(0, climate.RoughnessLength)
        {
            SA = climate.SA,
            SB = climate.SB,
            Cv2 = climate.Cv2,
            Ct2 = climate.Ct2,
        };
        classes = Array.ConvertAll(climate.Classes, each => common with { A = each.A, B = each.B });
        periods = Array.ConvertAll(input.Periods, period => new Period(period, classes.Length));
    }

    public static Answer Calculate(YearlyInput input, bool reverseBearings, CancellationToken cancellation)
    {
        var year = new YearlyAverage(input, reverseBearings);
        double[] exposure = ParallelSum.Of(CrossSection.MaxAngle + 1, () => year.NewWorker(cancellation), cancellation);

        // The periods' hours cancel, since each counts the vehicles of its whole length.
        return Answer.FromLevels(new OrderedDictionary<string, Level>
        {
            ["Lden"] = BandMath.Total(exposure, 1 / BandMath.SecondsPerDay),
            ["Lden_bands"] = BandMath.Spectrum(exposure, 1 / BandMath.SecondsPerDay),
        });
    }

    /// <summary>
    /// Returns the function that adds the exposure from the two source points at an angle. Each thread needs its own.
    /// </summary>
    public Action<int, Span<double>> NewWorker(CancellationToken cancellation)
    {
        var air = new BandAbsorption(new AirAbsorption(15, 70));
        return (angle, exposure) => AddBothSides(angle, air, exposure, cancellation);
    }

    // The terrain's effect hardly depends on the temperature. One calculation at the class's mean temperature therefore serves
    // both sides and all periods. Air absorption and rolling noise use each period's own air.
    [MethodImpl(Compile.Kernel)]
    private void AddBothSides(int angle, BandAbsorption air, Span<double> exposure, CancellationToken cancellation)
    {
        PathModel model = PathModel.ForThisThread;
        Span<double> excess = stackalloc double[SubSources.BufferLength];
        Span<double> distances = stackalloc double[SubSources.Count];
        ReadOnlySpan<int> sides = angle == 0 ? [0] : [angle, -angle];
        section.SetObliqueProfile(model, angle);
        for (int weatherClass = 0; weatherClass < classes.Length; weatherClass++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (MeanWeather(weatherClass, sides) is not { } weather)
            {
                continue;
            }

            foreach (SubSource source in section.Vehicle.Sources)
            {
                model.Excess(source.Height(), section.ReceiverHeight, weather, source.In(excess));
                distances[(int)source] = model.Distance;
            }

            foreach (int side in sides)
            {
                AddPeriods(model, air, weatherClass, side, excess, distances, exposure);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void AddPeriods(
        PathModel model, BandAbsorption air, int weatherClass, int angle, Span<double> excess, Span<double> distances,
        Span<double> exposure)
    {
        Span<double> transfer = stackalloc double[BandMath.Count];
        PassByPoint point = section.PointAt(angle);
        ColumnPair direction = compass.Locate(bearing + angle);
        Vehicle vehicle = section.Vehicle;
        foreach (Period period in periods)
        {
            Occurrence occurrence = period.Of(weatherClass, direction);
            double seconds = period.WeightedVehicles * occurrence.Share * point.Length / vehicle.MetresPerSecond;
            if (seconds == 0)
            {
                continue;
            }

            air.Change(new AirAbsorption(occurrence.Celsius, occurrence.Humidity, pressure));
            PowerFactors factors = vehicle.At(occurrence.Celsius, section.Gradient);
            foreach (SubSource source in vehicle.Sources)
            {
                point.Directivity.Write(source, transfer);
                BandMath.Add(transfer, 1, source.In(excess));
                model.AddAirAbsorption(air, distances[(int)source], transfer);
                model.ToEnergy(transfer, transfer);
                vehicle.AddPower(source, factors, seconds * Transfer.Spreading(distances[(int)source]), transfer, exposure);
            }
        }
    }

    // Null if the class never occurs at these angles.
    private Weather? MeanWeather(int weatherClass, ReadOnlySpan<int> angles)
    {
        double weight = 0;
        double sum = 0;
        foreach (int angle in angles)
        {
            ColumnPair direction = compass.Locate(bearing + angle);
            foreach (Period period in periods)
            {
                Occurrence occurrence = period.Of(weatherClass, direction);
                weight += period.WeightedVehicles * occurrence.Share;
                sum += period.WeightedVehicles * occurrence.Share * occurrence.Celsius;
            }
        }

        Weather profile = classes[weatherClass];
        return weight == 0 ? null : new Weather(sum / weight, profile.Z0)
        {
            A = profile.A,
            B = profile.B,
            SA = profile.SA,
            SB = profile.SB,
            Cv2 = profile.Cv2,
            Ct2 = profile.Ct2,
        };
    }
}
