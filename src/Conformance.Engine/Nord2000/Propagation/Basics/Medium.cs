using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>What lies between source and receiver besides the terrain. The sub-models of one workspace share it.</summary>
internal sealed class Medium<T>
    where T : struct, ILanes<T>
{
    public Weather Weather;

    /// <summary>F_s (288): the coherence that a forest leaves; 1 without one.</summary>
    public PerBand<T> Coherence;
}
