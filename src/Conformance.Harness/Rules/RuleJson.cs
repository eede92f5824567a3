using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Harness.Rules;

/// <summary>A rule as suites and run records store it.</summary>
internal static class RuleJson
{
    public const double MaxLimit = 1000;

    public static Rule Read(JsonField rule)
    {
        rule.Only("clause", "limits", "paths", "intermediates", "facade_correction");
        return new Rule(rule["clause"].Text(), [.. (rule.Optional("limits")?.Properties() ?? []).Select(ReadTolerance)])
        {
            PathLimit = rule.Optional("paths")?.Number(0, MaxLimit),
            TakesFacadeCorrection = rule.Optional("facade_correction")?.Boolean(),
            Intermediates = rule.List("intermediates", each => new IntermediateTolerance(
                each.Only("keys", "absolute", "relative").List("keys", key => key.Text()),
                each["absolute"].Number(0, double.MaxValue),
                each.Optional("relative")?.Number(0, 1) ?? 0)),
        };
    }

    public static void Write(Utf8JsonWriter writer, Rule rule)
    {
        writer.WriteStartObject("rule");
        writer.WriteString("clause", rule.Clause);
        writer.WriteStartObject("limits");
        foreach (Tolerance tolerance in rule.Tolerances)
        {
            writer.WriteStartObject(tolerance.Quantity);
            writer.WriteString("role", tolerance.Role.Name());
            writer.WriteIfPresent("pass", tolerance.Pass);
            writer.WriteIfPresent("fail", tolerance.Fail);
            if (tolerance.DipShift)
            {
                writer.WriteBoolean("dip_shift", true);
            }

            writer.WriteEndObject();
        }

        writer.WriteEndObject();
        writer.WriteIfPresent("paths", rule.PathLimit);
        if (rule.TakesFacadeCorrection is { } takesCorrection)
        {
            writer.WriteBoolean("facade_correction", takesCorrection);
        }

        if (rule.Intermediates.Count > 0)
        {
            writer.WriteObjects("intermediates", rule.Intermediates, each =>
            {
                writer.WriteTexts("keys", each.Keys);
                writer.WriteNumber("absolute", each.Absolute);
                writer.WriteNumber("relative", each.Relative);
            });
        }

        writer.WriteEndObject();
    }

    private static Tolerance ReadTolerance(JsonEntry entry)
    {
        JsonField limits = entry.Value.Only("role", "pass", "fail", "dip_shift");
        Role role = limits.Optional("role")?.Choice<Role>() ?? Role.Required;
        double? pass = (role == Role.Shown ? limits.Optional("pass") : limits["pass"])?.Number(0, MaxLimit);
        double? fail = limits.Optional("fail")?.Number(pass ?? 0, MaxLimit);
        return new Tolerance(entry.Name, role, pass, fail, limits.Optional("dip_shift")?.Boolean() ?? false);
    }
}
