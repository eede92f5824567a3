using System.Text.Json;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

/// <summary>
/// Whole paths against a separate implementation of the method, and against the wave equation. Neither is official.
/// </summary>
internal sealed class ReferencePathTests
{
    // The reference levels are rounded to 0.01 dB.
    private const double Tolerance = 0.01;

    private static readonly string[] InputFields =
        "x z flow_resistivity roughness hs hr t0 z0 A B sA sB Cv2 Ct2 forest walls".Split(' ');

    [Test]
    public void Calculate_EachPath_MatchesTheSecondOpinion()
    {
        foreach (JsonField path in SecondOpinion())
        {
            Schemas.Violations(PathMethodTests.Schema, Input(path)).ShouldBeEmpty();
            Answer answer = PathMethodTests.Ask(Input(path));
            PathMethodTests.Bands(answer).ShouldBe(path["excess"].Numbers(), Tolerance, path["id"].Text());
            PathMethodTests.Bands(answer, "air").ShouldBe(path["air"].Numbers(), Tolerance, path["id"].Text());
            PathMethodTests.Bands(answer, "spreading").ShouldBe([path["spreading"].Number()], Tolerance, path["id"].Text());
        }
    }

    [TestCase(1)]
    [TestCase(2)]
    [TestCase(3)]
    [TestCase(4)]
    [TestCase(5)]
    [TestCase(6)]
    [TestCase(8)]
    [TestCase(10)]
    public void SubModel_OfEachPath_MatchesTheSecondOpinion(int number)
    {
        JsonField[] paths = Array.FindAll(SecondOpinion(), path => path.Optional($"submodel{number}") is not null);
        paths.ShouldNotBeEmpty();
        foreach (JsonField path in paths)
        {
            foreach ((string name, double[] ours) in Intermediates(PathReader.Read(new(Input(path), null)), number))
            {
                if (path[$"submodel{number}"].Optional(name) is { } expected)
                {
                    ours.ShouldBe(expected.Numbers(), name == "theta_s" ? 1e-5 : 0.02, $"{path["id"].Text()}: {name}");
                }
            }
        }
    }

    // The limits, as rms over the bands, are how far Nord2000 itself is known to lie from the wave equation in each kind of
    // scene.
    [TestCase("flat-", 0.3)]
    [TestCase("bem-step bem-thin bem-thick bem-two bem-berm", 1.3)]
    [TestCase("bem-elevated bem-cutting bem-valley bem-smooth", 4.3)]
    [TestCase("pe-down-grass pe-down-linear pe-up-grass", 4.8)]
    [TestCase("pe-down-hard pe-up-hard", 11)]
    public void Calculate_FollowsTheWaveEquation(string prefixes, double limit)
    {
        JsonField[] scenes = CheckData.ReadLines("nord2000/wave-equation.jsonl");
        foreach (string prefix in prefixes.Split(' '))
        {
            JsonField[] chosen = Array.FindAll(scenes, scene => scene["id"].Text().StartsWith(prefix, StringComparison.Ordinal));
            chosen.ShouldNotBeEmpty();
            foreach (JsonField scene in chosen)
            {
                double[] ours = PathMethodTests.Bands(PathMethodTests.Ask(Input(scene)));
                double rms =
                    Math.Sqrt(scene["excess"].Numbers().Zip(ours, (exact, level) => (level - exact) * (level - exact)).Average());
                Math.Round(rms, 1).ShouldBeLessThanOrEqualTo(limit, scene["id"].Text());
            }
        }
    }

    private static JsonField[] SecondOpinion()
    {
        JsonField[] paths = CheckData.ReadLines("nord2000/paths.jsonl");
        paths.Length.ShouldBe(20);
        return paths;
    }

    private static JsonElement Input(JsonField path) => Model.IO.Json.BuildObject(writer =>
    {
        writer.WriteNumber("humidity", 70);
        foreach (JsonProperty property in path.Element.EnumerateObject().Where(property => InputFields.Contains(property.Name)))
        {
            property.WriteTo(writer);
        }
    });

    private static (string Name, double[] Values)[] Intermediates(PathInput input, int subModel)
    {
        var profile = new Profile(
            input.X, input.Z, [.. input.Surfaces.Select(surface => surface.FlowResistivity)], input.Surfaces[0].Roughness);
        var rig = new Rig(profile, input.SourceHeight, input.ReceiverHeight, input.Weather);
        var zone = new ScatteringZone<OneLane>();
        if (input.Forest is not null)
        {
            zone.Set(input.Forest.Kind, [(input.Forest.Start, input.Forest.End)]);
            zone.Calculate(rig.Terrain, rig.Medium);
        }

        switch (subModel)
        {
            case 1 or 2:
                return [("dL", rig.FlatLevel())];
            case 3:
                return [("dL", rig.UnevenLevel())];
            case 8:
                var rays = new MultipleReflections<OneLane>();
                rays.Calculate(rig.Terrain, input.Weather);
                return [("dL", Rig.Values(band => LaneMath.ToDecibels(rays.Energy[band])))];
            case 10:
                return [("dL", Rig.Values(zone.Effect)), ("Fs", Rig.Values(rig.Medium.Coherence))];
            default:
                rig.ScreenLevel(subModel);
                ScreenLayout layout = rig.Layout(subModel);
                return
                [
                    ("screen", Rig.Values(rig.Screened.Screen)), ("ground", Rig.Values(rig.Screened.Ground)),
                    ("dL7", rig.ScatteredLevel(subModel)),
                    ("theta_s", subModel == 4 ? [layout.First.Source] : [layout.First.Source, layout.Last.Source]),
                ];
        }
    }
}
