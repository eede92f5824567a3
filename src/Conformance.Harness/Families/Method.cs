using Conformance.Harness.Diagnosing;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Families;

/// <summary>One method of a <see cref="Family"/>: the only reader of its input outside the engine.</summary>
/// <remarks>A user's case may hold anything. A reader throws <see cref="InputException"/>, and the harness carries on.</remarks>
/// <param name="name">As requests give it, such as <c>nord2000/city</c>.</param>
internal abstract class Method(string name)
{
    public string Name => name;

    /// <summary>Whether its spectra are those of sound that has passed through air.</summary>
    public abstract bool HasAirAbsorption { get; }

    /// <summary>
    /// If a façade correction comes off its answers unless a rule says otherwise: those answers in words, with the clause.
    /// </summary>
    public virtual string? FacadeCorrectedAnswers => null;

    /// <summary>The tables whose records its inputs name by id, by file name. A kit holds them.</summary>
    public virtual IEnumerable<KeyValuePair<string, byte[]>> Tables => [];

    /// <summary>Whether an object looks like its input, by which a user's own method is drawn. It must not throw.</summary>
    public abstract bool HasForm(JsonField input);

    /// <summary>
    /// Which parts of the method a case exercises. Of two that fit equally well, the diagnosis names the first.
    /// </summary>
    public abstract IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene);

    /// <summary>The paths that an answer gives beside its levels.</summary>
    public virtual IReadOnlyList<SoundPath> Paths(Answer? answer) => [];

    /// <summary>As much of the input as can be read.</summary>
    public Scene SceneOf(JsonField input)
    {
        var read = new ShapeReader();
        return (read.Try(() => ReadScene(input, read)) ?? Scene.Empty) with { Problem = read.Problem };
    }

    /// <summary><see cref="Scene.Empty"/> for a method that has no geometry.</summary>
    protected abstract Scene ReadScene(JsonField input, ShapeReader read);
}
