using System.Numerics;
using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The bands in which a term is needed. A kernel skips the others, and leaves their values undefined.</summary>
internal readonly struct BandSet(uint bits)
{
    private const uint AllBits = (1u << ThirdOctaves.Count) - 1;

    private readonly uint bits = bits;

    public static BandSet All => new(AllBits);

    public bool Any => bits != 0;

    public int Lowest => BitOperations.TrailingZeroCount(bits);

    public int Highest => BitOperations.Log2(bits);

    public static BandSet operator |(BandSet a, BandSet b) => new(a.bits | b.bits);

    public static BandSet operator &(BandSet a, BandSet b) => new(a.bits & b.bits);

    public static BandSet operator -(BandSet a, BandSet b) => new(a.bits & ~b.bits);

    /// <summary>Of the group of bands that starts at <paramref name="band"/>, those in which a &lt; b.</summary>
    [MethodImpl(Compile.Inline)]
    public static BandSet Less<T>(T a, T b, int band)
        where T : struct, ILanes<T> => new((T.WhereLess(a, b) << band) & AllBits);

    public bool Contains(int band) => ((bits >> band) & 1) != 0;

    /// <summary>Whether the group that starts at <paramref name="band"/> holds any of these bands.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Touches<T>(int band)
        where T : struct, ILanes<T> => ((bits >> band) & ((1u << T.Count) - 1)) != 0;

    /// <summary>The first band of each group of lanes that holds one of these bands.</summary>
    [MethodImpl(Compile.Inline)]
    public Enumerator<T> Groups<T>()
        where T : struct, ILanes<T> => new(bits);

    internal struct Enumerator<T>(uint bits)
        where T : struct, ILanes<T>
    {
        private uint remaining = bits;

        public int Current { get; private set; } = -T.Count;

        [MethodImpl(Compile.Inline)]
        public readonly Enumerator<T> GetEnumerator() => this;

        [MethodImpl(Compile.Inline)]
        public bool MoveNext()
        {
            while (remaining != 0)
            {
                uint group = remaining & ((1u << T.Count) - 1);
                remaining >>= T.Count;
                Current += T.Count;
                if (group != 0)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
