using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Warns of rail input that can be calculated, but is probably not what was meant.</summary>
internal sealed class RailWarnings(RailSection section, RailCatalogue catalogue, InputProblems problems)
{
    private const double MaxLikelySpeed = 400;

    /// <summary>About the choice between the moving and the idling vehicles, which a line does not make.</summary>
    public static void CheckChoice(RailSection section, InputField input, InputProblems problems)
    {
        if (input.Optional("idling", "Idling") is null && Array.Exists(section.Vehicles, vehicle => vehicle.IdlingTime > 0))
        {
            problems.Warn(input.Message(
                "idling is left out, so the result is that of the moving vehicles alone. Ask for the others with idling true."));
        }
    }

    /// <param name="entries">The places of the section's vehicles.</param>
    public void Check(InputField track, InputField[] entries)
    {
        for (int index = 0; index < entries.Length; index++)
        {
            RailVehicle vehicle = section.Vehicles[index];
            CheckTraction(vehicle, entries[index]);
            if (vehicle.Gear is { } gear)
            {
                CheckMoving(vehicle, gear, entries[index]);
            }
            else
            {
                CheckIdling(vehicle, entries[index]);
            }
        }

        WarnIf(
            Math.Abs(section.VerticalAngle) > 90, track, "vertical_angle", "VerticalAngle",
            "is outside -90 to 90 degrees. It is used as it is.");
        if (section.Track is { } records)
        {
            const string Empty = "is an empty record of 0 dB in every band, not a default. It is used as it is.";
            WarnIf(IsEmpty(records.Transfer), track, "track_transfer", "TrackTransferID", Empty);
            WarnIf(IsEmpty(records.Roughness), track, "rail_roughness", "RailRoughnessID", Empty);
            CheckCurve(track);
        }
    }

    private static bool IsEmpty(TableRow row) => Array.TrueForAll(row.Values, value => value == 0);

    private void CheckCurve(InputField track)
    {
        const string Straight = "has no effect without a curve_radius.";
        bool isStraight = double.IsInfinity(section.CurveRadius);
        WarnIf(
            section.CurveRadius == 0, track, "curve_radius", "CurveRadius",
            "0 is not straight track but the tightest curve, which adds squeal. Over 500 m is straight.");
        WarnIf(
            double.IsFinite(section.CurveLength) && (isStraight || section.Edition == Edition.Reference),
            track, "curve_length", "CurveLength",
            isStraight ? Straight : "has no effect in the reference edition, where a curve of any length squeals.");
        WarnIf(
            section.IsTurnout && (isStraight || section.Edition != Edition.Law2021), track, "turnout", "Turnout",
            isStraight ? Straight : "has no effect before edition 2021. The turnout counts as a curve.");
    }

    private void CheckMoving(RailVehicle vehicle, RunningGear gear, InputField entry)
    {
        WarnIf(vehicle.Speed > MaxLikelySpeed, entry, "v", "v", "is an unlikely speed in km/h. It is used as it is.");
        WarnIf(
            vehicle.IsTram && section.Edition == Edition.Reference, entry, "tram", "Tram",
            "has no effect in the reference edition, where every vehicle is a train.");
        WarnOfUnused(entry, "idling_time", "has no effect on a moving vehicle. Give idling an entry of its own.");
        if (gear.Axles == 0)
        {
            WarnOfVehicle(
                vehicle,
                entry,
                "has no axle count in the catalogue, so it makes no rolling noise and is far too quiet. "
                + "Fill in its Axles in a catalogue of your own.");
        }

        if (vehicle.Speed > VehicleEmission.AerodynamicOnset && gear.Aerodynamic is { A.V0: 0, B.V0: 0 })
        {
            WarnOfVehicle(vehicle, entry, "runs at over 200 km/h, but has no aerodynamic noise in the catalogue.");
        }
    }

    private void CheckIdling(RailVehicle vehicle, InputField entry)
    {
        const string Unused = "has no effect on an idling vehicle, whose idling_time is that of all such vehicles together.";
        WarnOfUnused(entry, "Q", Unused);
        WarnOfUnused(entry, "v", Unused);
        WarnIf(
            vehicle.IdlingTime > 0 && section.IdlesTooBriefly(vehicle), entry, "idling_time", "IdlingTime",
            "is left out, as the law counts only idling of over 0.5 h. A source with nothing else is given as 0 dB.");
        WarnIf(
            vehicle.IdlingTime > section.ReferenceTime, entry, "idling_time", "IdlingTime",
            "is longer than the period, which is right only for several vehicles. It is used as it is, in hours.");
    }

    // Some bundled records have a spectrum for each condition too, but that is no slip of the user's.
    private void CheckTraction(RailVehicle vehicle, InputField entry)
    {
        if (section.Edition != Edition.Reference && (Differs(vehicle.Traction.A) || Differs(vehicle.Traction.B))
            && !IsBundled(catalogue.Vehicles.Get(vehicle.Id, problems).Traction))
        {
            WarnOfVehicle(
                vehicle, entry, "has the traction noise of constant speed, as the law has one spectrum for all conditions.");
        }

        bool Differs(Traction traction) => traction.In(vehicle.Condition, Edition.Reference) != traction.Constant;

        bool IsBundled(InputField id) => RailCatalogue.Bundled(section.Edition).Tractions.Has(id.Text());
    }

    // The reference program wants these attributes on every entry, so they say nothing in XML.
    private void WarnOfUnused(InputField entry, string json, string remark) =>
        WarnIf(entry is JsonInputField && entry.Optional(json)?.NumberIfValid() is not (null or 0), entry, json, json, remark);

    private void WarnOfVehicle(RailVehicle vehicle, InputField entry, string remark) =>
        problems.Warn(entry["vehicle", "Ref"].Message($"vehicle '{UserText.Truncate(vehicle.Id)}' {remark}"));

    private void WarnIf(bool isOdd, InputField owner, string json, string xml, string remark)
    {
        if (isOdd)
        {
            problems.Warn(owner[json, xml].Message(remark));
        }
    }
}
