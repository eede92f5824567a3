using System.Xml.Linq;
using Conformance.Model;
using Conformance.Reports.Charts;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Reports.Tests.Charts;

internal sealed class LineChartTests
{
    [Test]
    public void Scale_Linear_SpansTheDataWithRoundTicks()
    {
        var scale = new Scale(ChartAxis.Linear(""), [-3, 17], 100, 350, spacing: 50);

        scale.Ticks.Select(tick => tick.Label).ShouldBe(["−5", "0", "5", "10", "15", "20"]);
        (scale[-5], scale[10], scale[20]).ShouldBe((100, 250, 350));
    }

    [Test]
    public void Scale_Logarithmic_GivesEachDecadeTheSameRoom()
    {
        var scale = new Scale(ChartAxis.Logarithmic(""), [0, 10, 1000], 0, 400, spacing: 40);

        scale.Ticks.Select(tick => tick.Label).ShouldBe(["10", "20", "50", "100", "200", "500", "1k"]);
        (scale[100] - scale[10]).ShouldBe(scale[1000] - scale[100], 1e-9);
    }

    [Test]
    public void Scale_ThirdOctaves_LabelsTheOctaves() => new Scale(ChartAxis.Bands("", Bands.Nord2000), [], 0, 400, spacing: 38)
        .Ticks.Select(tick => tick.Label).ShouldBe(["31.5", "63", "125", "250", "500", "1k", "2k", "4k", "8k"]);

    [Test]
    public void Draw_SeveralSeries_DifferWithoutColourAndBreakAtGaps()
    {
        Series[] series =
            [.. Enumerable.Range(0, 6).Select(index => Series.OfBands($"<{index}>", new double?[] { 1, 2, null, index }))];
        var chart = new LineChart("a & b", ChartAxis.Bands("Hz", [1, 2, 3, 4]), ChartAxis.Linear("dB"), series);
        XElement svg = XElement.Parse(chart.Draw().ToString());

        XElement[] curves = [.. svg.Elements().Where(each => each.Attribute("stroke-dasharray") is not null).Take(6)];
        curves.Select(curve => curve.Attribute("stroke-dasharray")!.Value).ShouldBeUnique();
        curves.ShouldAllBe(curve => curve.Attribute("d")!.Value.Count(letter => letter == 'M') == 2);
        svg.Value.ShouldContain("<5>");
    }

    [Test]
    public void Draw_AnyNumbers_GivesASmallWellFormedPicture() =>
        Gen.Select(Gen.Double.Array[0, 6], Gen.Double.Array[0, 6], Gen.Bool).Each(500, (x, y, logarithmic) =>
        {
            ChartAxis axis = logarithmic ? ChartAxis.Logarithmic("x") : ChartAxis.Linear("x");
            string svg = new LineChart("t", axis, axis, [new Series("s", x, y)]).Draw().ToString();
            return svg.Length < 10_000 && !svg.Contains("NaN", StringComparison.Ordinal) && XElement.Parse(svg).HasElements;
        });
}
