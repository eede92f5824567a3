using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Conformance.Adapters.Consoles;
using Conformance.Adapters.Protocol;
using Conformance.Adapters.Serving;
using Conformance.Engine.Cnossos.Source.DropIn;
using Conformance.Exchange.Results;
using Conformance.Fuzz.Driving;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Methods.Tests.Nord2000.Workbooks;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Fuzz.Targets;

/// <summary>What another program writes: results files, the protocol's lines and a console's output.</summary>
internal static class AdapterTargets
{
    private static readonly Lazy<TestCase[]> Asked =
        new(() => [.. Examples.Cases.GroupBy(each => each.Method, (_, all) => all.Last())]);

    public static Target[] All { get; } =
    [
        new("results-csv", CsvFiles, ReadResults),
        new("results-file", () => Tables().Take(2).Select(Xls).Select(stream => XlsWriter.Compound(stream)), ReadResults),
        new("results-xls", () => Tables().Select(Xls), input => ReadResults(XlsWriter.Compound(input))),
        new("results-xlsx", () => Tables().Select(Xlsx).Select(Bundle.Unzip), input => ReadResults(Bundle.Zip(input))),
        new("protocol-handshake", () => [Messages.Identity(Examples.Engine.Info)],
            input => Messages.ReadIdentity(FirstLine(input))),
        new("protocol-answer", Replies, JudgeReply),
        new("request-file", RequestFiles, AnswerRequests),
        new("console-output", ConsoleOutputs, ReadConsoleOutput),
    ];

    // The long layout and the wide one.
    private static IEnumerable<object?[][]> Tables() => Asked.Value
        .Where(each => each.Method is "cnossos/road" or "cnossos/propagation" or "nord2000/straight")
        .SelectMany(testCase =>
        {
            (string Name, Level Level)[] levels = [.. testCase.Main.Expected.Levels.Select(each => (each.Key, each.Value))];
            IReadOnlyList<double> bands = testCase.Method == "nord2000/straight" ? Bands.Nord2000 : Bands.Octaves;
            IEnumerable<object?[]> narrow = levels.SelectMany(each => each.Level.Values.Zip(bands, (value, band) =>
                new object?[] { testCase.Id, each.Name, each.Level.IsSpectrum ? band : null, value }));
            IEnumerable<object?[]> wide = levels.Select(object?[] (each) =>
                [testCase.Id, each.Name, .. each.Level.IsSpectrum ? each.Level.Values.Prepend(null) : each.Level.Values]);
            return new object?[][][] { [["case", "quantity", "band", "value"], .. narrow],
                [["case", "quantity", "total", .. bands], .. wide] };
        });

    private static IEnumerable<byte[]> CsvFiles() => Tables()
        .Select(rows => string.Concat(rows.Select(row => $"{string.Join(',', row)}\n")))
        .SelectMany(text => new[] { text, text.Replace(',', ';').Replace('.', ','), $"\"A title\"\r\n{text.Replace(',', '\t')}" })
        .Select(Encoding.UTF8.GetBytes);

    private static byte[] Xls(object?[][] rows)
    {
        var draft = new Draft(WorkbookKind.Straight);
        DraftSheet sheet = draft.Add("Results");
        foreach ((int index, object?[] row) in rows.Index())
        {
            sheet.Set($"A{index + 1}", row);
        }

        return new XlsWriter().Stream(draft);
    }

    private static byte[] Xlsx(object?[][] rows)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Results").FirstCell().InsertData(rows);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void ReadResults(byte[] file) =>
        ResultsFile.Read(Scratch.Write("results", file), Examples.Catalogue, _ => { });

    private static Line FirstLine(byte[] input) =>
        new LineReader(new MemoryStream(input)).Next() ?? throw new InputException("No line.");

    private static IEnumerable<byte[]> Replies() => Asked.Value.Select(each => Messages.Reply(
        JsonSerializer.SerializeToElement(each.Id),
        Examples.Engine.Calculate(new Request(each.Id, each.Method, each.Main.Input)) is { ErrorMessage: null } answer
            ? answer
            : each.Main.Expected));

    private static void JudgeReply(byte[] input)
    {
        TestCase testCase = Array.Find(Asked.Value, each => input.AsSpan().IndexOf(Encoding.UTF8.GetBytes(each.Id)) >= 0)
            ?? Asked.Value[0];
        Answer answer = Messages.ReadReply(FirstLine(input), new Request(testCase.Id, testCase.Method, testCase.Main.Input));
        RunRecord frame = Examples.Run(Examples.Catalogue.Find(testCase.SuiteId)!.Info, [testCase], 0);
        Examples.MustSucceed(() => RecordWriter.Write(
            Stream.Null,
            new RunRecord(
                AllFamilies.List,
                frame.Product, frame.Selections, [frame.Suites[0].Info], [new CaseRecord(testCase, [answer], 0, frame.Timing)])
            {
                Timing = frame.Timing,
            }));
    }

    private static IEnumerable<byte[]> RequestFiles()
    {
        const string Line =
            """{"id": "a", "method": "cnossos/road", "input": {"traffic": [{"category": "1", "Q": 1000, "v": 70}]}}""";
        string laidOut = Line.Replace(" \"", "\n\"", StringComparison.Ordinal);
        string[] texts = [$"{Line}\n\n{Line}\r\n", $"[{Line},\n{Line}]", $"// Two\n{laidOut}\n{laidOut}"];
        return texts.Select(Encoding.UTF8.GetBytes)
            .Append([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(texts[0])]);
    }

    private static void AnswerRequests(byte[] input)
    {
        var responder = new Responder(Examples.Engine, Outcome.Invalid);
        Response[] responses = [.. RequestFile.Requests(new LineReader(new MemoryStream(input))).Select(responder.Respond)];
        if (responses.MaxBy(response => response.Outcome) is { Outcome: >= Outcome.Invalid } worst)
        {
            throw worst.Outcome == Outcome.Broken ? new InvalidOperationException(worst.Message) : new InputException(
                worst.Message!);
        }
    }

    private static IEnumerable<byte[]> ConsoleOutputs() => SourceFormat.All.Select(format =>
    {
        string folder = Scratch.EmptyFolder();
        format.Input(Json.Parse(format.PlainInput, "input")).Save(Path.Join(folder, "in.xml"));
        SourceProgram.For(format.Kind == "road", Engine.Cnossos.Source.Edition.Reference, TextWriter.Null, TextWriter.Null)
            .Run(null, Path.Join(folder, "in.xml"), Path.Join(folder, "out.xml"));
        return Bundle.Of(
        [
            (format.Kind, File.ReadAllText(Path.Join(folder, "out.xml"))),
            ("csv", File.ReadAllText(Path.Join(folder, "out.csv"))),
        ]);
    });

    private static void ReadConsoleOutput(byte[] input)
    {
        if (Bundle.Files(input).ToArray() is not [var xml, var csv])
        {
            throw new InputException("Not two files.");
        }

        SourceFormat format = SourceFormat.All[xml.Name == "road" ? 0 : 1];
        Scratch.Write("out.csv", csv.Bytes);
        ConsoleOutput.Read(Scratch.Write("out.xml", xml.Bytes), format, Json.Parse(format.PlainInput, "input"));
    }
}
