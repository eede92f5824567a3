using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>How one face of a wedge reflects: as a surface (80), or as a real mean over the ground (2018 annex G).</summary>
/// <remarks>The terrain gives only the weights. The travel time and the grazing angle are those of each ray.</remarks>
internal sealed class WedgeFace<T>
    where T : struct, ILanes<T>
{
    private const double MinReflection = -0.369; // (405)
    private const double ExtraPath = 0.17; // λ/8 at 250 Hz (414)

    private (GroundSurface Surface, double Weight)[] parts = [];
    private int count;
    private double constant;
    private GroundSurface? impedance;
    private ComplexPerBand<T> spherical;

    /// <summary>The complex coefficient of one surface, which sub-model 3 uses.</summary>
    public void SetSurface(GroundSurface surface) => impedance = surface;

    /// <summary>
    /// (406)-(420): weights the ground from an edge, through its foot, to an end. All three are indices of points of the profile.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void SetLeg(PathTerrain terrain, int edge, int foot, int end)
    {
        (impedance, count, constant) = (null, 0, 0);
        var face = new Line(terrain[edge], terrain[foot]);
        double height = foot == end ? 0 : face.Height(terrain[end]) * Math.Sign(foot - edge);
        double beyond = height > 0 ? Math.Max(face.Along(terrain[end]) - face.Length, 0) : terrain[foot].DistanceTo(terrain[end]);
        double whole = face.Length + beyond;
        double leg = Point.Hypot(whole, Math.Max(height, 0));
        double reach = Math.Min(ExtraPath * ((2 * leg) + ExtraPath) / (2 * (leg + ExtraPath - whole)), whole); // (418)
        AddWeights(terrain, edge, foot, face.Length / reach, 1);
        AddWeights(terrain, foot, end, beyond / reach, 1 - (face.Length / reach));
    }

    /// <summary>(426), (438), (439): moves the mean part of the way to a fixed coefficient.</summary>
    public void Blend(double share, double coefficient)
    {
        constant = share * coefficient;
        count = share < 1 ? count : 0;
        for (int part = 0; part < count; part++)
        {
            parts[part].Weight *= 1 - share;
        }
    }

    /// <summary>
    /// Q for one surface, or else Q_av = Σ w max(|1 + Q| - 1, -0.369) (404), (421). Both need a ray's travel time and the sine of
    /// its grazing angle.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void Reflection(in PerBand<T> time, in PerBand<T> sine, BandSet bands, ref ComplexPerBand<T> result)
    {
        if (impedance is not null)
        {
            impedance.Spherical(time, sine, bands, ref result);
            return;
        }

        foreach (int band in bands.Groups<T>())
        {
            result[band] = new(constant, 0);
        }

        foreach ((GroundSurface surface, double weight) in parts.AsSpan(0, count))
        {
            surface.Spherical(time, sine, bands, ref spherical);
            foreach (int band in bands.Groups<T>())
            {
                T real = T.Max(T.Sqrt((spherical[band] + 1).Norm()) - 1, MinReflection);
                result.Re.Set(band, T.MultiplyAdd(real, weight, result.Re.At<T>(band)));
            }
        }
    }

    // Shares a weight among the segments between two points, by their lengths. It stops when `room` is used up.
    [MethodImpl(Compile.Kernel)]
    private void AddWeights(PathTerrain terrain, int from, int to, double weight, double room)
    {
        int step = Math.Sign(to - from);
        double length = 0;
        for (int point = from; point != to && room > 0; point += step)
        {
            length += terrain[point].DistanceTo(terrain[point + step]);
        }

        for (int point = from; point != to && room > 1e-12; point += step)
        {
            double share = Math.Min(weight * terrain[point].DistanceTo(terrain[point + step]) / length, room);
            room -= share;
            GroundSurface surface = terrain.Surface(Math.Min(point, point + step));
            int part = 0;
            while (part < count && parts[part].Surface.FlowResistivity != surface.FlowResistivity)
            {
                part++;
            }

            if (part == count)
            {
                count++;
                Buffers.EnsureCapacity(ref parts, count);
                parts[part] = (surface, 0);
            }

            parts[part].Weight += share;
        }
    }
}
