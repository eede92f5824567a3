using Conformance.Engine.Imagine.Library;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>The sound power a metre of a track's traffic at the five heights (§4.1): the method <c>imagine/source</c>.</summary>
internal sealed class SourceLine
{
    // §4.3.5, km/h.
    private const double AerodynamicSpeed = 250;

    private readonly Outcome outcome = new(Domain.Frequency, Domain.ModelBands) { IsEmission = true };
    private readonly SourceData data;
    private readonly Track track;
    private readonly string[] chosen;

    private SourceLine(SourceLineInput input, SourceData data) =>
        (this.data, track, chosen) = (data, input.Track, input.Mechanisms);

    /// <param name="data">Has the default roughness for a vehicle on a track.</param>
    public static Outcome Calculate(SourceLineInput input, SourceData data, CancellationToken cancellation)
    {
        var line = new SourceLine(input, data);

        // (4.4)
        double sine = double.SinPi(input.Angle / 180);
        double dipole = Decibels.FromEnergy(0.01 + (0.99 * sine * sine));
        BandLevels[] powers = [.. Heights.Metres.Select(_ => BandLevels.Silence)];
        foreach ((int index, Flow flow) in input.Traffic.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Contribution part in line.PassBy(flow, $"traffic_{index + 1}"))
            {
                // (4.5), then (4.3)
                BandLevels power = LinePower.FromPressure(part.Pressure, Defaults.LinePropagation[part.Height]);
                powers[part.Height] =
                    BandLevels.Sum(powers[part.Height], power.Plus(flow.FlowTerm + (part.IsMonopole ? 0 : dipole)));
            }
        }

        LinePower.Report(line.outcome, powers);
        if (input.Receiver is { } receiver)
        {
            BandLevels pressure = AtReceiver(receiver, powers);
            line.outcome.Spectra["Lp"] = pressure;
            line.outcome.Totals["LpA"] = pressure.AWeighted();
        }

        return line.outcome;
    }

    // (4.2), and the sum over the heights of (4.1).
    private static BandLevels AtReceiver(ReceiverInput receiver, BandLevels[] powers)
    {
        double length = Decibels.FromEnergy(receiver.LineLength);
        return BandLevels.Sum(
            [.. powers.Zip(receiver.Attenuation, (power, attenuation) => power.Plus(band => length - attenuation(band)))]);
    }

    private List<Contribution> PassBy(Flow flow, string name)
    {
        OrderedDictionary<string, BandLevels> steps = [];
        outcome.Steps[name] = steps;
        List<Contribution> parts = Sources(flow, steps, message => outcome.Warnings.Add($"{flow.Name}: {message}"));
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

        if (flow.IsCurving && track.CurveRadius is null)
        {
            throw track.Place["curve_radius"].Error("is missing.");
        }

        if (Emits("curve_squeal") && track.CurveRadius is < CurveSqueal.MaxRadius and var radius)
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
