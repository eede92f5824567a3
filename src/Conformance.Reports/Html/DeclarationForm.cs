using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>A declaration of conformity for a suite that certifies. What only the maker can say is left blank.</summary>
internal static class DeclarationForm
{
    private const string Responsibility = """
        The declarer alone answers for this statement. No third party has certified it, and it does not say that the method
        agrees with measurements. Anyone can check it by running the test cases again.
        """;

    public static string Anchor(SuiteRecord suite) => $"declaration-{Uri.EscapeDataString(suite.Id)}";

    public static void Write(Markup html, RunRecord run, SuiteRecord suite)
    {
        Declaration form = suite.Info.Declaration!;
        bool hasAnnexes = form.Results == DeclarationTable.Bands;
        html.Add($"<section class='declaration' id='{Anchor(suite)}'>")
            .Add($"<button type='button' hidden>Print this declaration</button>")
            .Add($"<h2>Declaration of conformity</h2><p class='subtitle'>{form.Subtitle}</p>");
        WriteSubject(html, run, suite, form);
        html.Add($"<h3>2. Statement</h3><p>{form.Statement}</p><p>{Responsibility}</p>")
            .Add($"<h3>3. Test results</h3>");
        DeclarationResults.Write(html, suite, form);
        WriteLimitations(html, suite, form);
        html.Add($"<h3>5. References and caveats</h3>")
            .Particulars([new("Run", Facts.When(run)), .. Facts.Sources(suite), .. hasAnnexes ? [] : Facts.Notes(suite)]);
        html.Add($"<div class='together'><h3>6. Signature</h3>");
        Fields(html, "Place and date", "Name and position", "Signature");
        html.Add($"</div>");
        if (hasAnnexes)
        {
            DeclarationResults.WriteAnnexes(html, suite);
        }

        html.Add($"</section>\n");
    }

    private static void WriteSubject(Markup html, RunRecord run, SuiteRecord suite, Declaration form)
    {
        html.Add($"<h3>1. Who and what</h3>");
        Fields(html, "Declarer", "Postal address");
        html.Particulars([
            new("Product", run.Product.Name),
            new("Version", $"{run.Product.Version}. The declaration holds for this version only."),
            new("Method", form.Method),
            new("Basis", form.Basis),
            .. suite.Info.Origin is { } origin ? [new Fact("Test cases", origin)] : Array.Empty<Fact>(),
            new("Adapter", run.Product.Adapter),
            new("Settings", Facts.Settings(run.Product)),
            .. suite.Cases.Where(record => record.Case.Main.Rule.TakesFacadeCorrection == true).Take(1)
                .Select(_ => new Fact("Façade correction", Facts.FacadeCorrection(run))),
        ]);
        Fields(html, [
            .. run.Product.Version == Product.NotStated ? ["Exact version"] : Array.Empty<string>(),
            "Calculating module",
            "Release date",
            .. form.Blanks,
            "Reference setting, and how a user selects it",
            "Platform of the run",
        ]);
    }

    private static void WriteLimitations(Markup html, SuiteRecord suite, Declaration form)
    {
        html.Add($"<h3>4. Coverage and limitations</h3>")
            .Particulars(suite.NotChecked.Select(omission => new Fact("Not checked", omission)));
        if (form.Parts.Count > 0)
        {
            html.Table("coverage", "Part of the method", "Fully", "In part", "Not at all", "Explanation, unless fully");
            form.Parts.ToList().ForEach(part =>
                html.Add($"<tr><th scope='row'>{part}</th><td>☐</td><td>☐</td><td>☐</td><td></td></tr>"));
            html.EndTable();
        }

        if (form.DipShiftNote is { } note && suite.Cases.Any(record => record.HasDipShift))
        {
            html.Add($"<p>{note}</p>");
        }

        Fields(html, form.Limitations);
        int cases = suite.Count(Verdict.Attention);
        if (cases > 0)
        {
            Fields(html, $"What was found on looking into the {Words.Plural(cases, "case")} marked for attention");
        }
    }

    private static void Fields(Markup html, params string[] names)
    {
        html.Add($"<dl class='blanks'>");
        Array.ForEach(names, name => html.Add($"<dt>{name}</dt><dd></dd>"));
        html.Add($"</dl>");
    }
}
