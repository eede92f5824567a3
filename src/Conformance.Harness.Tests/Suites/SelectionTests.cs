using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Suites;

internal sealed class SelectionTests
{
    private static readonly Catalogue Suites = new(
        AllFamilies.List,
        Of("nord2000/straight/1", "nord2000/straight/10", "nord2000/curved/4-1/u+3", "nord2000/curved/4-1/u0"),
        Of("nord2000-appendix/straight/1"),
        Of("cnossos-road-annex/C"),
        Of("cnossos-source/road/1"));

    [TestCase("nord2000", "", "nord2000/straight/1 nord2000/straight/10 nord2000/curved/4-1/u+3 nord2000/curved/4-1/u0")]
    [TestCase("", "nord2000/straight/1", "nord2000/straight/1")]
    [TestCase("", "NORD2000/curved/", "nord2000/curved/4-1/u+3 nord2000/curved/4-1/u0")]
    [TestCase("", "*/straight/1", "nord2000/straight/1 nord2000-appendix/straight/1")]
    [TestCase("", "*u+3, nord2000/straight/1?", "nord2000/straight/10 nord2000/curved/4-1/u+3")]
    [TestCase("*road*", "", "cnossos-road-annex/C")]
    [TestCase("nord2000/straight", "", "nord2000/straight/1 nord2000/straight/10")]
    [TestCase("nord2000-*", "*/straight", "nord2000-appendix/straight/1")]
    public void Patterns_SelectByIdGlobOrWholeSegments(string suites, string cases, string selected)
    {
        Plan plan = Select(suites, cases).Apply(Suites);
        string.Join(' ', plan.Cases.Select(each => each.Id)).ShouldBe(selected);
        plan.Selection.Apply(Suites).Cases.ShouldBe(plan.Cases);
    }

    [TestCase("nord", "", "No suite matches 'nord'. Did you mean 'nord2000'?")]
    [TestCase("nord2000,cnosos-source", "", "Did you mean 'cnossos-source'?")]
    [TestCase("", "nord2000/straight/1,nord2000/straight/19", "No case matches 'nord2000/straight/19'")]
    [TestCase("nord2000", "cnossos-source/road/1", "No case of the selected suites matches")]
    [TestCase("", "nord2000/str", "No case matches")]
    [TestCase(",", "", "No suite matches ''")]
    public void PatternThatMatchesNothing_IsWrongUsage(string suites, string cases, string message) =>
        Should.Throw<InputException>(() => Select(suites, cases).Apply(Suites)).Message.ShouldContain(message);

    [Test]
    public void Nord2000WithoutWorkbooks_SaysHowToGetThem() =>
        Should.Throw<InputException>(() => Select("nord2000", "").Apply(new Catalogue(AllFamilies.List, Suite(1))))
            .Message.ShouldContain("conformance fetch");

    [Test]
    public void Shards_AreEvenAndCoverEveryCaseOnce() => Gen.Select(Gen.Int[1, 9], Gen.Int[0, 30]).Each(
        30,
        (count, extra) =>
        {
            var catalogue = new Catalogue(AllFamilies.List, Suite(count + extra));
            Plan[] parts = [.. Enumerable.Range(1, count)
                .Select(number => new Selection([], [], new Shard(number, count)).Apply(catalogue))];
            parts.SelectMany(part => part.Cases).ShouldBe(catalogue.Find("demo")!.Cases, ignoreOrder: true);
            (parts.Max(part => part.Cases.Count) - parts.Min(part => part.Cases.Count)).ShouldBeLessThanOrEqualTo(1);
        });

    [Test]
    public void Shard_IsIOfNFromOne([Values("0/2", "3/2", "1", "1/2/3", "-1/2", "a/b", "1/0", "1/10001")] string text) =>
        Shard.Parse(text).ShouldBeNull();

    private static Selection Select(string suites, string cases) =>
        new(Selection.Patterns(suites.Length > 0 ? [suites] : []), Selection.Patterns(cases.Length > 0 ? [cases] : []));

    private static Suite Of(params string[] ids) => Suite(ids.Select(id => Case(TotalRule, Levels(("L", 40)), id)));
}
