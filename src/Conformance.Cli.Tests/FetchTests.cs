using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using ClosedXML.Excel;
using Conformance.Exchange.Downloads;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model;
using Conformance.Testing;
using static Conformance.Cli.Tests.FetchServer;

namespace Conformance.Cli.Tests;

/// <summary>Every test gives a loopback address: none may reach the publisher.</summary>
internal sealed class FetchTests
{
    private const string City = "TestCityStreet_20181101.xls";
    private const string CityPath = "/media/hpeg13n1/testcitystreet_20181101.xls";

    private static readonly byte[] CityBytes = CityWorkbook(totalError: 0);

    private ScratchFolder cache = null!;

    [SetUp]
    public void MakeCache() => cache = new ScratchFolder();

    [TearDown]
    public void RemoveCache() => cache.Dispose();

    [Test]
    public void Fetch_AllFour_AreFoundByALaterCommand()
    {
        string[] replicas = Directory.GetFiles(Replicas.Folder, "*.xls");
        using var server = new FetchServer(
            path => Reply(200, File.ReadAllBytes(
                replicas.Single(file => file.EndsWith(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase)))));

        ToolResult result = Fetch(server.Address).ShouldExit(0);

        server.Paths.ShouldBe([
            "/media/05ml00mq/teststraightroad_20181101.xls", "/media/o01pcbwb/testcurvedroad_20181101.xls", CityPath,
            "/media/pzsjlvc4/testyearlyaverage_20181101.xls"]);
        replicas.ShouldAllBe(file => File.ReadAllBytes(file).SequenceEqual(File.ReadAllBytes(cache[Path.GetFileName(file)])));
        result.Error.ShouldContain("replicas");
        result.Error.ShouldContain("--workbooks");
        using Process list = Process.Start(
            new ProcessStartInfo("dotnet", [Tool.AssemblyPath, "list", "--summary", "--suite", "nord2000"])
            {
                RedirectStandardOutput = true,
                Environment = { ["CONFORMANCE_CACHE"] = cache.Path },
            })!;
        list.StandardOutput.ReadToEnd().ShouldContain("120 cases");
    }

    [Test]
    public void Fetch_FromAMirror_IsRememberedUntilTheFileChanges()
    {
        using var server = new FetchServer(path => path == CityPath ? Reply(200, CityBytes) : Reply(404));
        string Run() =>
            Tool.Run("run", "--workbooks", cache.Path, "--case", "nord2000/city/1/h4-r1", "--out", cache["out"]).Out;

        Fetch(server.Address);

        Run().ShouldContain("Origin: The workbooks were fetched from the mirror 127.0.0.1");
        File.WriteAllBytes(cache[City], CityWorkbook(totalError: 0.01));
        Run().ShouldContain("Origin: The workbooks came from the user's folder");
        File.ReadAllText(cache["out/report.html"]).Split("</header>")[0].ShouldContain("nothing shows that the publisher");
    }

    [Test]
    public void Origin_NamesThePublisherOnlyForWhatCameFromThere()
    {
        FetchNotes.Add(cache.Path, "aa", new Uri(WorkbookFetcher.Publisher, "media/a.xls"));

        FetchNotes.Describe(cache.Path, [new("a.xls", "aa", null)])
            .ShouldStartWith("The workbooks were fetched from the publisher");
        FetchNotes.Describe(cache.Path, [new("a.xls", "aa", null), new("b.xls", "bb", null)])
            .ShouldEndWith("these came from the user's folder, and nothing shows that the publisher made them: b.xls.");
    }

    [TestCase(CityPath)]
    [TestCase($"/media/{City}")]
    [TestCase("/media/testcitystreet_20181101.xls")]
    public void Fetch_MirrorWithOneWorkbook_KeepsItAndNamesTheOthers(string served)
    {
        using var server = new FetchServer(path => path == served ? Reply(200, CityBytes) : Reply(404));

        ToolResult result = Fetch(server.Address).ShouldExit(2);

        File.ReadAllBytes(Directory.GetFiles(cache.Path, City).ShouldHaveSingleItem()).ShouldBe(CityBytes);
        result.Out.TrimEnd().ShouldBe($"{Model.IO.InputFile.Sha256(CityBytes)}  {cache[City]}");
        result.Error.ShouldContain($"{server.Address}/05ml00mq/teststraightroad_20181101.xls: the server answered 404");
        result.Error.ShouldContain("3 workbooks not fetched");
        server.Paths.ShouldBeUnique();
    }

    [TestCase(503, 2, true)]
    [TestCase(429, 2, true)]
    [TestCase(500, 1, false)]
    [TestCase(403, 2, false)]
    public void Fetch_TwoFailures_AreRetriedIfTheyMayPass(int status, int retries, bool succeeds)
    {
        int tries = 0;
        using var server = new FetchServer(
            path => path != CityPath ? Reply(404) : ++tries <= 2 ? Reply(status) : Reply(200, CityBytes));

        Fetch(server.Address, retries);

        (File.Exists(cache[City]), tries).ShouldBe((succeeds, status == 403 ? 1 : retries + 1));
    }

