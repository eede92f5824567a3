using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Kits;

/// <summary>What a vendor reads first.</summary>
internal static class KitReadme
{
    public static string Text(Plan plan) => $"""
        Test kit from Conformance {ProductVersion.Text}

        It holds the inputs of {Words.Plural(plan.Cases.Count, "case")}, and no expected level.

        1. Calculate each request with your program.
        2. Enter the levels in {Kit.Template}.xlsx (or .csv) and save it as results.xlsx.
        3. Have them judged, with the --suite, --case, --workbooks and --cases that this kit was exported with:

             conformance run --adapter results:results.xlsx

        inputs/          One request a file: id, method and input. The input is all that a case needs.
        {Kit.Requests}   The same requests, one a line, as a process adapter gets them.
        schemas/         What each field of an input means, with its unit (JSON Schema).
        tables/          The surfaces, tracks and vehicles that the inputs name by id.
        scenes/          Roads, terrain, screens, buildings and receivers in 3-D, as GeoJSON and DXF.
        profiles/        Cross-sections in the drawing's plane: x is the distance and y the height.
        files/           Recordings and other files of a case. An input's "folder" is relative to this kit.

        A folder is there only if some case needs it. Coordinates are metres in a local system, x east and y north,
        never longitude and latitude. The drawings carry the geometry; traffic, weather and settings are in the inputs.

        Suites
        {string.Concat(plan.Suites.Select(suite => Describe(suite.Info)))}
        """.TrimEnd();

    private static string Describe(SuiteInfo suite) =>
        UserText.Printable(
            $"\n{suite.Id}: {suite.Title}{(suite.Edition is null ? "" : $"\nEdition: {suite.Edition}")}\n{suite.Credits}\n"
            + string.Concat(suite.ReasonsNotToCertify.Select(obstacle => $"{obstacle}\n")));
}
