using System.Globalization;
using Conformance.Cli.Tests;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Testing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Conformance.Reports.PageTests;

internal sealed class AllurePageTests
{
    private const string Case = "nord2000-appendix/straight/1";
    private const string Product = "Acme <img src=x onerror=alert(1)></script>";

    [Test]
    public async Task Run_WithCase1MovedPastItsLimit_ExitsWith1AndShowsTheFailureAndItsHistory()
    {
        using var folder = new ScratchFolder();
        RequireAllure(folder.Path);
        ToolResult Run(double moved, string version) => Tool.Run(
            "run", "--case", Case, "--adapter", $"results:{folder.Write($"{version}.csv", Results(moved))}",
            "--product", Product, "--product-version", version, "--out", folder["out [1]"], "--allure");

        Run(0, "9.0").ShouldExit(0);
        Run(1.01, "9.1").ShouldExit(1);

        string file = AllureRenderer.PagePath(folder["out [1]"]);
        File.ReadAllText(file).ShouldNotContain("googletagmanager");
        var faults = new List<string>();
        IPage page = await Browser.Open(file, faults);
        await Expect(page.Locator("head > :first-child")).ToHaveAttributeAsync("http-equiv", "Content-Security-Policy");
        await Expect(page.GetByText($"Does not conform; does not certify: {Product} 9.1")).ToBeVisibleAsync();
        await Expect(page.GetByText("cases that were not run")).ToBeVisibleAsync();
        await page.GetByText("straight/1:").ClickAsync();
        await Expect(page.GetByText("fail: LAeq24h is +1.01 dB off (expected 39.40, answered 40.41").First).ToBeVisibleAsync();
        await Expect(page.GetByText("Category: Fail: out of tolerance")).ToBeVisibleAsync();
        await page.GetByText("Expected and answered").ClickAsync();
        await Expect(page.Locator("img[src^='blob:'], img[src^='data:image/svg']").Last).ToBeVisibleAsync();
        await page.GetByText("History").ClickAsync();
        await Expect(page.GetByTestId("test-result-history-item")).ToHaveCountAsync(1);
        faults.ShouldBeEmpty();
    }

    [Test]
    public void Run_WithADamagedHistory_SaysSoAndKeepsIt()
    {
        using var folder = new ScratchFolder();
        RequireAllure(folder.Path);
        string history = folder.Write(AllureRenderer.HistoryFile, "{not json\n");

        Tool.Run("run", "--case", Case, "--out", folder.Path, "--allure")
            .ShouldExit(3).Error.ShouldContain($"If {history} is damaged, remove it.");

        File.ReadAllText(history).ShouldBe("{not json\n");
        File.Exists(AllureRenderer.PagePath(folder.Path)).ShouldBeFalse();
    }

    private static void RequireAllure(string folder)
    {
        try
        {
            AllureInstallation.Find(folder);
        }
        catch (InputException)
        {
            Assert.Ignore("Needs Node and Allure: run 'npm ci --ignore-scripts'.");
        }
    }

    // The printed levels themselves, with LAeq24h moved.
    private static string Results(double moved)
    {
        IReadOnlyDictionary<string, Level> levels = Catalogue.Open(AllFamilies.List)
            .Find("nord2000-appendix")!.Cases.Single(each => each.Id == Case).Main.Expected.Levels;
        return string.Join('\n', [
            "case,quantity,band,value",
            string.Create(CultureInfo.InvariantCulture, $"{Case},LAeq24h,,{levels["LAeq24h"].Values[0] + moved:F2}"),
            .. Bands.Nord2000.Select((band, index) =>
                string.Create(CultureInfo.InvariantCulture, $"{Case},Leq24h,{band},{levels["Leq24h"].Values[index]}")),
        ]);
    }
}
