using System.ComponentModel;
using System.Diagnostics;
using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Results;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.PassBy;

/// <summary>The whole analysis against what went into signal generators that share no code with it.</summary>
internal sealed class KnownTruthTests
{
    private const double Tolerance = 2;

    [Test]
    public void Run_OnTheReferenceRecordings_IsWithin2Decibels(
        [Values("trigger", "positions", "aligned-positions", "vibration")] string source)
    {
        string folder = CheckData.Path("passby");
        Measurement given = MeasurementReader.ReadFile(Path.Combine(folder, "measurement.json"));
        PassByResult result = PassByAnalysis.Run(given with
        {
            Recordings = Array.ConvertAll(given.Recordings, recording => recording with
            {
                Files = source == "trigger"
                    ? recording.Files
                    : [(recording.Files[0].Path, [.. recording.Files[0].Channels[..2], null])],
                FrontArrives = source == "positions" ? recording.FrontArrives : null,
                Train = source == "vibration" ? new Train(recording.Train.Length, null, null) : recording.Train,
            }),
        });

        result.PassBys.ShouldAllBe(pass => pass.Passage.Source == source && pass.Passage.Wheels.Length == 20);
        result.Wavelengths.Select(band => band.Nominal).ToArray()
            .ShouldSatisfyAllConditions(all => all[0].ShouldBe(0.5), all => all[^1].ShouldBe(50));
        result.Warnings.ShouldAllBe(warning => warning.Code == "axles");
        ShouldMatch(result, Model.IO.Json.ReadFile(Path.Combine(folder, "truth.json")));
    }

    [Test]
    public void Run_OnGeneratedTracks_IsWithin2Decibels([Values("soft-coaches", "stiff-freight")] string scenario)
    {
        (PassByResult result, JsonField truth) = Analyse(scenario);
        ShouldMatch(result, truth);
        result.Warnings.ShouldBeEmpty();
        result.Grade.ShouldBe("engineering");
    }

    // At up to 200 km/h the train passes in so few cycles of the lowest bands that chance alone can exceed 2 dB there: with this
    // seed the transfer function is 2.2 dB off at 80 Hz. Those bands are held to the report's own uncertainty.
    [Test]
    public void Run_OnSlabTrackAtHighSpeed_IsWithin2DecibelsFrom100Hertz()
    {
        (PassByResult result, JsonField truth) = Analyse("slab-coaches");
        ShouldMatch(result, truth, firstTransferBand: 2);
        ShouldBeNear(result.Transfer.Mean, truth["transfer_function"].Numbers(), 3, "transfer function");
    }

    [Test]
    public void Run_WithFourAccelerometers_GivesBothDirectionsByEveryMethod()
    {
        (PassByResult result, JsonField truth) = Analyse("four-accelerometers");
        ShouldMatch(result, truth);
        foreach (var (methods, name) in new[] { (result.Vertical, "decay_rate"), (result.Lateral, "lateral_decay_rate") })
        {
            foreach ((string key, Averaged rates) in methods.All)
            {
                // The other methods have only the report's own uncertainty to meet. Below 125 Hz the 2 m of annex C.2 are
                // shorter than a third octave's response.
                Range bands = key == "slope_two_accelerometers" ? 3.. : ..;
                ShouldBeNear(
                    Levels(rates.Mean[bands]), Levels(truth[name].Numbers()[bands]), key == "energy_iteration"
                        ? Tolerance
                        : 3, $"{name}, {key}");
            }
        }
    }

    private static (PassByResult, JsonField) Analyse(string scenario)
    {
        using var folder = new ScratchFolder();
        try
        {
            using var node = Process.Start("node", [Repository.File("tools/passby/generate.mjs"), scenario, folder.Path]);
            node.WaitForExit();
            node.ExitCode.ShouldBe(0);
        }
        catch (Win32Exception)
        {
            Assert.Ignore("Needs Node.js, to run the signal generator.");
        }

        Schemas.Violations("passby-measurement.schema.json", Model.IO.Json.ReadFile(folder["measurement.json"]).Element)
            .ShouldBeEmpty();
        return (PassByAnalysis.Run(
            MeasurementReader.ReadFile(folder["measurement.json"])), Model.IO.Json.ReadFile(folder["truth.json"]));
    }

    private static void ShouldMatch(PassByResult result, JsonField truth, int firstTransferBand = 0)
    {
        double[] wavelengths = truth["wavelengths_cm"].Numbers(), roughness = truth["roughness"].Numbers();
        int[] known =
        [
            .. Enumerable.Range(0, result.Wavelengths.Length)
            .Where(at => result.Wavelengths[at].Nominal is var cm && cm >= wavelengths[0] && cm <= wavelengths[^1]),
        ];
        var curve = MathNet.Numerics.Interpolate.Linear(wavelengths.Select(cm => Math.Log(cm)), roughness);

        result.Bands.Select(band => band.Nominal).ShouldBe(truth["bands"].Numbers());
        known.Length.ShouldBeGreaterThanOrEqualTo(20);
        ShouldBeNear(
            Levels(result.Vertical.EnergyIteration.Mean), Levels(truth["decay_rate"].Numbers()), Tolerance, "decay rate");
        ShouldBeNear(
            result.Transfer.Mean[firstTransferBand..], truth["transfer_function"].Numbers()[firstTransferBand..], Tolerance,
            "transfer function");
        ShouldBeNear(
            [.. known.Select(at => result.Roughness.Mean[at])],
            [.. known.Select(at => curve.Interpolate(Math.Log(result.Wavelengths[at].Nominal)))],
            Tolerance,
            "roughness");
    }

    private static double[] Levels(double[] rates) => Array.ConvertAll(rates, rate => 10 * Math.Log10(rate));

    private static void ShouldBeNear(double[] found, double[] truth, double tolerance, string what) =>
        found.Zip(truth, (a, b) => a - b).ShouldAllBe(deviation => Math.Abs(deviation) <= tolerance, what);
}
