using System.Text.Json;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests;

internal sealed class InputProblemsTests
{
    private static readonly Dictionary<string, Level> Levels = new() { ["L"] = Level.Total(40) };

    [Test]
    public void Collect_ListsEveryError_AndNoneThatFollowsFromAnother() =>
        Errors("""{"houses": [{"height": 5}, {"hieght": 5, "floors": -1}, 7, {}], "colour": 1, "t0": "warm"}""").ShouldBe(
        [
            "input.colour: is not a known field. The fields here are: houses, t0.",
            "input.houses[1].hieght: is not a known field. Did you mean 'height'?",
            "input.houses[1].floors: must be from 0 to 9, not -1.",
            "input.houses[2]: must be an object, not 7.",
            "input.houses[3].height: is missing.",
            "input.t0: must be a number, not \"warm\".",
        ]);

    [Test]
    public void Collect_ManyErrorsOfOneKind_LeaveRoomForAnother()
    {
        string[] errors = Errors($$"""{"houses": [{{string.Join(',', Enumerable.Repeat("{}", 80))}}], "t0": 99}""");

        errors.Length.ShouldBe(MessageList.MaxOfAKind + 2);
        errors[^2..].ShouldBe(["input.t0: must be from -60 to 60, not 99.", "30 more errors are not listed."]);
    }

    [Test]
    public void Collect_EndlessErrors_StopsEarly() =>
        Errors($$"""{"houses": [{{string.Join(',', Enumerable.Repeat("1", 50_000))}}], "t0": 99}""")[^1]
            .ShouldBe("9950 more errors are not listed.");

    [Test]
    public void Collect_AddsEachWarningOnce_AndKeepsTheAnswersOwnDetails()
    {
        Answer answer = InputProblems.Collect(problems =>
        {
            problems.Warn(new(() => "screens[0]"), $"is {1.5} m under the ground.");
            problems.Warn(new(() => "screens[0]"), $"is {1.5} m under the ground.");
            return Answer.FromLevels(Levels, JsonElement.Parse("""{"edition": "2021", "warnings": ["First."]}"""));
        });

        answer.Details!.Value.GetRawText()
            .ShouldBe("""{"warnings":["First.","screens[0]: is 1.5 m under the ground."],"edition":"2021"}""");
    }

    [Test]
    public void Collect_WithoutWarnings_AddsNoDetails() =>
        InputProblems.Collect(_ => Answer.FromLevels(Levels)).Details.ShouldBeNull();

    private static string[] Errors(string json) => Should.Throw<InputException>(() => InputProblems.Collect(problems =>
    {
        var input = new FieldReader(new(JsonElement.Parse(json), null, "input"), problems, "houses", "t0");
        double[] heights = input.List("houses", item =>
        {
            var house = new FieldReader(item, problems, "height", "floors");
            return house.Number("height", 0, 100) + (house.OptionalNumber("floors", 0, 9) ?? 0);
        });
        input.Number("t0", -60, 60);
        heights.ShouldAllBe(height => height == 5);
        problems.ThrowIfErrors();
        throw new InputException("A check that needs every part.");
    })).Message.Split('\n');
}
