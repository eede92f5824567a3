using System.Security.Cryptography;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class WorkbookSuiteTests
{
    [Test]
    public void Load_TheFourOf2018_HasNoObstacle()
    {
        using var folder = new ScratchFolder();
        foreach (WorkbookKind kind in WorkbookKind.All)
        {
            File.WriteAllBytes(folder[kind.FileName.ToLowerInvariant()], XlsWriter.Write(Synthetic.Of(kind.Name)));
        }

        Array.ForEach(["~$TestCityStreet_20181101.xls", "._TestCityStreet_20181101.xls", "TestCityStreet.pdf", "results.xlsx"],
            name => folder.Write(name, ""));

        Suite suite = WorkbookSuite.Load(folder.Path);

        suite.Cases.Select(each => each.Id).ShouldBe(suite.Info.CaseIds);
        suite.Cases.CountBy(each => each.Method).Select(method => method.Value).ShouldBe([62, 30, 24, 4]);
        suite.Info.ReasonsNotToCertify.ShouldBeEmpty();
        (suite.Info.Edition, suite.Info.Declaration).ShouldBe(("2018", Nord2000Family.Declaration));
        const string Name = "testcitystreet_20181101.xls";
        suite.Info.References[2].ShouldBe(
            new ReferenceFile(Name, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(folder[Name]))), "2018"));
        suite.Info.Caveats.ShouldContain(caveat => caveat.Contains("replicas only"));
        suite.Info.Caveats.ShouldContain(caveat => caveat.Contains("No checksum"));
    }

    [Test]
    public void Load_OneWorkbook_StillCountsAll120()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["Test City Street 20181101 (1).XLSX"], XlsWriter.Write(Synthetic.City()));

        Suite suite = WorkbookSuite.Load(folder.Path);

        (suite.Cases.Count, suite.Info.CaseIds.Count, suite.Info.ReasonsNotToCertify.Count).ShouldBe((24, 120, 3));
        suite.Info.ReasonsNotToCertify[0].ShouldBe(
            "The workbook TestStraightRoad_20181101.xls is not in the folder, so its 62 cases cannot be run.");
    }

    [Test]
    public void Load_WrongFolder_SaysWhatIsWrong()
    {
        using var folder = new ScratchFolder();
        static string Refusal(string path) => Should.Throw<InputException>(() => WorkbookSuite.Load(path)).Message;

        Refusal(folder["absent"]).ShouldEndWith("no such folder.");
        Refusal(folder.Path).ShouldContain("holds none of the Nord2000 workbooks");
        Refusal(folder.Write("TestCityStreet.xls", "")).ShouldContain("is a file");
        folder.Write("TestCityStreet_20181101.xlsx", "x");
        WorkbookSuite.Load(folder.Path).Info.Problems.ShouldHaveSingleItem().Message
            .ShouldContain("City Street workbook: TestCityStreet.xls, TestCityStreet_20181101.xlsx.");
    }

    [TestCase("TestCityStreet_20100610.xls", "2010", "is dated 20100610")]
    [TestCase("TestCityStreet_20181102.xls", "2018", "is dated 20181102")]
    [TestCase("20181101_TestCityStreet_20100610.xls", "2010", "is dated 20100610")]
    [TestCase("20261224_TestCityStreet.xls", "unknown", "cannot be established")]
    [TestCase("TestCityStreet.xls", "unknown", "cannot be established")]
    [TestCase("TestCityStreet_201811010.xls", "unknown", "cannot be established")]
    public void Of_AnotherEdition_IsAnObstacle(string name, string edition, string why)
    {
        SuiteInfo info = WorkbookSuite.Of([Synthetic.City().Read(name)]).Info;
        info.References[0].Edition.ShouldBe(edition);
        info.ReasonsNotToCertify[0].ShouldContain(name);
        info.ReasonsNotToCertify[0].ShouldContain(why);
    }

    [TestCase("20261224_TestCityStreet_20181101.xls")]
    [TestCase("TestCityStreet_20181101 copy 20261224.xls")]
    [TestCase("TestCityStreet 20261224 of 20181101.xls")]
    public void Edition_WithTheUsersOwnDate_IsStill2018(string name) =>
        Synthetic.City().Read(name).Edition.ShouldBe(new Edition("2018", false, null));

    [Test]
    public void Of_2018NameWithoutToBeTested_IsAnObstacle()
    {
        SuiteInfo info = WorkbookSuite.Of([Synthetic.Curved().Without("ToBeTested").Read()]).Info;
        info.ReasonsNotToCertify[0].ShouldContain("lacks the sheet ToBeTested");
        info.Caveats[0].ShouldEndWith("the geometry in every case: the workbook has no sheet ToBeTested.");
    }

    [Test]
    public void Of_ReplicaOnAnySheet_IsAnObstacle()
    {
        Suite suite = WorkbookSuite.Of([Synthetic.City().With("3", sheet => sheet.Set("A2", "A Replica")).Read()]);
        suite.Info.ReasonsNotToCertify[0].ShouldBe(
            "The levels are not the published ones: TestCityStreet_20181101.xls calls itself a replica.");
        (suite.Info.Edition, suite.Cases[0].Source.Contains("a replica", StringComparison.Ordinal))
            .ShouldBe(("2018 (replica)", true));
    }

    [Test]
    public void EditionOf_ChecksumOf2009_OutweighsTheName() =>
        Edition.Of(WorkbookKind.City, WorkbookKind.City.FileName, WorkbookKind.City.Sha256Of2009, Synthetic.City().Read().Book)
            .ShouldBe(new Edition("2009", false, "has the checksum of the 2009 edition"));

    [Test]
    [NonParallelizable]
    public void FindCached_IsTheCacheOnceItHoldsAWorkbook()
    {
        using var folder = new ScratchFolder();
        string? before = Environment.GetEnvironmentVariable(WorkbookFolder.CacheVariable);
        Environment.SetEnvironmentVariable(WorkbookFolder.CacheVariable, folder["cache"]);
        try
        {
            WorkbookSuite.FindCached().ShouldBeNull();
            WorkbookFolder.Candidates(folder["cache"], WorkbookKind.City).ShouldBeEmpty();
            folder.Write("cache/notes.txt", "");
            WorkbookSuite.FindCached().ShouldBeNull();
            folder.Write("cache/TestCityStreet.xls", "");
            WorkbookSuite.FindCached().ShouldBe(folder["cache"]);
        }
        finally
        {
            Environment.SetEnvironmentVariable(WorkbookFolder.CacheVariable, before);
        }
    }

    [Test]
    [Platform("Linux")]
    public void Cache_OnLinux_IsUnderDotCache() => WorkbookFolder.Cache(_ => null).ShouldEndWith("/.cache/conformance/workbooks");

    [Test]
    public void Cache_Environment_MovesIt()
    {
        WorkbookFolder.Cache(name => name == "CONFORMANCE_CACHE" ? "here" : "there").ShouldBe("here");
        WorkbookFolder.Cache(name => name == "XDG_CACHE_HOME" ? "there" : "")
            .ShouldBe(Path.Combine("there", "conformance", "workbooks"));
        Path.IsPathRooted(WorkbookFolder.Cache(_ => null)).ShouldBeTrue();
    }
}
