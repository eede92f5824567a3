using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>Every term of one category's sound power in one octave, in dB. A term that it does not have is 0.</summary>
/// <remarks>Equation numbers are those of chapter III of JRC report EUR 25379 EN, as the programming guide cites them.</remarks>
internal readonly struct CategoryEmission
{
    /// <summary>km/h. The legal editions give a slower vehicle the sound power of this speed.</summary>
    public const double MinSpeed = 20;

    private const double JunctionReach = 100;

    public CategoryEmission(RoadSegment road, RoadTraffic traffic, int band)
    {
        RoadCategory category = traffic.Category;
        double speed = road.Edition == Edition.Reference ? traffic.Speed : Math.Max(traffic.Speed, MinSpeed);
        double nearness = Math.Max(1 - (Math.Abs(road.JunctionDistance) / JunctionReach), 0);
        if (category.Rolling is { } rolling)
        {
            double speedRatio = Math.Log10(speed / road.ReferenceSpeed);
            RollingBase = rolling.A[band] + (rolling.B[band] * speedRatio); // III-5
            RollingSurface = traffic.Surface.A[band] + (traffic.Surface.B * speedRatio); // III-19
            RollingStuds = road.StuddedMonths > 0 && category.Studs is { } studs ? Studs(road, traffic, studs, band) : 0;
            RollingJunction = traffic.Junction?.Rolling * nearness ?? 0; // III-17
            RollingTemperature =
                category.TemperatureCoefficients?[band] * (road.ReferenceTemperature - road.Temperature) ?? 0; // III-10
        }

        if (category.Propulsion is { } propulsion)
        {
            PropulsionBase =
                propulsion.A[band] + (propulsion.B[band] * (speed - road.ReferenceSpeed) / road.ReferenceSpeed); // III-11
            PropulsionSurface = Math.Min(traffic.Surface.A[band], 0);
            PropulsionJunction = traffic.Junction?.Propulsion * nearness ?? 0; // III-18
            PropulsionGradient = category.Gradient?.Correction(road.Slope, speed) ?? 0;
        }

        Vehicle =
            category.Rolling is null ? Propulsion : category.Propulsion is null ? Rolling : Decibels.Sum([Rolling, Propulsion]);
        if (traffic.Emits(road.Edition))
        {
            Flow = Decibels.FromEnergy(traffic.Flow / (1000 * traffic.Speed));
            Line = Vehicle + Flow;
        }
    }

    public double RollingBase { get; }

    public double RollingSurface { get; }

    public double RollingStuds { get; }

    public double RollingJunction { get; }

    public double RollingTemperature { get; }

    public double RollingCorrection => RollingSurface + RollingStuds + RollingJunction + RollingTemperature;

    public double Rolling => RollingBase + RollingCorrection;

    public double PropulsionBase { get; }

    public double PropulsionSurface { get; }

    public double PropulsionJunction { get; }

    public double PropulsionGradient { get; }

    public double PropulsionCorrection => PropulsionSurface + PropulsionJunction + PropulsionGradient;

    public double Propulsion => PropulsionBase + PropulsionCorrection;

    /// <summary>The sound power of one vehicle.</summary>
    public double Vehicle { get; }

    /// <summary>The number of vehicles a metre, as a level.</summary>
    public double Flow { get; }

    /// <summary>The sound power a metre.</summary>
    public double Line { get; }

    /// <summary>The eight octaves of one category.</summary>
    public static CategoryEmission[] Of(RoadSegment road, RoadTraffic traffic)
    {
        var octaves = new CategoryEmission[BandCount.Octaves];
        for (int band = 0; band < octaves.Length; band++)
        {
            octaves[band] = new(road, traffic, band);
        }

        return octaves;
    }

    private static double Studs(RoadSegment road, RoadTraffic traffic, Coefficients studs, int band)
    {
        double share = traffic.StuddedFraction * road.StuddedMonths / 12; // III-8
        double excess =
            studs.A[band] + (studs.B[band] * Math.Log10(Math.Clamp(traffic.Speed, 50, 90) / road.ReferenceSpeed)); // III-7
        return Decibels.FromEnergy(1 - share + (share * Decibels.ToEnergy(excess)));
    }
}
