using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Rules;

/// <summary>
/// A case's input is rounded, which uses part of its limit. That explains a narrow failure, and never excuses it.
/// </summary>
/// <param name="Cause">What is rounded, as a sentence.</param>
/// <param name="Cost">The most that this puts a right program off, in dB.</param>
/// <param name="Source">Where that figure comes from.</param>
/// <param name="Variant">The further request whose input estimates the unrounded one.</param>
internal sealed record RoundedInput(string Cause, double Cost, string Source, string Variant)
{
    public static RoundedInput Read(JsonField json, IEnumerable<CaseRequest> requests)
    {
        json.Only("cause", "cost", "source", "variant");
        string variant = json["variant"].Text();
        return requests.Any(request => request.Name == variant)
            ? new(json["cause"].Text(), json["cost"].Number(0, RuleJson.MaxLimit), json["source"].Text(), variant)
            : throw json["variant"].Error("must be the name of a request in 'further'.");
    }

    public void Write(Utf8JsonWriter writer)
    {
        writer.WriteStartObject("rounded_input");
        writer.WriteString("cause", Cause);
        writer.WriteNumber("cost", Cost);
        writer.WriteString("source", Source);
        writer.WriteString("variant", Variant);
        writer.WriteEndObject();
    }

    /// <summary>Lines for the message of a case that fails by no more than the cost; none for any other.</summary>
    public string[] Explain(IReadOnlyList<Check> checks)
    {
        Check[] failed = [.. checks.Where(check => check.Verdict == Verdict.Fail)];
        if (failed.Length == 0 || !Array.TrueForAll(failed, IsNarrow))
        {
            return [];
        }

        Check worst = failed.MaxBy(check => Math.Abs(check.Worst!.Deviation!.Value))!;
        return
        [
            $"This fails narrowly. {Cause} That alone uses up to {Words.Number(Cost)} dB of the "
                + $"{Words.Number(worst.Tolerance.Fail!.Value)} dB ({Source}).",
            OnVariant(worst, checks.FirstOrDefault(check => check.Request == Variant && check.Quantity == worst.Quantity)),
        ];
    }

    private bool IsNarrow(Check check) =>
        check.Request is null && Tolerance.IsWithin(check.Worst!.Deviation!.Value, check.Tolerance.Fail + Cost);

    private string OnVariant(Check failed, Check? variant)
    {
        string subject = $"#{Variant}, which estimates the unrounded input";
        if (variant?.Bands.FirstOrDefault(band => band.Index == failed.Worst!.Index) is not { Answered: { } level } same)
        {
            return $"Answer {failed.Quantity} for {subject}, to see whether that is the cause. The verdict would stand.";
        }

        BandCheck largest = variant.Bands.MaxBy(band => Math.Abs(band.Deviation ?? 0))!;
        string standing = !Tolerance.IsWithin(largest.Deviation ?? 0, failed.Tolerance.Fail)
            ? $"{failed.Where(largest)} is past the limit there too, at {failed.Signed(largest)} dB"
            : variant.Bands.All(band => band.Answered is not null) ? $"all of {failed.Quantity} is within the limit there"
            : "some bands were not answered there";
        return $"On {subject}, {failed.Where(same)} is {Words.Level(level)} dB, {failed.Signed(same)} dB off; {standing}. "
            + "The verdict stands.";
    }
}
