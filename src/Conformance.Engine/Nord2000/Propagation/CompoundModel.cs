using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The compound model (332): the mean in dB of the sub-models that the terrain calls for in each band.</summary>
internal sealed class CompoundModel<T> : PathModel
    where T : struct, ILanes<T>
{
    private readonly PathTerrain terrain = new();
    private readonly Medium<T> medium = new();
    private readonly ScatteringZone<T> zone = new();
    private readonly MultipleReflections<T> multiple = new();
    private readonly ScreenFinder screens = new();
    private readonly MixedGround<T> mixed;
    private readonly UnevenGround<T> uneven;
    private readonly ScreenedGround<T> screened;
    private PerBand<T> total;
    private PerBand<T> term;
    private PerBand<T> share;
    private PerBand<T> screenedShare;
    private PerBand<T> unscreenedShare;

    public CompoundModel()
    {
        var flat = new FlatGround<T>(medium);
        mixed = new(flat);
        uneven = new(terrain, medium, flat);
        screened = new(terrain, medium);
    }

    public override double Distance => terrain.Distance;

    public override void SetProfile(ReadOnlySpan<double> x, ReadOnlySpan<double> z, ReadOnlySpan<GroundSurface> surfaces)
    {
        terrain.SetProfile(x, z, surfaces);
        zone.Clear();
    }

    public override void SetForest(Forest forest, ReadOnlySpan<(double Start, double End)> belts) => zone.Set(forest, belts);

    [MethodImpl(Compile.Kernel)]
    public override void Excess(double sourceHeight, double receiverHeight, in Weather weather, Span<double> decibels)
    {
        terrain.SetHeights(sourceHeight, receiverHeight);
        medium.Weather = weather;
        bool isWooded = zone.Calculate(terrain, medium);
        total.Fill(0);
        BandSet unscreened = BandSet.All;
        if (screens.Find(terrain))
        {
            AddScreens();
            unscreened = unscreenedShare.Positive(BandSet.All);
        }
        else
        {
            unscreenedShare.Fill(1);
        }

        if (unscreened.Any)
        {
            AddUnscreened(unscreened);
        }

        bool hasMoreRays = multiple.Calculate(terrain, weather);
        for (int band = 0; band < ThirdOctaves.Count && (hasMoreRays || isWooded); band += T.Count)
        {
            T level = hasMoreRays ? LaneMath.ToDecibels(LaneMath.ToEnergy(total[band]) + multiple.Energy[band]) : total[band];
            total[band] = isWooded ? level + zone.Effect[band] : level;
        }

        Write(decibels);
    }

    [MethodImpl(Compile.Kernel)]
    public override void AddAirAbsorption(BandAbsorption air, double distance, Span<double> decibels)
    {
        Read(decibels);
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            total[band] += air.Effect<T>(band, distance);
        }

        Write(decibels);
    }

    [MethodImpl(Compile.Kernel)]
    public override void ToEnergy(ReadOnlySpan<double> decibels, Span<double> energy)
    {
        Read(decibels);
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            total[band] = LaneMath.ToEnergy(total[band]);
        }

        Write(energy);
    }

    [MethodImpl(Compile.Kernel)]
    public override void ApplyWall(
        in WallReflection wall, in Weather weather, double sourceElevation, double receiverElevation, Span<double> energy)
    {
        Read(energy);
        wall.Apply(weather, sourceElevation, receiverElevation, ref total);
        Write(energy);
    }

    // (306), (310), (315), multiplied out into one weight for each sub-model. Two screens take their share of r_scr1 first, then
    // a screen with two edges takes its share of what is left, and one edge gets the rest.
    [MethodImpl(Compile.Kernel)]
    private void AddScreens()
    {
        ref readonly Weather weather = ref medium.Weather;
        ScreenLayout single = ScreenLayout.OneEdge(terrain, weather, screens.Primary);
        ScreenTransition.Primary(terrain, screens, single, weather.C, ref screenedShare);
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            unscreenedShare[band] = 1 - screenedShare[band];
        }

        if (screenedShare.Positive(BandSet.All).Any && screens.Secondary is { } secondary)
        {
            ScreenLayout layout = ScreenLayout.TwoScreens(terrain, weather, screens.Primary, secondary);
            ScreenTransition.Secondary(terrain, screens, layout, weather.C, ref share);
            AddScreen(layout);
        }

        if (screenedShare.Positive(BandSet.All).Any && screens.SecondEdge is { } edge)
        {
            ScreenLayout layout = ScreenLayout.TwoEdges(terrain, weather, screens.Primary, edge);
            ScreenTransition.SecondEdge(terrain, screens, layout, weather.C, ref share);
            AddScreen(layout);
        }

        share.Fill(1);
        AddScreen(single);
    }

    // Adds one sub-model. Its weight is `share` of what is left of the screened weight.
    [MethodImpl(Compile.Kernel)]
    private void AddScreen(in ScreenLayout layout)
    {
        for (int band = 0; band < ThirdOctaves.Count; band += T.Count)
        {
            share[band] *= screenedShare[band];
            screenedShare[band] -= share[band];
        }

        BandSet bands = share.Positive(BandSet.All);
        if (bands.Any)
        {
            screened.Calculate(layout, bands, ref term);
            total.Add(share, term, bands);
        }
    }

    // (319): r_flat ΔL_flat + (1 - r_flat) ΔL_3. Both use the whole profile, with its screens.
    [MethodImpl(Compile.Kernel)]
    private void AddUnscreened(BandSet bands)
    {
        var plane = new EquivalentPlane(terrain);
        if (!plane.IsExact)
        {
            uneven.Calculate(bands, ref term);
            foreach (int band in bands.Groups<T>())
            {
                T weight = unscreenedShare[band];
                T flatness = plane.Flatness(band, medium.Weather.C, uneven.ConcaveWeight[band]);
                share[band] = T.IfLess(0, weight, weight * (1 - flatness), 0);
                unscreenedShare[band] = T.IfLess(0, weight, weight * flatness, 0);
            }

            total.Add(share, term, bands);
            bands = unscreenedShare.Positive(bands);
        }

        if (bands.Any)
        {
            mixed.Calculate(terrain, plane, bands, ref term);
            total.Add(unscreenedShare, term, bands);
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Read(ReadOnlySpan<double> values)
    {
        values[..ThirdOctaves.Count].CopyTo(total.Bands);
        total.Bands[ThirdOctaves.Count..].Clear();
    }

    [MethodImpl(Compile.Inline)]
    private void Write(Span<double> values) => total.Bands[..ThirdOctaves.Count].CopyTo(values);
}
