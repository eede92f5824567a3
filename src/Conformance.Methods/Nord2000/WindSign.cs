using System.Text.Json;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Records;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>With the wind's sign wrong, a case answers what is expected of its twin in the opposite wind.</summary>
internal static class WindSign
{
    public static Hypothesis For(IEnumerable<CaseRecord> cases)
    {
        Dictionary<CaseRecord, (string Scene, double Along, double Across)> winds = [];
        Dictionary<(string, double, double), CaseRecord> byOppositeWind = [];
        foreach (CaseRecord record in cases)
        {
            var input = new JsonField(record.Case.Main.Input, null);
            if (Weather.Of(input)?.WindComponents is var (along, across))
            {
                winds[record] = (WithoutWind(input), along, across);
                byOppositeWind.TryAdd((winds[record].Scene, -along + 0, -across + 0), record); // Adding 0 turns -0 into 0.
            }
        }

        Dictionary<CaseRecord, CaseRecord?> twins =
            winds.ToDictionary(wind => wind.Key, wind => byOppositeWind.GetValueOrDefault(wind.Value));
        return new(
            "wind-sign",
            "The wind's sign is reversed: downwind cases give the upwind levels and the other way round. On the straight road, "
                + "φ = 0 blows from the road to the receiver; elsewhere the direction is the one that the wind comes from.",
            (sample, band) => twins.GetValueOrDefault(sample.Record)?.Case.Main.Expected.Levels
                .GetValueOrDefault(sample.Check.Quantity)?.Values.ElementAtOrDefault(band.Index) - band.Expected)
        { MinValues = 2, MinReach = 0.5 };
    }

    private static string WithoutWind(JsonField input) => string.Join(',', input.Properties()
        .Where(field => !Weather.IsOfWind(field.Name))
        .Select(field => field.Name
            + (field.Value.Kind == JsonValueKind.Object ? WithoutWind(field.Value) : field.Value.Element.GetRawText())));
}
