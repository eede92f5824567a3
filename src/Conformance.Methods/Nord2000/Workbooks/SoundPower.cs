using Conformance.Exchange.Spreadsheets;
using Conformance.Model;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>
/// The sound power of the test cases' vehicles, by which ground dips are found where there is no complete <c>dL</c>.
/// </summary>
internal static class SoundPower
{
    private static readonly Dictionary<(int Category, double Speed), double[]> Spectra =
        DataFile.Read("nord2000-sound-power.json")["vehicles"].Items().ToDictionary(
            vehicle => (vehicle["category"].Integer(), vehicle["speed"].Number()),
            vehicle => vehicle["bands"].Numbers(Bands.Nord2000.Count));

    /// <summary>Null at a speed that no published case has; no shifted dip is then accepted.</summary>
    public static IReadOnlyList<double>? Of(int category, double speed) => Spectra.GetValueOrDefault((category, speed));
}
