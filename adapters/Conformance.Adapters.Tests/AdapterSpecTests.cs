using Conformance.Adapters.Processes;
using Conformance.Methods;
using Conformance.Model.IO;

namespace Conformance.Adapters.Tests;

internal sealed class AdapterSpecTests
{
    [TestCase("result:a.csv", "Did you mean 'results'?")]
    [TestCase(@"C:\runs\a.xlsx", @"Did you mean 'results:C:\runs\a.xlsx'?")]
    [TestCase("Acme.dll", "Did you mean 'plugin:Acme.dll'?")]
    [TestCase("process: ", "write process:COMMAND")]
    [TestCase("process:run \"a b", "\" that is not closed")]
    [TestCase("bundled:edition", "as name=value")]
    [TestCase("bundled:edition=2020", "not '2020'")]
    [TestCase("bundled:edition=2015,edition=2021", "as both")]
    [TestCase("results:none.csv", "none.csv: no such file")]
    public void Parse_WrongSpec_SaysWhatToWrite(string spec, string message) =>
        Should.Throw<InputException>(() => AdapterSpec.Parse(spec, new(AllFamilies.List), Assert.Fail))
            .Message.ShouldContain(message);

    [Test]
    public void Parse_EngineOption_IsInTheProductsSettings() =>
        AdapterSpec.Parse("Bundled: Edition = 2021", new(AllFamilies.List), Assert.Fail).Start(default).Info.Settings["edition"]
            .ShouldBe("2021");

    [TestCase("  a  b\tc ", "a|b|c")]
    [TestCase(
        @"""C:\Program Files\Acme\run.exe"" ""C:\work\"" \\host\share",
        @"C:\Program Files\Acme\run.exe|C:\work\|\\host\share")]
    [TestCase(@"C:\Users\O'Brien\a.exe 'b ""c""' --name='d e' --x=""f g""", @"C:\Users\O'Brien\a.exe|b ""c""|--name=d e|--x=f g")]
    [TestCase("a \"\" $HOME *.py ; rm", "a||$HOME|*.py|;|rm")]
    public void Split_Command_GivesItsWordsUnexpanded(string command, string words)
    {
        var split = CommandLine.Split(command);

        string.Join('|', split.Arguments.Prepend(split.Program)).ShouldBe(words);
    }
}
