namespace Capture;

/// <summary>Stryker compiles all its mutants into one assembly, runs this beside it, and then puts the original back.</summary>
internal sealed class MutatedAssembly
{
    [Test]
    public void Keep()
    {
        string kept = Environment.GetEnvironmentVariable("MUTATED_ASSEMBLY").ShouldNotBeNull();
        File.Copy(Path.Join(AppContext.BaseDirectory, Path.GetFileName(kept)), kept, overwrite: true);
    }
}
