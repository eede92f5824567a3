using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>The reader on .xls files that another program wrote. No level in them is official.</summary>
internal sealed class ReplicaTests
{
    private static Suite? loaded;

    private static Suite All => loaded ??= WorkbookSuite.Load(Replicas.Folder);

    [Test]
    public void Load_Replicas_Give120ValidInputsAndCertifyNothing()
    {
        All.Cases.Select(each => each.Id).ShouldBe(WorkbookSuite.CaseIdsOf("nord2000"));
        All.Cases.SelectMany(
            each => Schemas.Violations($"methods/{each.Method.Replace('/', '-')}.schema.json", each.Main.Input)).ShouldBeEmpty();
        All.Info.ReasonsNotToCertify.ShouldHaveSingleItem().ShouldEndWith("call themselves replicas.");
        All.Info.Caveats.ShouldNotContain(caveat => caveat.Contains("geometry"));
        All.Cases.SelectMany(each => each.Notes).ShouldNotContain(note => note.Contains("geometry"));
    }

    [Test]
    public void Load_StraightInputs_AreThoseThatTheWorkbookWasMadeFrom()
    {
        JsonField file = Model.IO.Json.ReadFile(Repository.File("tools/nord2000/cases/straight.json"));
        foreach (TestCase read in All.Cases.Take(62))
        {
            string number = read.Id.Split('/')[2];
            JsonField group = file["groups"].Items().Single(each => each["cases"].Optional(number) is not null);
            JsonField[] layers = [group["cases"][number], group["common"], file["common"]];
            read.Group.ShouldBe(group["terrain"].Text());
            foreach ((string name, JsonField value) in layers.SelectMany(layer => layer.Properties())
                .DistinctBy(field => field.Name)
                .Where(field => field.Name != "assumed"))
            {
                read.Input(name).ShouldBeJson(value.Element.GetRawText());
            }
        }
    }

    [Test]
    public void DipShift_OnTheStraightReplicas_AcceptsOneBandAndNothingElse()
    {
        TestCase[] dipped = [.. All.Cases.Take(62).Where(each => GroundDips.Find(Effect(each)).Count > 0)];
        dipped.Length.ShouldBe(44);
        var wrong = new List<string>();
        foreach (TestCase testCase in dipped)
        {
            double[] effect = Effect(testCase);
            foreach ((int first, int last) in GroundDips.Find(effect))
            {
                void Expect(bool passes, string change, Func<int, double> deviation)
                {
                    Level expected = testCase.Main.Expected.Levels["Leq24h"];
                    var answered = Level.PartialSpectrum(
                        expected.Values.Select((level, band) => level + (band >= first && band <= last ? deviation(band) : 0)));
                    Check check = Judge.Quantity(null, testCase.Main.Rule.For("Leq24h"), null, expected, answered, effect);
                    wrong.AddRange(check.Verdict == Verdict.Pass == passes
                        ? []
                        : [$"{testCase.Id}, bands {first} to {last}: {change}"]);
                }

                foreach (int sign in new[] { -1, 1 })
                {
                    foreach (double shift in new[] { 0.5, 1, 2 })
                    {
                        Expect(shift <= 1, $"shift {sign * shift}", band =>
                            GroundDips.At(effect, band - (sign * shift)) - effect[band]);
                    }

                    Expect(false, $"offset {2 * sign}", _ => 2 * sign);
                    for (int lone = first; lone <= last; lone++)
                    {
                        Expect(false, $"band {lone} off by {3 * sign}", band => band == lone ? 3 * sign : 0);
                    }
                }

                Expect(false, "half filled", band => Math.Max(0, Math.Min(effect[first], effect[last]) - effect[band]) / 2);
            }
        }

        wrong.ShouldBeEmpty();
    }

    private static double[] Effect(TestCase testCase) =>
        [.. testCase.Main.Expected.Levels["dL"].Values.Select(value => value!.Value)];
}
