using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The pass-by of one vehicle on an infinite straight road (RL 18-18 section 2).</summary>
internal sealed class StraightRoad
{
    private readonly PathModel model = PathModel.ForThisThread;
    private readonly CrossSection section;
    private readonly Atmosphere atmosphere;
    private readonly PowerFactors factors;
    private readonly double windAngle;

    private readonly double[] effects = new double[SubSources.BufferLength];
    private readonly double[] distances = new double[SubSources.Count];
    private readonly double[] exposure = new double[BandMath.Count];
    private readonly double[] meanEffect = new double[BandMath.Count];
    private double meanEffectWeight;
    private double maximum;

    private StraightRoad(StraightRoadInput input)
    {
        section = new(input.Section);
        atmosphere = new(input.Weather);
        factors = section.Vehicle.At(atmosphere.Celsius, section.Gradient);
        windAngle = input.WindAngle;
    }

    public static Answer Calculate(StraightRoadInput input, CancellationToken cancellation)
    {
        var road = new StraightRoad(input);
        double perSecond = input.Vehicles / (3600 * input.Hours);

        road.PassBy(cancellation);
        double loudest = Decibels.FromEnergy(road.maximum);
        var levels = new OrderedDictionary<string, Level>
        {
            ["LAeq24h"] = BandMath.Total(road.exposure, perSecond),
            ["LAE"] = BandMath.Total(road.exposure),
            ["LAmax"] = Level.Total(loudest),
            ["Leq24h"] = BandMath.Spectrum(road.exposure, perSecond),
            ["LE"] = BandMath.Spectrum(road.exposure),
            ["dL"] = BandMath.Spectrum(road.meanEffect, 1 / road.meanEffectWeight),
        };
        if (input.MaxExceededBy is { } share)
        {
            AddStatistics(levels, loudest, road.section.Vehicle.MaximumSpread, share);
        }

        return Answer.FromLevels(levels);
    }

    // SP 2006:12 (2.13): the mean of normally distributed levels, from their energy mean. The test cases' LAmax is the energy
    // mean itself.
    private static void AddStatistics(OrderedDictionary<string, Level> levels, double energyMean, double spread, double share)
    {
        double mean = energyMean - (0.05 * Math.Log(10) * spread * spread);
        levels["LAmax_mean"] = Level.Total(mean);
        levels["LAmax_exceeded"] = Level.Total(mean + (spread * NormalDistribution.ValueExceededBy(share)));
    }

    private void PassBy(CancellationToken cancellation)
    {
        for (int angle = 0; angle <= CrossSection.MaxAngle; angle++)
        {
            cancellation.ThrowIfCancellationRequested();
            section.SetObliqueProfile(model, angle);
            Weather leaving = WeatherAt(angle);
            Propagate(leaving);
            Receive(angle);
            if (angle > 0)
            {
                // The two sides differ only in a wind along the road, and in the directivity.
                Weather arriving = WeatherAt(-angle);
                if (Math.Abs(arriving.A - leaving.A) > 1e-12)
                {
                    Propagate(arriving);
                }

                Receive(-angle);
            }
        }
    }

    private Weather WeatherAt(int angle) => atmosphere.Along(double.CosPi((windAngle - angle) / 180));

    private void Propagate(in Weather weather)
    {
        foreach (SubSource source in section.Vehicle.Sources)
        {
            distances[(int)source] = model.Propagate(source, section.ReceiverHeight, weather, atmosphere.Air, source.In(effects));
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void Receive(int angle)
    {
        Span<double> received = stackalloc double[BandMath.Count];
        Span<double> directivity = stackalloc double[BandMath.Count];
        Span<double> transfer = stackalloc double[BandMath.Count];
        received.Clear();
        PassByPoint point = section.PointAt(angle);
        foreach (SubSource source in section.Vehicle.Sources)
        {
            model.WriteDirectivity(source, point.Directivity, directivity);
            transfer.Clear();
            BandMath.Add(transfer, Transfer.Spreading(distances[(int)source]), directivity, source.In(effects));
            section.Vehicle.AddPower(source, factors, 1, transfer, received);

            // RL 18-18 says that dL is LE less its free-field value. Its printed dL is this mean over two equal sub-sources
            // instead.
            double weight = source == SubSource.Exhaust ? 0 : CrossSection.Cosine(angle) * CrossSection.Cosine(angle);
            BandMath.Add(meanEffect, weight, source.In(effects));
            meanEffectWeight += weight;
        }

        BandMath.Add(exposure, point.Length / section.Vehicle.MetresPerSecond, received);
        maximum = Math.Max(maximum, BandMath.AWeighted(received));
    }
}
