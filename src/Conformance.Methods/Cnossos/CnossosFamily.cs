using System.Reflection;
using Conformance.Harness.Families;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

/// <summary>CNOSSOS-EU: road and rail sources, and propagation.</summary>
internal sealed class CnossosFamily : Family
{
    public static Declaration Declaration => field ??= Declaration.Read(DataFile.Read("cnossos-declaration.json"));

    public override string Name => "CNOSSOS";

    public override IReadOnlyList<string> MethodPrefixes => ["cnossos/"];

    public override IReadOnlyList<string> CertifyingSuites => ["cnossos-propagation"];

    public override IReadOnlyList<string> DefaultSuites =>
    [
        "cnossos-propagation", "cnossos-rail-annex", "cnossos-road-annex", "cnossos-source-2015", "cnossos-source-2021",
        "cnossos-source-reference",
    ];

    public override Declaration? FindDeclaration(string name) => name == Declaration.Name ? Declaration : null;

    // Those inputs name surfaces, tracks and vehicles by id.
    public override IEnumerable<KeyValuePair<string, byte[]>> KitFiles(string method)
    {
        Assembly assembly = typeof(CnossosFamily).Assembly;
        return method is "cnossos/road" or "cnossos/rail"
            ? assembly.Names("tables/").Select(name => KeyValuePair.Create(name, assembly.ReadBytes(name)))
            : [];
    }
}
