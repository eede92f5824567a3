using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A value in each band, padded to whole vectors.</summary>
[InlineArray(ThirdOctaves.Padded)]
internal struct BandValues
{
    private double first;

    /// <summary>The group of bands that starts at <paramref name="band"/>, a multiple of the number of lanes.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly T At<T>(int band)
        where T : struct, ILanes<T> => T.Load(in Unsafe.Add(ref Unsafe.AsRef(in first), band));

    [MethodImpl(Compile.Inline)]
    public void Set<T>(int band, T value)
        where T : struct, ILanes<T> => T.Store(value, ref Unsafe.Add(ref first, band));
}

/// <summary>A value in each band. A kernel reads and writes a group of bands at a time, by the index of its first band.</summary>
internal struct PerBand<T>
    where T : struct, ILanes<T>
{
    /// <summary>The same values, a band at a time.</summary>
    public BandValues Bands;

    public T this[int band]
    {
        [MethodImpl(Compile.Inline)]
        readonly get => Bands.At<T>(band);
        [MethodImpl(Compile.Inline)]
        set => Bands.Set(band, value);
    }

    [MethodImpl(Compile.Inline)]
    public void Fill(T value)
    {
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            this[band] = value;
        }
    }

    /// <summary>Of these bands, the ones whose value is above 0.</summary>
    [MethodImpl(Compile.Kernel)]
    public readonly BandSet Positive(BandSet bands)
    {
        BandSet positive = default;
        foreach (int band in bands.Groups<T>())
        {
            positive |= BandSet.Less(0, this[band], band);
        }

        return positive & bands;
    }

    /// <summary>Copies exactly these bands, and not their neighbours in a group.</summary>
    [MethodImpl(Compile.Kernel)]
    public void CopyFrom(in PerBand<T> from, BandSet bands)
    {
        foreach (int band in bands.Groups<OneLane>())
        {
            Bands[band] = from.Bands[band];
        }
    }

    /// <summary>Adds a weighted term, which may be undefined in the bands where its weight is 0.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Add(in PerBand<T> weight, in PerBand<T> term, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            T share = weight[band];
            this[band] += T.IfLess(0, share, share * term[band], 0);
        }
    }
}

/// <summary>A complex value in each band.</summary>
internal struct ComplexPerBand<T>
    where T : struct, ILanes<T>
{
    public BandValues Re;
    public BandValues Im;

    public ComplexLanes<T> this[int band]
    {
        [MethodImpl(Compile.Inline)]
        readonly get => new(Re.At<T>(band), Im.At<T>(band));
        [MethodImpl(Compile.Inline)]
        set
        {
            Re.Set(band, value.Re);
            Im.Set(band, value.Im);
        }
    }
}
