using System.Runtime.CompilerServices;

namespace Conformance.Engine.Acoustics;

/// <summary>
/// How code on <see cref="ILanes{T}"/> must be compiled: unoptimised, each operator is a call that copies vectors.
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
    /// For plain code that a kernel calls. It must not use up the kernel's inlining, and unlike a kernel it can be precompiled.
    /// </summary>
    public const MethodImplOptions Scalar = MethodImplOptions.NoInlining;
}
