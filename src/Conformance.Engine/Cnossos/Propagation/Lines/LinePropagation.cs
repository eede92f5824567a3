using System.Runtime.Intrinsics;
using System.Text.Json;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>The method <c>cnossos/lines</c>: roads and railways, heard at receivers by day, evening and night.</summary>
internal static class LinePropagation
{
    /// <param name="problems">Gets the scene's warnings and errors. With an error, nothing is calculated.</param>
    public static Answer Calculate(LineSceneInput input, InputProblems problems, CancellationToken cancellation)
    {
        LocalFrame frame = LocalFrame.Near(input.Receivers.FirstOrDefault()?.Point.Position.Plan ?? default);
        var site = new Site(input.Site, frame, problems, cancellation);
        var network = new LineNetwork(input, site, problems, cancellation);
        LineReceiver[] receivers = problems.Each(input.Receivers, each => LineReceiver.Locate(each, site, network, problems));
        problems.ThrowIfErrors();
        if (network.Lines.Length == 0)
        {
            throw input.Site.Place.Error("has no road or railway with traffic outside the buildings, and silence has no level.");
        }

        SceneWarnings.OfBuriedObstacles(site, problems);
        LineWarnings.OfReflections(input, problems);
        LineWarnings.OfSuperstructures(input.Railways, problems);
        LineWarnings.OfRoads(input.Roads, input.Site.Air.Celsius, problems);

        Period[] periods = input.Periods;
        Received[] received = InParallel(
            receivers, receiver => new ReceiverSum(input, site, network, receiver, cancellation).Calculate(), cancellation);
        SceneWarnings.OfMirroredReceivers(
            [.. receivers.Where((_, at) => received[at].IsReceiverMirrored).Select(receiver => receiver.Place)], problems);
        (string Name, double[][] Bands)[] quantities =
        [
            .. Enumerable.Range(0, periods.Length)
                .Where(period => network.Lines.Any(line => line.Emissions[period] is not null))
                .Select(at => ("L" + periods[at].Name, Array.ConvertAll(received, each => each.Levels[at].ToArray()))),
            ("Lden", Array.ConvertAll(received, each => Combine(each.Levels, periods).ToArray())),
        ];
        return Answer.FromLevels(
            quantities.ToDictionary(quantity => quantity.Name, Totals),
            Json.BuildObject(writer => WriteDetails(writer, input.Edition, receivers, quantities)));

        Level Totals((string Name, double[][] Bands) quantity) =>
            Array.ConvertAll(quantity.Bands, Total) is var totals && Array.TrueForAll(totals, double.IsFinite)
                ? Level.Spectrum(totals)
                : throw input.Site.Place.Error(
                    $"{quantity.Name} is not finite. A value of the traffic or its catalogue is far out of range.");
    }

    // If several receivers are refused, the error is that of the first in the list, whichever thread finishes first.
    private static Received[] InParallel(
        LineReceiver[] receivers, Func<LineReceiver, Received> calculate, CancellationToken cancellation)
    {
        var received = new Received[receivers.Length];
        var refusals = new InputException?[receivers.Length];
        Parallel.For(0, receivers.Length, new() { CancellationToken = cancellation }, (index, loop) =>
        {
            try
            {
                received[index] = calculate(receivers[index]);
            }
            catch (InputException refusal)
            {
                refusals[index] = refusal;
                loop.Break();
            }
        });
        return Array.Find(refusals, refusal => refusal is not null) is { } first ? throw first : received;
    }

    private static OctaveVector Combine(OctaveVector[] levels, Period[] periods)
    {
        var whole = new LevelSum();
        for (int period = 0; period < periods.Length; period++)
        {
            whole.Add(levels[period], periods[period].Weight);
        }

        return whole.Level;
    }

    private static double Total(double[] bands) =>
        bands.Max() + Decibels.FromEnergy(Vector512.Sum(Octaves.ToEnergy(Vector512.Create(bands) - Octaves.All(bands.Max()))));

    private static void WriteDetails(
        Utf8JsonWriter writer, Edition edition, LineReceiver[] receivers, (string Name, double[][] Bands)[] quantities)
    {
        writer.WriteString("edition", edition.Name());
        writer.WriteObjects("receivers", receivers.Index(), receiver =>
        {
            writer.WriteIfPresent("id", receiver.Item.Id);
            foreach ((string name, double[][] bands) in quantities)
            {
                writer.WritePropertyName(name + "_bands");
                Intermediates.ToJson(Vector512.Create(bands[receiver.Index])).WriteTo(writer);
            }
        });
    }
}
