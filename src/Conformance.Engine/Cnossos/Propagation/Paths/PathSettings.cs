using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Which paths to look for.</summary>
/// <param name="MaxReflectedLength">The greatest length in plan of a reflected path; infinite unless the user gives one.</param>
internal sealed record PathSettings(bool LateralDiffraction, int ReflectionOrder, double MaxReflectedLength, InputPlace Place)
{
    public InputException LimitExceeded(string cause) => Place.Error(ReflectionOrder > 0
        ? $"{cause} with reflection_order {ReflectionOrder}. Lower it, or limit the paths with max_reflected_length."
        : $"{cause}. Make the scene smaller.");
}
