using Conformance.Cli.Tests;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Reports.Html;
using Conformance.Testing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Conformance.Reports.PageTests;

internal sealed class ReportPageTests
{
    private const string Hostile = "<img src=x onerror=alert(1)></script><script>alert(2)</script>'\"";
    private const string HostileId = "demo/<img src=x onerror=alert(3)>'\"+%";
    private const int Cases = CaseBodies.MaxWrittenOut + 30;

    private readonly List<string> faults = [];
    private ScratchFolder folder = null!;

    // Case 1 breaks, 2 fails and 3 needs attention. The last is packed, like all that pass beyond the first 200.
    [OneTimeSetUp]
    public void WriteReports()
    {
        folder = new();
        Suite suite = Given.Suite(Enumerable.Range(1, Cases).Select(number =>
            Given.Case(Given.TotalRule, Given.Levels(("L", 40)), number == Cases ? HostileId : $"demo/{number}") with
            {
                Group = number <= 2 ? "Flat" : "Valley",
                Notes = [$"{Hostile}\nsecond line"],
            }));
        RunRecord run = Given.Run(
            suite,
            each => each.Id == "demo/1"
                ? Answer.Error(Hostile)
                : Given.Levels(("L", each.Id switch { "demo/2" => 41.5, "demo/3" => 40.75, _ => 40 })),
            product: Given.Product with { Name = Hostile });
        ReportSet.Write(run, folder["demo"], Assert.Fail);
        Tool.Run("run", "--suite", "cnossos-propagation,nord2000-appendix", "--out", folder["real"]).ShouldExit(0);
    }

    [OneTimeTearDown]
    public void RemoveReports() => folder.Dispose();

    [SetUp]
    public void ForgetFaults() => faults.Clear();

    [TearDown]
    public void RequireNoFaults() => faults.ShouldBeEmpty();

    [Test]
    public async Task Markup_InAProductAnIdAndAnError_IsShownAsText()
    {
        IPage page = await Open("demo");

        await Expect(page.Locator("h1")).ToContainTextAsync(Hostile);
        await page.Locator(".case summary").First.ClickAsync();
        await Expect(page.Locator(".case[open] .note")).ToHaveTextAsync(Hostile);
        await page.GotoAsync($"{page.Url}#{Uri.EscapeDataString(HostileId)}");
        await Expect(page.Locator(".case[open] [data-pack] h5")).ToHaveTextAsync(HostileId);
        await Expect(page.Locator(".case[open] [data-pack]")).ToContainTextAsync($"{Hostile} second line");
        await Expect(page.Locator(".case[open] [data-pack] svg")).ToBeVisibleAsync();
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
    }

    [TestCase(1280)]
    [TestCase(375)]
    public async Task PassByPage_HasTheSharedStyle_AndFitsTheScreen(int width)
    {
        Tool.Run("passby", Repository.File("src/Conformance.Cli.Tests/Fixtures/passby/measurement-1.json"), "--out", folder.Path)
            .ShouldExit(0);

        IPage page = await Browser.Open(folder["passby.html"], faults, width);

        await Expect(page.Locator(".note")).ToHaveCSSAsync("border-left-width", "4px");
        await Expect(page.Locator(".figures > svg")).ToHaveCountAsync(8);
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(width);
    }

    [Test]
    public async Task Filters_ByVerdictGroupAndText_Combine()
    {
        IPage page = await Open("demo");
        ILocator shown = page.Locator(".case:not([hidden]) .name");

        await page.Locator("#verdict").SelectOptionAsync("not-pass");
        await Expect(shown).ToHaveTextAsync(["1", "2", "3"]);
        await page.Locator("#group").SelectOptionAsync(new SelectOptionValue { Label = "Valley" });
        await Expect(shown).ToHaveTextAsync(["3"]);
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync($"Filtered: 1 of {Cases} cases are shown.");
        await page.Locator("#verdict").SelectOptionAsync("pass");
        await page.GetByLabel("Id or title").FillAsync("DEMO/225");
        await Expect(shown).ToHaveTextAsync(["225"]);

        // A link to a case that is filtered away still leads to it.
        await page.Locator(".suites a").First.ClickAsync();
        await Expect(page.Locator("[id='demo/2'] .note")).ToBeVisibleAsync();
    }

    [Test]
    public async Task Keyboard_Alone_FiltersAndOpensACase()
    {
        IPage page = await Open("demo");

        // To the link "Cases", the verdict filter, its entry "fail", and past the other controls to the first row.
        foreach (string key in new[] { "Tab", "Enter", "Tab", "f", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter" })
        {
            await page.Keyboard.PressAsync(key);
        }

        await Expect(page.Locator(".case[open] .note")).ToContainTextAsync("L is +1.50 dB off");
    }

    [Test]
    public async Task WithoutScript_TheFirstScreenAndACase_Read()
    {
        IPage page = await Open("real", script: false);

        foreach (string part in new[] { "h1", ".verdict", ".suites code >> nth=1", ".omissions >> nth=1" })
        {
            await Expect(page.Locator(part)).ToBeInViewportAsync();
        }

        await page.Locator("[id='cnossos-propagation/TC01'] > summary").PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "Scene from above" })).ToBeVisibleAsync();
        await Expect(page.Locator("#filters")).ToBeHiddenAsync();
    }

    [Test]
    public async Task OnAPhone_WithCasesOpen_NothingRunsOffTheSide()
    {
        IPage page = await Open("real", width: 360);
        await page.GetByLabel("Id or title").FillAsync("nord2000");
        await page.GetByText("Open these").ClickAsync();

        await Expect(page.Locator(".case[open]")).ToHaveCountAsync(7);
        (await page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBe(360);
        (await page.Locator(".case[open]").EvaluateAllAsync<int>("rows => Math.max(...rows.map(row => row.scrollWidth))"))
            .ShouldBeLessThan(360);
    }

    [Test]
    public async Task Printing_OpensWhatDidNotPass_AndClosesItAgain()
    {
        IPage page = await Open("demo");
        await page.EvaluateAsync("addEventListener('beforeprint', () => window.printed = "
            + "[...document.querySelectorAll('.case[open]')].map(row => row.id))");

        await page.PdfAsync();

        (await page.EvaluateAsync<string[]>("printed")).ShouldBe(["demo/1", "demo/2", "demo/3"]);
        await Expect(page.Locator(".case[open]")).ToHaveCountAsync(0);
    }

    private Task<IPage> Open(string run, int width = 1280, bool script = true) =>
        Browser.Open(folder[$"{run}/{ReportSet.Page}"], faults, width, script);
}
