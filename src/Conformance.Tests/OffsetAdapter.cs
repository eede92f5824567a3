using Conformance.Engine;
using Conformance.Model;

namespace Conformance.Tests;

/// <summary>A product that is the bundled engine with every level too high by the same amount.</summary>
internal sealed class OffsetAdapter(double decibels) : IAdapter
{
    private readonly BundledEngine engine = new();

    public AdapterInfo Info { get; } = new("Acme Noise", "9.1");

    public Answer Calculate(Request request, CancellationToken cancellation) => Answer.FromLevels(
        engine.Calculate(request, cancellation).Levels.ToDictionary(level => level.Key, level => level.Value.Plus(decibels)));
}
