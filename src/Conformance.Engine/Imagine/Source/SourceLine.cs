using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>The sound power a metre of a track's traffic at the five heights (§4.1): the method <c>imagine/source</c>.</summary>
internal sealed class SourceLine
{
    private const int MaxFlows = 1000;
    private const int MaxPeriods = 48;

    // §4.3.5, km/h.
    private const double AerodynamicSpeed = 250;

    private static readonly string[] Mechanisms = ["rolling", "traction", "braking", "curve_squeal", "aerodynamic"];

    private readonly Outcome outcome = new(Domain.Frequency, Domain.ModelBands) { IsEmission = true };
    private readonly SourceData data;
    private readonly Track track;
    private readonly string[] chosen;

    private SourceLine(JsonField input, SourceData data)
    {
        this.data = data;
        track = new(input["track"], data);
        chosen = input.Optional("sources")?.Items(1, Mechanisms.Length).Select(name => name.OneOf(Mechanisms)).ToArray()
            ?? Mechanisms;
    }

    /// <summary>
    /// The periods that the traffic is counted by, in the order of their first mention; none if it has one count.
    /// </summary>
    public static string[] Periods(JsonField input)
    {
        string[] periods =
        [
            .. input["traffic"].Items(1, MaxFlows).Select(flow => flow.Optional("per_hour"))
                .Where(count => count?.Kind == JsonValueKind.Object)
                .SelectMany(count => count!.Properties().Select(period => period.Name))
                .Distinct(),
        ];
        return periods.Length <= MaxPeriods ? periods : throw input["traffic"].Error($"has more than {MaxPeriods} periods.");
    }

    public static Outcome Calculate(JsonField input, SourceData data, CancellationToken cancellation)
    {
        string[] periods = Periods(OnlyKnown(input));
        return Calculate(input, periods.Length > 0 ? input["period"].OneOf(periods) : "", data, cancellation);
    }

    public static Outcome Calculate(JsonField input, string period, SourceData data, CancellationToken cancellation)
    {
        var line = new SourceLine(OnlyKnown(input), data);

        // (4.4)
        double sine = double.SinPi((input.Optional("angle")?.Number(-360, 360) ?? 90) / 180);
        double dipole = Decibels.FromEnergy(0.01 + (0.99 * sine * sine));
        BandLevels[] powers = [.. Heights.Metres.Select(_ => BandLevels.Silence)];
        foreach ((int index, JsonField entry) in input["traffic"].Items(1, MaxFlows).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var flow = new Flow(entry, input["track"], period, data);
            foreach (Contribution part in line.PassBy(flow, $"traffic_{index + 1}"))
            {
                // (4.5), then (4.3)
                BandLevels power = LinePower.FromPressure(part.Pressure, Defaults.LinePropagation[part.Height]);
                powers[part.Height] =
                    BandLevels.Sum(powers[part.Height], power.Plus(flow.FlowTerm + (part.IsMonopole ? 0 : dipole)));
            }
        }

        LinePower.Report(line.outcome, powers);
        if (input.Optional("receiver") is { } receiver)
        {
            BandLevels pressure = AtReceiver(receiver, powers);
            line.outcome.Spectra["Lp"] = pressure;
            line.outcome.Totals["LpA"] = pressure.AWeighted();
        }

        return line.outcome;
    }

    private static JsonField OnlyKnown(JsonField input) =>
        input.OnlyInput("track", "traffic", "period", "angle", "sources", "receiver");

    // (4.2), and the sum over the heights of (4.1).
    private static BandLevels AtReceiver(JsonField receiver, BandLevels[] powers)
    {
        double length = Decibels.FromEnergy(receiver.Only("line_length", "attenuation")["line_length"].Number(0.001, 1e6));
        JsonField given = receiver["attenuation"];
        JsonField[] byHeight = given.Kind == JsonValueKind.Array && given.Element.GetArrayLength() == powers.Length
            ? given.Items()
            : [.. powers.Select(_ => given)];
        return BandLevels.Sum(
        [
            .. powers.Zip(byHeight.Select(each => each.ByBand((-50, 500), Domain.ModelBands)))
                .Select(pair => pair.First.Plus(band => length - pair.Second(band))),
        ]);
    }

    private List<Contribution> PassBy(Flow flow, string name)
    {
        OrderedDictionary<string, BandLevels> steps = outcome.Steps[name] = [];
        List<Contribution> parts = Sources(flow, steps, message => outcome.Warnings.Add($"{flow.Field.Path}: {message}"));
        parts.RemoveAll(part => part.Pressure.IsSilent);
        foreach (IGrouping<string, Contribution> same in parts.GroupBy(part => Heights.Name(part.Name, part.Height)))
        {
            steps[same.Key] = BandLevels.Sum([.. same.Select(part => part.Pressure)]);
        }

        steps[Outcome.PassByLevel] = BandLevels.Sum([.. parts.Select(part => part.Pressure)]);
        return parts;
    }

    // Table 4.1
    private List<Contribution> Sources(Flow flow, OrderedDictionary<string, BandLevels> steps, Action<string> warn)
    {
        (Vehicle vehicle, double speed) = (flow.Vehicle, flow.Speed);
        var parts = new List<Contribution>();
        bool Emits(string mechanism) => chosen.Contains(mechanism) && (flow.IsMoving || mechanism == "traction");
        void WarnIf(bool isMissing, string message)
        {
            if (isMissing)
            {
                warn(message);
            }
        }

        if (Emits("rolling"))
        {
            var rolling = new RollingNoise(flow, track, data, warn);
            steps["roughness"] = rolling.Roughness;
            parts.AddRange(rolling.Contributions);
        }

        if (Emits("traction"))
        {
            WarnIf(vehicle.Traction is null && vehicle.IsPowered, "The vehicle is powered, but no traction noise was given.");
            parts.AddRange((vehicle.Traction ?? []).SelectMany(part => part.Contributions(flow.Condition, speed)));
        }

        if (Emits("braking") && flow.HasBrakesOn)
        {
            parts.AddRange(vehicle.Braking?.Contributions("braking", speed) ?? []);
            parts.Add(new("brake_squeal", Heights.Axle, vehicle.BrakeSqueal?.Pressure(speed) ?? BandLevels.Silence));
        }

        double? curve = flow.IsCurving ? track.Field["curve_radius"].Number() : track.CurveRadius;
        if (Emits("curve_squeal") && curve is < CurveSqueal.MaxRadius and var radius)
        {
            CurveSqueal squeal = radius < CurveSqueal.MaxPointsRadius ? vehicle.SquealInPoints : vehicle.SquealInCurves;
            WarnIf(
                squeal.IsFarFromReference(speed, radius),
                "Curve squeal was scaled by more than a factor of 10 in speed or radius.");
            parts.Add(new("curve_squeal", Heights.Axle, squeal.Pressure(speed, radius)));
        }

        if (Emits("aerodynamic"))
        {
            WarnIf(vehicle.Aerodynamic is null && speed > AerodynamicSpeed, "No aerodynamic noise was given, above 250 km/h.");
            parts.AddRange((vehicle.Aerodynamic ?? []).SelectMany(part => part.Contributions("aerodynamic", speed)));
        }

        return parts;
    }
}
