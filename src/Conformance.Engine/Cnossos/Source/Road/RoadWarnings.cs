using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>Warns of road input that can be calculated, but is probably not what was meant.</summary>
internal sealed class RoadWarnings(RoadSegment road, RoadSurface surface, InputProblems problems)
{
    private const double MaxTableSpeed = 130;
    private const double MaxLikelyTemperature = 50;
    private const double MaxLikelySlope = 30;
    private const double MaxLikelyFlow = 20_000;

    private readonly RoadCatalogue bundled = RoadCatalogue.Bundled(road.Edition);

    private string SurfaceId => UserText.Truncate(road.SurfaceId);

    /// <param name="entries">The entries of the traffic, by category.</param>
    /// <param name="maySlope">Whether the segment will be given another slope.</param>
    public void Check(InputField input, ILookup<string, RoadEntry> entries, bool maySlope)
    {
        if (Math.Abs(road.Temperature) > MaxLikelyTemperature)
        {
            Warn(input["temperature", "Taverage"], "is an unlikely mean temperature in °C. It is used as it is.");
        }

        if (Math.Abs(road.Slope) > MaxLikelySlope)
        {
            Warn(input["slope", "Slope"], "is an unlikely gradient in %. The method counts no more than 12 %.");
        }

        if (road.StuddedMonths > 0 && road.Emitting.Any(traffic => traffic.Category.Studs is not null)
            && !Array.Exists(road.Traffic, traffic => traffic.StuddedFraction > 0))
        {
            Warn(input["studded_months", "Tstudded"], "has no effect, as no category has a share of studded tyres.");
        }

        foreach (RoadTraffic category in road.Traffic.DistinctBy(traffic => traffic.Id))
        {
            bool isFirst = true;
            foreach (RoadEntry entry in entries[category.Id].Where(entry => entry.Flow > 0))
            {
                Check(entry, entry.Of(category), isFirst, maySlope || road.Slope != 0);
                isFirst = false;
            }
        }
    }

    private void Check(RoadEntry entry, RoadTraffic traffic, bool isFirst, bool isSloped)
    {
        WarnOf("v", "V", OfSpeed(traffic));
        if (traffic.Emits(road.Edition))
        {
            WarnOf("v", "V", OfSurfaceSpeeds(traffic));
            WarnOf("Q", "Q", traffic.Flow > MaxLikelyFlow ? "has an unlikely flow for one hour. It is used as it is." : null);
            WarnOf("studded_fraction", "Fstud", OfStuds(traffic));
            WarnOf("category", "Ref", isFirst ? OfLostSurface(traffic) : "is given more than once. Every entry counts.");
            WarnOf("category", "Ref", isFirst && isSloped ? OfLostGradient(traffic) : null);
        }

        void WarnOf(string json, string xml, string? oddity)
        {
            if (oddity is not null)
            {
                Warn(entry.Place.Optional(json, xml) ?? entry.Place, $"category '{UserText.Truncate(traffic.Id)}' {oddity}");
            }
        }
    }

    private string? OfSpeed(RoadTraffic traffic) => traffic switch
    {
        { Speed: 0 } => "has a flow but no speed, and is left out.",
        { Category: { Rolling: null, Propulsion: null } } => "has no coefficients in this edition, "
            + (road.Edition == Edition.Reference ? "and radiates 0 dB a vehicle." : "and is left out."),
        { Speed: < CategoryEmission.MinSpeed } => "has a speed under 20 km/h, where the method ends. "
            + (road.Edition == Edition.Reference ? "It is used as it is." : "A vehicle's sound power is that of 20 km/h."),
        { Speed: > MaxTableSpeed } => "has a speed above the 130 km/h that the tables are made for. It is used as it is.",
        _ => null,
    };

    // Table F-4 states the speeds, and section 2.2.6 has no rule outside them.
    private string? OfSurfaceSpeeds(RoadTraffic traffic) =>
        (traffic.Speed >= surface.MinSpeed && traffic.Speed <= surface.MaxSpeed) || traffic.Surface == SurfaceCorrection.None
            ? null
            : FormattableString.Invariant($"runs at {traffic.Speed} km/h, but surface '{SurfaceId}' is stated for ")
                + (double.IsFinite(surface.MaxSpeed)
                    ? FormattableString.Invariant($"{surface.MinSpeed} to {surface.MaxSpeed} km/h.")
                    : FormattableString.Invariant($"{surface.MinSpeed} km/h or more."))
                + " Its correction is used as it is.";

    private string? OfStuds(RoadTraffic traffic) => traffic switch
    {
        { StuddedFraction: 0 } => null,
        { Category.Studs: null } or { Category.Rolling: null } =>
            "has no coefficients for studded tyres, so their share has no effect.",
        _ => road.StuddedMonths == 0 ? "has a share of studded tyres, which has no effect with no months of them." : null,
    };

    // The bundled surfaces leave a bundled category out only where its correction is 0. Two-wheelers never have one.
    private string? OfLostSurface(RoadTraffic traffic)
    {
        bool isMeant = bundled.Categories.Has(traffic.Id)
            && (bundled.Surfaces.Has(road.SurfaceId) || traffic.Category.Rolling is null);
        return isMeant || surface.Categories.ContainsKey(traffic.Id) || surface.Categories.Values.All(IsNone)
            ? null
            : $"has no correction in surface '{SurfaceId}', and is calculated as on the reference surface. "
                + "Give it one in a surface of your own.";

        static bool IsNone(SurfaceCorrection correction) => correction == SurfaceCorrection.None;
    }

    private string? OfLostGradient(RoadTraffic traffic) =>
        traffic.Category is { Gradient: null, Propulsion: not null }
        && (!bundled.Categories.Has(traffic.Id) || bundled.Categories.Get(traffic.Id, problems).Gradient is not null)
            ? "has no gradient in the catalogue, so a slope has no effect on it."
            : null;

    private void Warn(InputField place, string remark) => problems.Warn(place.Message(remark));
}
