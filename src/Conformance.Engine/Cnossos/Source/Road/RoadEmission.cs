using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>
/// The sound power of a road segment: one line source at <see cref="RoadSegment.Height"/>, with no directivity.
/// </summary>
internal sealed class RoadEmission
{
    public RoadEmission(RoadSegment road)
    {
        Categories = [.. road.Emitting.Select(traffic => (traffic, CategoryEmission.Of(road, traffic)))];
        for (int band = 0; band < Octaves.Length; band++)
        {
            double energy = 0;
            foreach ((_, CategoryEmission[] terms) in Categories)
            {
                energy += Decibels.ToEnergy(terms[band].Line);
            }

            Octaves[band] = Decibels.FromEnergy(energy);
        }
    }

    /// <summary>63 Hz to 8 kHz, unweighted, dB re 1 pW/m.</summary>
    public double[] Octaves { get; } = new double[BandCount.Octaves];

    /// <summary>The terms of each category in the sum, by octave.</summary>
    public (RoadTraffic Traffic, CategoryEmission[] Terms)[] Categories { get; }
}
