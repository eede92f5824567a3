using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source;

/// <summary>Whose rules and tables a source is calculated by. They differ by whole decibels.</summary>
internal enum Edition
{
    /// <summary>The Commission's reference program V1.10 of 2014, with its oddities.</summary>
    Reference,

    /// <summary>Directive (EU) 2015/996 with its 2018 corrigendum.</summary>
    Law2015,

    /// <summary>The same after Delegated Directive (EU) 2021/1226.</summary>
    Law2021,
}

internal static class Editions
{
    /// <summary>In the order of <see cref="Edition"/>.</summary>
    public static string[] Names { get; } = ["reference", "2015", "2021"];

    public static EngineOption Option { get; } =
        new("edition", "The CNOSSOS-EU edition for road and rail inputs that name none.", Names);

    public static string Name(this Edition edition) => Names[(int)edition];

    public static string Title(this Edition edition) => edition switch
    {
        Edition.Reference => "the Commission's program V1.10 of 2014",
        Edition.Law2015 => "Directive (EU) 2015/996",
        _ => "Delegated Directive (EU) 2021/1226",
    };

    public static Edition Parse(string name) =>
        Array.FindIndex(Names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? (Edition)index
            : throw new InputException($"The edition must be reference, 2015 or 2021, not '{UserText.Truncate(name)}'.");

    /// <summary>The edition that the input names, or else the engine's.</summary>
    public static Edition Of(JsonField input, EngineOptions options) =>
        Parse(input.Optional("edition")?.OneOf(Names) ?? options[Option]);

    /// <summary>The same, with a warning if nobody chose one. After an error it is the default, to check the rest by.</summary>
    public static Edition Read(JsonField input, EngineOptions options, InputProblems problems)
    {
        if (input.Optional("edition") is null && !options.Chosen.ContainsKey(Option.Name))
        {
            problems.Warn(
                InputPlace.Of(input)["edition"],
                $"is left out, so the sources are those of {Edition.Reference.Title()}. The law in force is 2021.");
        }

        return problems.Try(() => Of(input, options));
    }
}
