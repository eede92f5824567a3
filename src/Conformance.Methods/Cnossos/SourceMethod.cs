using System.Reflection;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

/// <summary>A method that gives the sound power of traffic, and so has no geometry.</summary>
internal abstract class SourceMethod(string name) : Method(name)
{
    private const string Folder = "tables/";

    /// <summary>Each edition's surfaces, tracks and vehicles.</summary>
    public static IEnumerable<KeyValuePair<string, byte[]>> EditionTables
    {
        get
        {
            Assembly assembly = typeof(SourceMethod).Assembly;
            return assembly.Names(Folder).Select(file => KeyValuePair.Create(file[Folder.Length..], assembly.ReadBytes(file)));
        }
    }

    public override bool HasAirAbsorption => false;

    public override IEnumerable<KeyValuePair<string, byte[]>> Tables => EditionTables;

    protected override Scene ReadScene(JsonField input, ShapeReader read) => Scene.Empty;
}
