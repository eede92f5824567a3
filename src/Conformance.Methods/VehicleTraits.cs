using Conformance.Harness.Diagnosing;
using Conformance.Model.IO;

namespace Conformance.Methods;

/// <summary>The traits of road traffic, whose categories 1 to 3 are the same in Nord2000 and CNOSSOS.</summary>
internal static class VehicleTraits
{
    /// <param name="flows">Objects that may have a <c>category</c>.</param>
    public static IEnumerable<Trait> Of(IEnumerable<JsonField> flows)
    {
        string[] categories =
            [.. flows.Select(flow => flow.Optional("category")?.Element.ToString()).OfType<string>().Distinct()];
        string[] kinds =
        [
            .. categories.Select(category => $"with vehicles of category {category}"),
            .. categories.Where(category => category is "2" or "3").Take(1).Select(_ => "with heavy vehicles (category 2 or 3)"),
        ];
        return kinds.Concat(categories.Length == 1 ? kinds.Select(kind => $"{kind} alone") : [])
            .Select(kind => new Trait(Trait.VehicleCategory, kind));
    }
}