    [Test]
    public void Fetch_Redirect_IsFollowedAndALowerCaseCopyReplaced()
    {
        string copy = cache.Write(City.ToLowerInvariant(), "old");
        cache.Write("TestCityStreet.xls", "older");
        using var server = new FetchServer(
            path => path == CityPath ? Reply(302, header: "Location: /moved") : path == "/moved"
                ? Reply(200, CityBytes)
                : Reply(404));

        Fetch(server.Address).Error.ShouldContain("TestCityStreet.xls could also be");

        File.ReadAllBytes(copy).ShouldBe(CityBytes);
        Directory.GetFiles(cache.Path, "*.xls").Length.ShouldBe(2);
    }

    [TestCase("page", "neither .xls nor .xlsx")]
    [TestCase("cut", "ended prematurely")]
    [TestCase("huge", "limit of 64 MiB")]
    [TestCase("wrong", "sheet '1', cell B3: LAeq,24h is")]
    public void Fetch_BadDownload_ReplacesNothing(string fault, string cause)
    {
        cache.Write(City, "earlier");
        byte[] reply = fault switch
        {
            "page" => Reply(200, [.. "<html>Sign in</html>"u8]),
            "cut" => Reply(200, CityBytes[..100], length: CityBytes.Length),
            "huge" => Reply(200, length: 1L << 30),
            _ => Reply(200, CityWorkbook(totalError: 1)),
        };
        using var server = new FetchServer(path => path == CityPath ? reply : Reply(404));

        Fetch(server.Address).ShouldExit(2).Error.ShouldContain(cause);

        File.ReadAllText(Directory.GetFiles(cache.Path).ShouldHaveSingleItem()).ShouldBe("earlier");
    }

    [Test]
    public void Fetch_NobodyListening_SaysOnceWhatToDo()
    {
        // Bound but not listening, so that the port is ours and refuses.
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        string message = Fetch($"http://{socket.LocalEndPoint}").ShouldExit(2).Error;

        message.Split("error:").Length.ShouldBe(2);
        message.ShouldContain("Are you offline?");
        message.ShouldContain("--workbooks DIR");
        message.ShouldContain("/media/pzsjlvc4/testyearlyaverage_20181101.xls");
    }

    [Test]
    public void Fetch_SilentServer_TimesOut()
    {
        using var server = new FetchServer(_ => null);
        Fetch(server.Address, retries: 0, "--timeout", "0.2").ShouldExit(2).Error.ShouldContain("not downloaded within 0.2 s");
    }

    [TestCase("127.0.0.1")]
    [TestCase("ftp://{0}/")]
    [TestCase("http://user:secret@{0}/")]
    [TestCase("http://{0}/?a=b")]
    public void Fetch_BadAddress_IsWrongUsage(string form)
    {
        using var server = new FetchServer(_ => Reply(404));
        string address = form.Replace("{0}", new Uri(server.Address).Authority, StringComparison.Ordinal);

        string message = Fetch(address).ShouldExit(2).Error;

        message.ShouldStartWith("error: --base-url must be");
        message.ShouldNotContain("secret");
    }

    [TestCase(1, null, 0.5)]
    [TestCase(3, null, 2)]
    [TestCase(10, null, 30)]
    [TestCase(1, 7, 7)]
    public void Pause_Doubles_UnlessTheServerSays(int failed, int? asked, double seconds) =>
        Downloader.Pause(failed, asked is { } given ? TimeSpan.FromSeconds(given) : null).TotalSeconds.ShouldBe(seconds);

    // The smallest of the four, with made-up levels.
    private static byte[] CityWorkbook(double totalError)
    {
        using var workbook = new XLWorkbook();
        double total = Decibels.AWeightedSum(new double[27], Bands.Nord2000) + totalError;
        IXLWorksheet coordinates = workbook.AddWorksheet("Coordinates");
        coordinates.Cell(30, 1).InsertData(new object[][] { ["Receivers", 10, 1], ["", 10, 2], ["", 10, 3], ["", 10, 4] });
        for (int number = 1; number <= 4; number++)
        {
            coordinates.Cell(5 * number, 1)
                .InsertData(new object[][] { [$"Building #{number}", 10, 0], ["", 20, 0], ["", 20, 9], ["", 10, 9] });
            workbook.AddWorksheet($"{number}").Cell(1, 1).InsertData((object[][])
            [
                ["hR (m)", 1.5, 4, 8, 1.5, 4, 8], ["sE", 1, 1, 1, 0.7, 0.7, 0.7], ["LAeq,24h", .. Enumerable.Repeat(total, 6)],
                ["Freq."],
                .. Bands.Nord2000.Select(band => new object[] { band, 0, 0, 0, 0, 0, 0 }),
            ]);
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private ToolResult Fetch(string address, int retries = 0, params string[] more) =>
        Tool.Run(["fetch", "--base-url", address, "--cache", cache.Path, "--retries", $"{retries}", .. more]);
}
