using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Which paths to look for.</summary>
/// <param name="MaxReflectedLength">The greatest length in plan of a reflected path; infinite unless the user gives one.</param>
internal sealed record PathSettings(bool LateralDiffraction, int ReflectionOrder, double MaxReflectedLength, JsonField Field)
{
    public const int MaxOrder = 100;

    public static PathSettings Read(JsonField settings, bool lateralDiffraction) => new(
        lateralDiffraction,
        settings["reflection_order"].Integer(0, MaxOrder),
        settings.Optional("max_reflected_length")?.Positive() ?? double.PositiveInfinity,
        settings);

    public InputException LimitExceeded(string cause) => Field.Error(ReflectionOrder > 0
        ? $"{cause} with reflection_order {ReflectionOrder}. Lower it, or limit the paths with max_reflected_length."
        : $"{cause}. Make the scene smaller.");
}
