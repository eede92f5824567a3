using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal static class WorkbookAssertions
{
    public static TestCase Named(this Workbook workbook, string name) =>
        workbook.Cases.Single(each => each.Id == $"{workbook.Kind.Method}/{name}");

    /// <summary>The part of the input at a path such as <c>roads/0/width</c>.</summary>
    public static JsonElement Input(this TestCase testCase, string path) => path.Split('/').Aggregate(
        testCase.Main.Input, (element, step) => int.TryParse(step, out int index) ? element[index] : element.GetProperty(step));

    public static double? Expected(this TestCase testCase, string quantity, int band = 0) =>
        testCase.Main.Expected.Levels[quantity].Values[band];

    public static void ShouldBeJson(this JsonElement actual, string expected) =>
        JsonElement.DeepEquals(actual, JsonElement.Parse(expected)).ShouldBeTrue($"{actual} should be {expected}");

    /// <summary>All that a verdict rests on: the cases without the names of their files and sheets.</summary>
    public static string[] Substance(this Workbook workbook) => [.. workbook.Cases
        .Select(testCase => testCase with { Title = "", Source = "", Origin = null, Notes = [] })
        .Select(testCase => Model.IO.Json.BuildObject(writer => CaseWriter.WriteProperties(writer, testCase)).GetRawText())];
}
