using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>
/// The sound power of a road segment: one line source at <see cref="RoadSegment.Height"/>, with no directivity.
/// </summary>
internal sealed class RoadEmission
{
    public RoadEmission(RoadSegment road)
    {
        Entries = [.. road.Emitting.Select(traffic => new EntryEmission(traffic, CategoryEmission.Of(road, traffic)))];
        Octaves = Sum(Entries);
    }

    /// <summary>63 Hz to 8 kHz, unweighted, dB re 1 pW/m.</summary>
    public double[] Octaves { get; }

    /// <summary>The entries in the sum.</summary>
    public EntryEmission[] Entries { get; }

    /// <summary>The sound power a metre of these entries together, by octave.</summary>
    public static double[] Sum(EntryEmission[] entries)
    {
        var octaves = new double[BandCount.Octaves];
        for (int band = 0; band < octaves.Length; band++)
        {
            double energy = 0;
            foreach (EntryEmission entry in entries)
            {
                energy += Decibels.ToEnergy(entry.Terms[band].Line);
            }

            octaves[band] = Decibels.FromEnergy(energy);
        }

        return octaves;
    }
}

/// <summary>One entry of the traffic, and its terms by octave.</summary>
internal sealed record EntryEmission(RoadTraffic Traffic, CategoryEmission[] Terms);
