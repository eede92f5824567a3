using System.Text.Json;
using Conformance.Model;

namespace Acme.Tests;

/// <summary>Stands for your product: CNOSSOS-EU light vehicles on a gradient, by Annex II 2.2 as amended in 2021.</summary>
public sealed class AcmeAdapter : IAdapter
{
    // Table F-1, category 1, in octaves from 63 Hz to 8 kHz.
    private static readonly double[] RollingA = [83.1, 89.2, 87.7, 93.1, 100.1, 96.7, 86.8, 76.2];
    private static readonly double[] RollingB = [30.0, 41.5, 38.9, 25.7, 32.5, 37.2, 39.0, 40.0];
    private static readonly double[] PropulsionA = [97.9, 92.5, 90.7, 87.2, 84.7, 88.0, 84.4, 77.1];
    private static readonly double[] PropulsionB = [-1.3, 7.2, 7.7, 8, 8, 8, 8, 8];

    public AdapterInfo Info { get; } = new("Acme Noise", "9.1", ["cnossos/road"]);

    public Answer Calculate(Request request, CancellationToken cancellation)
    {
        JsonElement road = request.Input;
        if (road.GetProperty("traffic").EnumerateArray().ToArray() is not [var traffic]
            || traffic.GetProperty("category").GetString() != "1")
        {
            return Answer.Unsupported("Only light vehicles.");
        }

        (double flow, double speed) = (traffic.GetProperty("Q").GetDouble(), traffic.GetProperty("v").GetDouble());
        double slope = road.TryGetProperty("slope", out JsonElement given) ? given.GetDouble() : 0;
        double gradient = Math.Clamp(-slope - 6, 0, 6) + (Math.Clamp(slope - 2, 0, 10) / 1.5 * speed / 100);
        double[] power = new double[RollingA.Length];
        for (int band = 0; band < power.Length; band++)
        {
            double rolling = RollingA[band] + (RollingB[band] * Math.Log10(speed / 70));
            double propulsion = PropulsionA[band] + (PropulsionB[band] * (speed - 70) / 70) + gradient;
            power[band] = 10 * Math.Log10((Math.Pow(10, rolling / 10) + Math.Pow(10, propulsion / 10)) * flow / (1000 * speed));
        }

        return Answer.FromLevels(new Dictionary<string, Level> { ["Lw"] = Level.Spectrum(power) });
    }
}
