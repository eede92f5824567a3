using System.Text.Json;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>The tables of one kind of source, and how the bundled ones, the law's and the user's combine.</summary>
/// <remarks>It does not change once it is returned, and is then thread-safe.</remarks>
internal abstract class Catalogue<TSelf>
    where TSelf : Catalogue<TSelf>, new()
{
    private static readonly Lazy<TSelf>[] Published = PerEdition(Load);
    private static readonly Lazy<TSelf>[] Complete = PerEdition(edition => Merge(edition, Reference));

    private static TSelf Reference => Published[(int)Edition.Reference].Value;

    /// <summary>"road" or "rail".</summary>
    protected abstract string Kind { get; }

    /// <summary>The reference program's two files of this kind.</summary>
    protected abstract CatalogueFile[] Files { get; }

    /// <summary>The fields of a JSON <c>catalogue</c>.</summary>
    protected abstract string[] JsonFields { get; }

    private Table[] Tables => [.. Files.SelectMany(file => file.Tables)];

    public static TSelf Bundled(Edition edition) => Complete[(int)edition].Value;

    /// <summary>The bundled tables with the records of a JSON input's <c>catalogue</c>, if it has one.</summary>
    public static TSelf Of(JsonField input, Edition edition, InputProblems problems)
    {
        if (input.Optional("catalogue") is not { } records)
        {
            return Bundled(edition);
        }

        var own = new TSelf();
        problems.Try(() =>
        {
            own.ReadJson(new PartReader(new JsonInputField(records), problems, own.JsonFields).Owner);
            return own;
        });
        Table[] tables = own.Tables;
        Table[]? law = Law(edition)?.Tables;
        for (int index = 0; index < tables.Length; index++)
        {
            tables[index].Check(law?[index], problems);
        }

        return Merge(edition, Reference, own);
    }

    /// <summary>
    /// The catalogue from a folder's files; null if it has neither file. The bundled tables stand in for a missing one.
    /// </summary>
    public static TSelf? FromFolder(string folder, Edition edition, InputProblems problems)
    {
        var own = new TSelf();
        string?[] paths = Array.ConvertAll(own.Files, file => file.FindIn(folder));
        if (Array.TrueForAll(paths, path => path is null))
        {
            return null;
        }

        foreach ((CatalogueFile file, CatalogueFile bundled, string? path) in own.Files.Zip(Reference.Files, paths))
        {
            if (path is null)
            {
                problems.Warn($"{Path.Combine(folder, file.Name)}: no such file. The bundled tables stand in for it.");
                AddFrom(file.Tables, bundled.Tables);
            }
            else
            {
                file.Read(path);
            }
        }

        return Merge(edition, own);
    }

    /// <summary>The names of the two files, for a message.</summary>
    public static string FileNames() => string.Join(" or ", new TSelf().Files.Select(file => file.Name));

    protected abstract void ReadJson(InputField catalogue);

    private static Lazy<TSelf>[] PerEdition(Func<Edition, TSelf> make) =>
        [.. Enum.GetValues<Edition>().Select(edition => new Lazy<TSelf>(() => make(edition)))];

    private static TSelf? Law(Edition edition) => edition == Edition.Reference ? null : Published[(int)edition].Value;

    private static TSelf Load(Edition edition)
    {
        var catalogue = new TSelf();
        string name = $"data/cnossos/{catalogue.Kind}-{edition.Name()}.json";

        // Not Json.Parse: its check for repeated keys loads OpenSSL, which doubles the native executable's run time.
        var tables = JsonElement.Parse(typeof(TSelf).Assembly.ReadBytes(name));
        catalogue.ReadJson(new JsonInputField(new(tables, "bundled tables")));
        return catalogue;
    }

    // Later layers replace earlier ones, and the law replaces them all.
    private static TSelf Merge(Edition edition, params TSelf[] layers)
    {
        var merged = new TSelf();
        foreach (TSelf layer in layers)
        {
            AddFrom(merged.Tables, layer.Tables);
        }

        foreach ((Table table, Table law, Table reference) in merged.Tables.Zip(Law(edition)?.Tables ?? [], Reference.Tables))
        {
            table.OverrideWith(law, reference);
        }

        return merged;
    }

    private static void AddFrom(Table[] tables, Table[] from)
    {
        for (int index = 0; index < tables.Length; index++)
        {
            tables[index].AddFrom(from[index]);
        }
    }
}
