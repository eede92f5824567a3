using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>The small parts that recur through the pages.</summary>
internal static class Pieces
{
    /// <summary>The word, which the style sheet gives a sign and a colour.</summary>
    public static Markup Tag(this Verdict verdict) => Tag(verdict.Name(), verdict.Name());

    public static Markup Tag(this SuiteVerdict verdict) => Tag(verdict.Style(), verdict.Phrase().Capitalised());

    public static Markup Tag(this Check check) => check.Verdict?.Tag() ?? Tag("none", check.Standing());

    public static string Style(this SuiteVerdict verdict) => verdict switch
    {
        SuiteVerdict.Conforms => "pass",
        SuiteVerdict.ConformsWithAttention => "attention",
        SuiteVerdict.DoesNotConform => "fail",
        _ => "missing",
    };

    public static Markup Link(string caseId, string? text = null) =>
        new Markup().Add($"<a href='#{Uri.EscapeDataString(caseId)}'>{text ?? caseId}</a>");

    public static Markup Particulars(this Markup html, IEnumerable<Fact> facts)
    {
        html.Add($"<dl>");
        string? previous = null;
        foreach (Fact fact in facts)
        {
            if (fact.Name != previous)
            {
                html.Add($"<dt>{previous = fact.Name}</dt>");
            }

            html.Add($"<dd>{fact.Value}</dd>");
        }

        return html.Add($"</dl>");
    }

    /// <summary>Opens a table that scrolls by itself on a narrow screen. <see cref="EndTable"/> closes it.</summary>
    public static Markup Table(this Markup html, string style, params string[] heads)
    {
        html.Add($"<div class='scroll'><table class='{style}'><thead><tr>");
        Array.ForEach(heads, head => html.Add($"<th scope='col'>{head}</th>"));
        return html.Add($"</tr></thead><tbody>");
    }

    public static Markup EndTable(this Markup html) => html.Add($"</tbody></table></div>");

    public static string Level(double? decibels) => decibels is { } level ? Words.Level(level) : "–";

    public static Markup Tag(string style, string text) => new Markup().Add($"<span class='tag {style}'>{text}</span>");
}
