using System.Text;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Model;
using Conformance.Model.IO;
using static Conformance.Engine.Cnossos.Source.DropIn.OutputFiles;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>The reference program's tab-separated file of intermediate results for a road.</summary>
internal static class RoadTestCsv
{
    // The reference has room for ten categories, and prints a row for each.
    private const int Rows = 10;

    private static readonly (string Title, bool ByOctave, Func<CategoryEmission, double> Term)[] Tables =
    [
        ("Rolling noise acceleration correction", true, terms => terms.RollingJunction),
        ("Rolling noise tyre correction", true, terms => terms.RollingStuds),
        ("Temperature correction", false, terms => terms.RollingTemperature),
        ("Rolling noise road correction", true, terms => terms.RollingSurface),
        ("Total rolling noise correction", true, terms => terms.RollingCorrection),
        ("Total rolling noise factor", true, terms => terms.RollingBase),
        ("Total rolling noise", true, terms => terms.Rolling),
        ("Propulsion noise acceleration correction", true, terms => terms.PropulsionJunction),
        ("Propulsion noise gradient correction", true, terms => terms.PropulsionGradient),
        ("Propulsion noise road correction", true, terms => terms.PropulsionSurface),
        ("Total propulsion noise correction", true, terms => terms.PropulsionCorrection),
        ("Total propulsion noise factor", true, terms => terms.PropulsionBase),
        ("Total propulsion noise", true, terms => terms.Propulsion),
        ("Lw;i,m - Total noise", true, terms => terms.Vehicle),
        ("Total Lweqline_im factor", true, terms => terms.Flow),
        ("Lw;eq,i,m - Total result", true, terms => terms.Line),
    ];

    public static string Write(RoadSegment road, double[] total)
    {
        var text = new StringBuilder();
        int rows = Math.Max(Rows, road.Traffic.Length);
        CategoryEmission[][] terms = [.. Enumerable.Range(0, rows).Select(row =>
            row < road.Traffic.Length ? CategoryEmission.Of(road, road.Traffic[row]) : new CategoryEmission[BandCount.Octaves])];

        Line("Sep=\t\nCat\tID\tQuantity\tSpeed\tFstud");
        foreach ((int row, RoadTraffic traffic) in road.Traffic.Index())
        {
            string numbers = $"{Format(traffic.Flow)}\t{Format(traffic.Speed)}\t{Format(traffic.StuddedFraction)}";
            Line($"Cat{row}\t{Cell(traffic.Id)}\t{numbers}");
        }

        Line($"Use temperature: {Format(road.Temperature)}°C");
        string junction = road.JunctionType == 1 ? "CROSSING" : "ROUNDABOUT";
        Line(road.JunctionType == 0
            ? "No acceleration properties found"
            : $"Acceleration: {junction} at distance of: {Format(road.JunctionDistance)} m");
        Line($"Roadsegment has gradient of: {Format(road.Slope)}%\n");
        Line($"Road surface reference: {UserText.Truncate(road.SurfaceId)}");
        Line($"Roadsegment has the following studded tyre properties:\nMonths per year: {Format(road.StuddedMonths)}");
        Table(
            "\nFraction of vehicles with studded tyres:",
            row => Format(road.Traffic.ElementAtOrDefault(row)?.StuddedFraction ?? 0));
        Line("");
        foreach ((string title, bool byOctave, Func<CategoryEmission, double> term) in Tables)
        {
            Table(
                byOctave ? Heading(title) : "\n" + title,
                row => byOctave ? Fields(terms[row].Select(term)) : Format(term(terms[row][^1])));
        }

        Line(Heading("Cumulated total result"));
        Line("\t\t" + Fields(total));
        return text.ToString();

        void Line(string line) => text.Append(line).Append('\n');

        void Table(string heading, Func<int, string> cells)
        {
            Line(heading);
            for (int row = 0; row < rows; row++)
            {
                Line($"Cat{row}\t{cells(row)}");
            }
        }
    }

    private static string Heading(string title) => $"\n{title}\n\t\t{Fields(Bands.Octaves)}\n";

    private static string Fields(IEnumerable<double> numbers) =>
        string.Concat(numbers.Select(number => Format(number).PadLeft(8) + "\t"));
}
