using System.Globalization;
using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// Lden of a straight road: the energy mean over weather classes, by direction and period (RL 18-18 section 5).
/// </summary>
internal sealed class YearlyAverage
{
    private static readonly string[] Fields =
    [
        .. CrossSection.Fields, "bearing", "pressure", "z0", "sA", "sB", "Cv2", "Ct2",
        "classes", "directions", "directions_point", "periods",
    ];

    private readonly CrossSection section;
    private readonly Compass compass;
    private readonly Weather[] classes;
    private readonly Period[] periods;
    private readonly double bearing;
    private readonly double pressure;

    public YearlyAverage(JsonField input, bool reverseBearings)
    {
        section = new(input);
        compass = new(input["directions"]);
        pressure = RoadFields.Pressure(input);
        bool pointsToSource = input.Optional("directions_point")?.OneOf("to-receiver", "to-source") == "to-source";
        bearing = input["bearing"].Number(0, 360) + (pointsToSource != reverseBearings ? 180 : 0);

        var common = new Weather(0, RoadFields.RoughnessLength(input, 0.025))
        {
            SA = input.NumberOr("sA", 0, 0, 10),
            SB = input.NumberOr("sB", 0, 0, 1),
            Cv2 = input.NumberOr("Cv2", 0.12, 0, 100),
            Ct2 = input.NumberOr("Ct2", 0.008, 0, 100),
        };
        JsonField[] profiles = input["classes"].Items(1, 100);
        classes = Array.ConvertAll(
            profiles, each => common with { A = each.Only("name", "A", "B")["A"].Number(-10, 10), B = each["B"].Number(-1, 1) });
        string[] names = Array.ConvertAll(profiles, each => each["name"].Text());
        if (profiles.Where((_, at) => Array.IndexOf(names, names[at]) < at).FirstOrDefault() is { } repeated)
        {
            throw repeated["name"].Error("is the name of an earlier class.");
        }

        periods = Array.ConvertAll(input["periods"].Items(1, 24), period => new Period(period, names, compass));
        double hours = periods.Sum(period => period.Hours);
        if (Math.Abs(hours - 24) > 0.01)
        {
            throw input["periods"].Error(
                string.Create(CultureInfo.InvariantCulture, $"their hours add up to {hours:0.##}, not 24."));
        }

        if (periods.All(period => period.WeightedVehicles == 0))
        {
            throw input["periods"].Error("no period has any vehicles.");
        }
    }

    public static Answer Calculate(JsonField input, bool reverseBearings, CancellationToken cancellation)
    {
        var year = new YearlyAverage(input.Only(Fields), reverseBearings);
        double[] exposure = ParallelSum.Of(CrossSection.MaxAngle + 1, () => year.NewWorker(cancellation), cancellation);

        // The periods' hours cancel, since each counts the vehicles of its whole length.
        return Answer.FromLevels(new OrderedDictionary<string, Level>
        {
            ["Lden"] = BandMath.Total(exposure, 1 / RoadFields.SecondsPerDay),
            ["Lden_bands"] = BandMath.Spectrum(exposure, 1 / RoadFields.SecondsPerDay),
        });
    }

    /// <summary>Makes, for one thread, the function that adds the exposure from the two points at an angle.</summary>
    public Action<int, Span<double>> NewWorker(CancellationToken cancellation)
    {
        var air = new BandAbsorption(new AirAbsorption(15, 70));
        return (angle, exposure) => AddBothSides(angle, air, exposure, cancellation);
    }

    // The terrain's effect hardly depends on the temperature, so one calculation at the class's mean serves both sides and all
    // periods. Air absorption and rolling noise take each period's own air.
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
