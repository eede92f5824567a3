using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Conformance.Harness;
using Conformance.Harness.Gating;

namespace Conformance.Cli.Commands;

/// <summary>Options that several commands have, and numbers that read the same in every locale.</summary>
internal static class Options
{
    public static Option<double?> Number(string name, string valueName, double min, double max, string description) =>
        new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result => Parse(result, name, min, max, whole: false),
        };

    public static Option<int?> WholeNumber(string name, string valueName, int min, int max, string description) =>
        new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result => (int?)Parse(result, name, min, max, whole: true),
        };

    public static Option<string> Text(string name, string valueName, string description)
    {
        var option = new Option<string>(name) { Description = description, HelpName = valueName };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError($"{name} needs a value, but got an empty one.");
            }
        });
        return option;
    }

    public static Option<string> Out(string fallback, string description)
    {
        Option<string> option = Text("--out", "DIR", description);
        option.DefaultValueFactory = _ => fallback;
        return option;
    }

    public static Option<bool> Allure() =>
        new("--allure")
        {
            Description = "Also render allure-report/index.html, one file that opens offline. Needs Node.js and Allure 3.",
        };

    public static Argument<string> Record(string name, string what) =>
        new(name) { Description = $"{what}: a run.json or its folder." };

    public static Option<double?> MaxDrift() =>
        Number("--max-drift", "DB", 0, GateKeeper.MaxDriftLimit,
            "Exit 1 if any level moved by more than this, even inside its tolerance.");

    private static double? Parse(ArgumentResult result, string name, double min, double max, bool whole)
    {
        string text = result.Tokens[^1].Value;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value >= min && value <= max && (!whole || double.IsInteger(value)))
        {
            return value;
        }

        string kind = whole ? "a whole number" : "a number, with a decimal point,";
        result.AddError($"{name} must be {kind} from {Words.Number(min)} to {Words.Number(max)}, not '{text}'.");
        return null;
    }
}
