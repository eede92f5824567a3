using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

/// <summary>One path with each sub-model laid open, for values that the compound model blends or hides.</summary>
internal sealed class Rig
{
    /// <summary>The bands in which check values for ground are given.</summary>
    public static readonly double[] Octaves = [63, 125, 250, 500, 1000, 2000, 4000, 8000];

    /// <summary>The bands in which check values for screens are given.</summary>
    public static readonly double[] WideOctaves = [25, 63, 125, 250, 500, 1000, 2000, 4000, 10000];

    public Rig(Profile profile, double hs, double hr, Weather weather)
    {
        Terrain.SetProfile(profile.X, profile.Z, profile.Surfaces);
        Terrain.SetHeights(hs, hr);
        Medium.Weather = weather;
        Medium.Coherence.Fill(1);
        HasScreen = Screens.Find(Terrain);
        Uneven = new(Terrain, Medium, new(Medium));
        Screened = new(Terrain, Medium);
    }

    public static Weather Still { get; } = new(15, 0.05);

    public static Weather Turbulent { get; } = Still with { Cv2 = 0.12, Ct2 = 0.008 };

    public PathTerrain Terrain { get; } = new();

    public Medium<OneLane> Medium { get; } = new();

    public ScreenFinder Screens { get; } = new();

    public bool HasScreen { get; }

    public UnevenGround<OneLane> Uneven { get; }

    public ScreenedGround<OneLane> Screened { get; }

    /// <summary>The weather of the road cases, with a wind in m/s at 10 m.</summary>
    public static Weather Wind(double speed) => Turbulent with { A = Still.FromWind(speed, 10), SA = Still.FromWind(0.5, 10) };

    public static int Band(double nominalHertz) => Model.Bands.Nord2000.ToList().IndexOf(nominalHertz);

    public static PerBand<OneLane> InEveryBand(double value)
    {
        PerBand<OneLane> spectrum = default;
        spectrum.Fill(value);
        return spectrum;
    }

    public static double[] Values(PerBand<OneLane> spectrum) => spectrum.Bands[..ThirdOctaves.Count].ToArray();

    public static double[] Values(Func<int, OneLane> inBand) =>
        [.. Enumerable.Range(0, ThirdOctaves.Count).Select(band => inBand(band).First)];

    public double[] FlatLevel()
    {
        PerBand<OneLane> level = default;
        new MixedGround<OneLane>(new(Medium)).Calculate(Terrain, new EquivalentPlane(Terrain), BandSet.All, ref level);
        return Values(level);
    }

    public double[] UnevenLevel()
    {
        PerBand<OneLane> level = default;
        Uneven.Calculate(BandSet.All, ref level);
        return Values(level);
    }

    public ScreenLayout Layout(int subModel) => (ScreenKind)subModel switch
    {
        ScreenKind.OneEdge => ScreenLayout.OneEdge(Terrain, Medium.Weather, Screens.Primary),
        ScreenKind.TwoEdges => ScreenLayout.TwoEdges(Terrain, Medium.Weather, Screens.Primary, Screens.SecondEdge!.Value),
        _ => ScreenLayout.TwoScreens(Terrain, Medium.Weather, Screens.Primary, Screens.Secondary!.Value),
    };

    /// <summary>The level of sub-model 4, 5 or 6; its parts are then in <see cref="Screened"/>.</summary>
    public double[] ScreenLevel(int subModel)
    {
        PerBand<OneLane> level = default;
        Screened.Calculate(Layout(subModel), BandSet.All, ref level);
        return Values(level);
    }

    /// <summary>ΔL_7, after <see cref="ScreenLevel"/>.</summary>
    public double[] ScatteredLevel(int subModel)
    {
        var scattering = new TurbulentScattering(Terrain, Medium.Weather, Layout(subModel));
        return Values(band => LaneMath.ToDecibels(scattering.Energy(band, Screened.Ground[band])));
    }

    /// <summary>The transition parameter of the edge that sub-model 4, 5 or 6 brings in.</summary>
    public double[] Transition(int subModel)
    {
        PerBand<OneLane> share = default;
        switch ((ScreenKind)subModel)
        {
            case ScreenKind.OneEdge:
                ScreenTransition.Primary(Terrain, Screens, Layout(subModel), Medium.Weather.C, ref share);
                break;
            case ScreenKind.TwoEdges:
                ScreenTransition.SecondEdge(Terrain, Screens, Layout(subModel), Medium.Weather.C, ref share);
                break;
            default:
                ScreenTransition.Secondary(Terrain, Screens, Layout(subModel), Medium.Weather.C, ref share);
                break;
        }

        return Values(share);
    }
}

internal static class SpectrumAssertions
{
    /// <summary>Compares a spectrum of 27 bands in some of them, by their nominal frequencies.</summary>
    public static void ShouldBeAt(this double[] spectrum, double[] hertz, double[] expected, double tolerance = 0.01) =>
        Array.ConvertAll(hertz, each => spectrum[Rig.Band(each)]).ShouldBe(expected, tolerance);
}
