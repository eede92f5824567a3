using System.Globalization;
using System.Text;
using System.Text.Json;
using Conformance.Harness.Families;
using Conformance.Harness.Rules;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>Loads a suite in the format of testcases/, which docs/cases.md describes.</summary>
internal sealed class SuiteReader(SuiteFolder folder, FamilyList families)
{
    public const int Format = 1;

    private readonly SortedList<string, string> hashes = new(StringComparer.Ordinal);
    private readonly Dictionary<string, byte[]> files = [];

    public Suite Read()
    {
        string manifestName = folder.Names.First(SuiteFolder.IsManifest);
        JsonField manifest = Json.Parse(InputFile.ToUtf8(Load(manifestName)).Span, folder.PlaceOf(manifestName));
        FormatVersion.Require(manifest, Format);
        manifest.Only(
            "$schema", "format", "id", "title", "credits", "edition", "sample", "declaration", "caveats", "readings",
            "defaults", "rules");
        string id = CaseId.ReadSegment(manifest["id"]);
        List<TestCase> cases = ReadCases(id, new CaseReader(
            families,
            manifest.Optional("defaults")?.Only("group", "method", "provenance", "source", "rule"),
            (manifest.Optional("rules")?.Properties() ?? []).ToDictionary(rule => rule.Name, rule => RuleJson.Read(rule.Value)),
            ReadInputFile));
        string? edition = manifest.Optional("edition")?.Text();
        var info = new SuiteInfo
        {
            Id = id,
            Title = manifest.Optional("title")?.Text() ?? id,
            Credits = manifest.Optional("credits")?.Text() ?? "",
            Edition = edition,
            Caveats = manifest.List("caveats", caveat => caveat.Text()),
            Readings = ReadReadings(manifest, cases),
            Declaration = manifest.Optional("declaration") is { } declaration ? Declaration.Read(declaration, families) : null,
            CaseIds = cases.ConvertAll(testCase => testCase.Id),
            Provenances = [.. cases.Select(testCase => testCase.Provenance).Distinct().Order()],
            References = [new ReferenceFile(folder.IsBundled ? folder.Place : $"{id} (the user's cases)", Digest(), edition)],
            ReasonsNotToCertify = [.. ReasonsNotToCertify(manifest, cases)],
        };
        return new Suite(info, cases) { Files = files };
    }

    private static bool HasExtension(string name, string extension) =>
        name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    // A misspelt name would be a reading of its own, and free its case from the choice that the others make.
    private static OrderedDictionary<string, string> ReadReadings(JsonField manifest, List<TestCase> cases)
    {
        OpenReadings used = OpenReadings.Of(cases);
        OrderedDictionary<string, string>? described = manifest.Optional("readings")?.Map(description => description.Text());
        return used.All.FirstOrDefault(reading => described?.ContainsKey(reading.Name) == false) is { } unknown
            ? throw manifest["readings"].Error($"lacks '{UserText.Truncate(unknown.Name)}', which a case depends on.")
            : described ?? [];
    }

    private List<TestCase> ReadCases(string suiteId, CaseReader reader)
    {
        var cases = new List<TestCase>();
        var ids = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> names = folder.Names
            .Where(name => !SuiteFolder.IsManifest(name) && !name.StartsWith("files/", StringComparison.OrdinalIgnoreCase))
            .Where(name => HasExtension(name, ".json") || HasExtension(name, ".jsonl"))
            .OrderBy(CaseId.SortKey, StringComparer.Ordinal);
        foreach (string name in names)
        {
            List<JsonField> entries = Entries(name);
            if (entries.Count == 0)
            {
                // As a failed export leaves it. The suite would shrink, and still conform.
                throw new InputException($"{folder.PlaceOf(name)}: holds no case.");
            }

            foreach (JsonField json in entries)
            {
                TestCase testCase = reader.Read(json);
                if (testCase.SuiteId != suiteId || !ids.Add(testCase.Id))
                {
                    throw json["id"].Error(
                        testCase.SuiteId != suiteId ? $"must start with '{suiteId}/'." : $"'{testCase.Id}' is there twice.");
                }

                cases.Add(folder.IsBundled
                    ? testCase
                    : testCase with { Provenance = Provenance.UserSupplied, Origin = new(name, hashes[name]) });
            }
        }

        return cases.Count > 0 ? cases : throw new InputException(
            $"{folder.Place}: has no cases (.json or .jsonl files) beside {SuiteFolder.Manifest}.");
    }

    private List<JsonField> Entries(string name)
    {
        ReadOnlySpan<byte> text = InputFile.ToUtf8(Load(name)).Span;
        if (HasExtension(name, ".json"))
        {
            JsonField json = Json.Parse(text, folder.PlaceOf(name));
            return json.Kind == JsonValueKind.Array ? [.. json.Items()] : [json];
        }

        var entries = new List<JsonField>();
        int number = 0;
        foreach (Range line in text.Split(text.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r'))
        {
            number++;
            if (!text[line].Trim(" \t\r"u8).IsEmpty)
            {
                entries.Add(Json.Parse(
                    text[line], string.Create(CultureInfo.InvariantCulture, $"{folder.PlaceOf(name)}, line {number}")));
            }
        }

        return entries;
    }

    private ReferenceFile ReadInputFile(JsonField entry)
    {
        string name = entry.Text();
        string stored = folder.Names.FirstOrDefault(each => each == name || each == $"files/{name}")
            ?? throw entry.Error($"the suite's folder has no file '{UserText.Truncate(name)}'.");
        if (!files.ContainsKey(name))
        {
            files[name] = Load(stored);
        }

        return new ReferenceFile(name, hashes[stored]);
    }

    private byte[] Load(string name)
    {
        byte[] bytes = folder.Read(name);
        hashes[name] = InputFile.Sha256(bytes);
        return bytes;
    }

    // The hash of what `sha256sum` prints for the files that were read, in the order of their names.
    private string Digest() =>
        InputFile.Sha256(Encoding.UTF8.GetBytes(string.Concat(hashes.Keys.Select(name => $"{hashes[name]}  {name}\n"))));

    private IEnumerable<string> ReasonsNotToCertify(JsonField manifest, List<TestCase> cases)
    {
        if (!folder.IsBundled)
        {
            yield return "The cases are the user's own, not published ones.";
        }

        if (manifest.Optional("sample")?.Boolean() == true)
        {
            yield return "The suite is a sample, which certifies nothing.";
        }

        if (cases.Exists(testCase => testCase.Provenance == Provenance.Derived))
        {
            yield return "Some or all of the expected values are derived, not published.";
        }
    }
}
