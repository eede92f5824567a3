using System.Text;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Model;
using Conformance.Model.IO;
using static Conformance.Engine.Cnossos.Source.DropIn.OutputFiles;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>The reference program's tab-separated file of intermediate results for a track. An absent term shows as 0.</summary>
internal sealed class RailTestCsv
{
    private readonly StringBuilder text = new();
    private readonly RailSection section;

    private RailTestCsv(RailSection section) => this.section = section;

    public static string Write(RailSection section)
    {
        var csv = new RailTestCsv(section);
        csv.WriteInput();
        csv.WriteTotals();
        Array.ForEach(section.Vehicles, csv.WriteVehicle);
        return csv.text.ToString();
    }

    private void WriteInput()
    {
        Line($"Sep=\t\nTref:\t{Format(section.ReferenceTime)}\nSource:\t{section.Source}");
        Line($"Idling:\t{(section.Idling ? "yes" : "no")}\t{RailProgram.SourceType(section.Idling)}\n\nTrack data:");
        Line($"Vertical angle\t{Format(section.VerticalAngle)}\nHorizontal angle\t{Format(section.HorizontalAngle)}");
        Line($"Section length\t{Format(section.Length)}\nCurve radius\t{Format(section.CurveRadius)}");
    }

    private void WriteTotals()
    {
        var totals = (
            from source in Enum.GetValues<RailSource>()
            from idling in (bool[])[true, false]
            let emission = new RailEmission(section, source, idling)
            select (Label: $"{source}\t{RailProgram.SourceType(idling)}", Levels: emission.Result())).ToList();
        Row("\n[Hz]\t\t", [.. Bands.Octaves]);
        totals.ForEach(total => Row($"Lw\t{total.Label}", total.Levels.Octaves));
        Row("\n[Hz]\t\t", RailBands.Hertz);
        totals.ForEach(total => Row($"LwEqTdir\t{total.Label}", total.Levels.ThirdOctaves));
    }

    private void WriteVehicle(RailVehicle vehicle)
    {
        Line($"\n ---------- VEHICLE\tRef = {UserText.Truncate(vehicle.Id)}\t{Cell(vehicle.Description)}");
        Line($"Running condition:\t{RailReader.Conditions[(int)vehicle.Condition]}\t{RailProgram.SourceType(vehicle.IsIdling)}");
        Line(vehicle.IsIdling
            ? $"Tidling:\t{Format(vehicle.IdlingTime)}\nSection length:\t{Format(section.Length)}\n"
            : $"Q:\t{Format(vehicle.Flow)}\nv:\t{Format(vehicle.Speed)}\n");
        RollingNoise? rolling = WriteSource(vehicle, RailSource.A).Rolling;
        WriteSource(vehicle, RailSource.B);
        Row("deltaLw0dirHorz\t\t", RailBands.Filled(section.Directivity(RailSource.A).Horizontal));

        RailTrack? track = vehicle.IsIdling ? null : section.Track;
        Row("\nLwTr\t\t", rolling?.TrackPower);
        Row("LwVeh\t\t", rolling?.VehiclePower);
        Row("LwVehSup\t\t", rolling?.StructurePower);
        Row("deltaLsqueal\t\t", RailBands.Filled(rolling?.Squeal ?? 0));
        Line($"deltaLbridge\t\t\t{Format(rolling?.BridgeConstant ?? 0)}");
        Row("LRtot\t\t", rolling?.TotalRoughness);
        Row("LHTr\t\t", track?.Transfer.Values);
        Row("LHVeh\t\t", vehicle.Gear?.Transfer.Values);
        Row("LHVehSup\t\t", track?.StructureTransfer.Values);
        Row("LrRough\t\t", rolling?.Roughness);
        Row("LrImpact\t\t", rolling?.Impact);
        if (rolling?.BridgePower is { } bridge)
        {
            Row("LwBridge\t\t", bridge);
        }
    }

    private VehicleEmission WriteSource(RailVehicle vehicle, RailSource source)
    {
        var terms = new VehicleEmission(section, vehicle, source);
        RailDirectivity directivity = section.Directivity(source);
        double[] power = terms.Towards(directivity);
        Row($"LwEqLine\t{source}\t", power.Plus(terms.Flow));
        Row($"Lw0dir\t{source}\t", power);
        Row($"Lw0dir\t{source}\trolling", directivity.Apply(terms.Rolling?.Power));
        Row($"Lw0\t{source}\trolling", terms.Rolling?.Power);
        Row($"Lw0dir\t{source}\ttraction", directivity.ApplyToTraction(terms.Traction));
        Row($"Lw0\t{source}\ttraction", terms.Traction);
        Row($"Lw0dir\t{source}\taerodynamic", directivity.Apply(terms.Aerodynamic));
        Row($"Lw0\t{source}\taerodynamic", terms.Aerodynamic);
        Row($"deltaLw0dirVert\t{source}\t", directivity.Vertical);
        Line("");
        return terms;
    }

    private void Row(string label, double[]? numbers) =>
        Line($"{label}\t{string.Join('\t', (numbers ?? RailBands.Filled(0)).Select(Format))}\t");

    private void Line(string line) => text.Append(line).Append('\n');
}
