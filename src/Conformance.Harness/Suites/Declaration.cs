using System.Text.Json;
using Conformance.Harness.Families;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>How a declaration gives its results.</summary>
internal enum DeclarationTable
{
    /// <summary>Each case's total, and its largest deviation in a band.</summary>
    Totals,

    /// <summary>Whether each case is within its limits, with annexes of every band and path.</summary>
    Bands,
}

/// <summary>The wording of the declaration of conformity that a certifying run of a suite ends with.</summary>
internal sealed record Declaration
{
    /// <summary>What a suite or a record calls it by.</summary>
    public required string Name { get; init; }

    public required string Subtitle { get; init; }

    public required string Method { get; init; }

    /// <summary>The documents that it rests on.</summary>
    public required string Basis { get; init; }

    /// <summary>What the declarer states.</summary>
    public required string Statement { get; init; }

    public DeclarationTable Results { get; init; }

    /// <summary>The further requests that have a column in the results: their headings by name.</summary>
    public IReadOnlyDictionary<string, string> FurtherColumns { get; init; } = new Dictionary<string, string>();

    /// <summary>What the declarer fills in beside what every declaration asks.</summary>
    public IReadOnlyList<string> Blanks { get; init; } = [];

    /// <summary>The parts of the method, for each of which the declarer says how fully it is implemented.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    /// <summary>The label of the blank for the product's limitations.</summary>
    public string Limitations { get; init; } = nameof(Limitations);

    /// <summary>Printed if a case passes by a dip shift.</summary>
    public string? DipShiftNote { get; init; }

    /// <summary>Reads a declaration that is written out, or the name of one that a family has.</summary>
    public static Declaration Read(JsonField json, FamilyList families) => json.Kind != JsonValueKind.String
        ? Read(json)
        : families.FindDeclaration(json.Text())
            ?? throw json.Error($"there is no declaration '{UserText.Truncate(json.Text())}'. docs/cases.md lists them.");

    public static Declaration Read(JsonField json)
    {
        json.Only(
            "name", "subtitle", "method", "basis", "statement", "results", "further_columns", "blanks", "parts", "limitations",
            "dip_shift_note");
        return new Declaration
        {
            Name = json["name"].Text(),
            Subtitle = json["subtitle"].Text(),
            Method = json["method"].Text(),
            Basis = json["basis"].Text(),
            Statement = json["statement"].Text(),
            Results = json.Optional("results")?.Choice<DeclarationTable>() ?? DeclarationTable.Totals,
            FurtherColumns = json.Optional("further_columns")?.Map(heading => heading.Text()) ?? [],
            Blanks = json.List("blanks", blank => blank.Text()),
            Parts = json.List("parts", part => part.Text()),
            Limitations = json.Optional("limitations")?.Text() ?? nameof(Limitations),
            DipShiftNote = json.Optional("dip_shift_note")?.Text(),
        };
    }

    public void WriteProperties(Utf8JsonWriter writer)
    {
        writer.WriteString("name", Name);
        writer.WriteString("subtitle", Subtitle);
        writer.WriteString("method", Method);
        writer.WriteString("basis", Basis);
        writer.WriteString("statement", Statement);
        writer.WriteString("results", Results.Name());
        writer.WriteStartObject("further_columns");
        foreach ((string request, string heading) in FurtherColumns)
        {
            writer.WriteString(request, heading);
        }

        writer.WriteEndObject();
        writer.WriteTexts("blanks", Blanks);
        writer.WriteTexts("parts", Parts);
        writer.WriteString("limitations", Limitations);
        writer.WriteIfPresent("dip_shift_note", DipShiftNote);
    }
}
