using System.Reflection;
using System.Runtime.Loader;
using Conformance.Engine.PassBy.Signals;

namespace Conformance.Engine.Tests;

/// <summary>Vendors reference the engine from their own tests, so it must bring little with it.</summary>
internal sealed class DependencyTests
{
    private static readonly Assembly Engine = typeof(BundledEngine).Assembly;

    [Test]
    public void Engine_NeedsOnlyTheModelAndNetTopologySuite() => Engine.GetReferencedAssemblies()
        .Select(reference => reference.Name!)
        .Where(name => File.Exists(Path.Join(AppContext.BaseDirectory, name + ".dll")))
        .ShouldBe(["Conformance.Model", "NetTopologySuite"], ignoreOrder: true);

    [Test]
    public void MatFile_WithoutTheHdf5Assembly_NamesThePackage_AndStillReadsOlderFiles()
    {
        var read = new WithoutHdf5().LoadFromAssemblyPath(Engine.Location).GetType(typeof(MatFile).FullName!)!
            .GetMethod(nameof(MatFile.Read))!.CreateDelegate<Func<string, object>>();
        string fixtures = Repository.File("src/Conformance.Engine.Tests/PassBy/Fixtures");

        read(Path.Join(fixtures, "compressed.mat")).ShouldNotBeNull();
        Should.Throw<Model.IO.InputException>(() => read(Path.Join(fixtures, "hdf5.mat"))).Message
            .ShouldContain("hdf5.mat: is a MATLAB 7.3 file. Add the package Conformance.Engine.Hdf5");
    }

    private sealed class WithoutHdf5 : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name == "Conformance.Engine.Hdf5" ? throw new FileNotFoundException(null, name.Name) : null;
    }
}
