using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation;

/// <summary>The share of the time with favourable conditions, which depends on the direction of the sound (2.5.5).</summary>
/// <param name="BySector">
/// For equal sectors, clockwise. The first is centred on sound that travels north. One alone holds for every direction.
/// </param>
internal sealed record FavourableShare(params double[] BySector)
{
    /// <summary>On the border of two sectors it is their mean, and straight up or down the mean of all.</summary>
    /// <param name="direction">From the source to the receiver, also for a path that is reflected or goes round.</param>
    public double Towards(Point2 direction)
    {
        const double Border = 1e-7;
        int count = BySector.Length;
        if (count == 1 || direction.Length < Point2.Tolerance)
        {
            return count == 1 ? BySector[0] : BySector.Average();
        }

        double sector = (((Math.Atan2(direction.X, direction.Y) / Math.Tau) + 1) * count) + 0.5;
        return (BySector[(int)(sector - Border) % count] + BySector[(int)(sector + Border) % count]) / 2;
    }
}
