using System.Runtime.CompilerServices;

namespace Conformance.Engine.Acoustics;

/// <summary>
/// How to compile code on <see cref="ILanes{T}"/>. Without optimisation, each operator is a call that copies vectors.
/// </summary>
internal static class Compile
{
    /// <summary>For a few operations.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For a kernel: optimised at its first call. The JIT stops inlining after about 300 operators in one method, so a kernel
    /// stays below that and is not itself inlined.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>
    /// For plain code that a kernel calls. It is not inlined, so that the kernel's own operators are. Unlike a kernel, it can be
    /// precompiled.
    /// </summary>
    public const MethodImplOptions Scalar = MethodImplOptions.NoInlining;
}
