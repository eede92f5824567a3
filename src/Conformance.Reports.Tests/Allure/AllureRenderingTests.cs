using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Testing;

namespace Conformance.Reports.Tests.Allure;

internal sealed class AllureRenderingTests
{
    private const string Analytics = """
        <script async src="https://www.googletagmanager.com/gtag/js?id=G-0"></script>
        <script>
            function gtag(){dataLayer.push(arguments);}
        </script>
        """;

    private static readonly string Node = OperatingSystem.IsWindows() ? "node.exe" : "node";

    [Test]
    public void Seal_TheAnalyticsTag_IsReplacedByAPolicy() =>
        AllurePage.Seal($"<html><head><title>t</title></head><body>{Analytics}<script>a</script>")
        .ShouldBe($"<html><head>{AllurePage.Policy}<title>t</title></head><body><script>a</script>");

    [TestCase("<html><head></head><script defer src='https://example.invalid/a.js'></script>")]
    [TestCase("<html><head><link rel=stylesheet href=//example.invalid/a.css></head>")]
    [TestCase("<html><head></head><script>\n  gtag('js');</script>")]
    [TestCase("<html><script>a</script><head></head>")]
    [TestCase("<html><body></body>")]
    public void Seal_APageThatItCannotSeal_IsRefused(string page) => Should.Throw<AllureException>(() => AllurePage.Seal(page));

    [Test]
    public void Find_APackageAboveTheFolder_IsUsed()
    {
        using var folder = new ScratchFolder();
        string script = Install(folder, "node_modules/allure", "3.18.0");
        string node = folder.Write($"bin/{Node}", "");

        AllureInstallation.Find([folder["a/b/reports"]], folder["bin"]).ShouldBe(new(node, script));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "npm links its commands on Unix only.")]
    public void Find_AGlobalInstallation_IsFoundThroughPath()
    {
        using var folder = new ScratchFolder();
        string script = Install(folder, "lib/node_modules/allure", "3.18.0");
        folder.Write($"bin/{Node}", "");
        File.CreateSymbolicLink(folder["bin/allure"], "../lib/node_modules/allure/cli.js");

        AllureInstallation.Find([], folder["bin"]).Script.ShouldBe(script);
    }

    [Test]
    public void Find_OnlyAllure2_SaysWhatToInstall()
    {
        using var folder = new ScratchFolder();
        Install(folder, "bin/node_modules/allure", "2.30.0");
        folder.Write("bin/allure", "");

        string message = Should.Throw<InputException>(() => AllureInstallation.Find([], folder["bin"])).Message;

        message.ShouldContain("Node.js");
        message.ShouldContain(AllureInstallation.InstallCommand);
    }

    private static string Install(ScratchFolder folder, string package, string version)
    {
        folder.Write($"{package}/package.json", $$"""{"name": "allure", "version": "{{version}}"}""");
        return Path.GetFullPath(folder.Write($"{package}/cli.js", ""));
    }
}
