namespace Conformance.Harness.Diagnosing;

/// <summary>Something that some cases have and others do not.</summary>
/// <param name="Cause">The diagnosis's name if only those cases deviate.</param>
/// <param name="Cases">Completes "Only the cases …".</param>
internal sealed record Trait(string Cause, string Cases)
{
    public const string VehicleCategory = "vehicle-category";
    public const string CaseGroup = "case-group";
    public const string SubModel = "sub-model";

    /// <summary>Those of a method's features that a case has.</summary>
    public static IEnumerable<Trait> SubModels(params (bool Applies, string Cases)[] features) =>
        features.Where(feature => feature.Applies).Select(feature => new Trait(SubModel, feature.Cases));
}
