using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Conformance.Adapters.Consoles;
using Conformance.Adapters.Protocol;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.DropIn;
using Conformance.Engine.PassBy.Signals;
using Conformance.Engine.Tests.PassBy;
using Conformance.Fuzz.Driving;
using Conformance.Methods.Tests.Nord2000.Workbooks;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Fuzz.Targets;

/// <summary>The engine's inputs: a request for each method, the CNOSSOS-EU XML files, and recordings.</summary>
internal static partial class EngineTargets
{
    private static readonly double[] Tone = [.. Enumerable.Range(0, 24).Select(at => Math.Sin(at) / 2)];

    public static Target[] All { get; } =
    [
        .. Examples.Engine.Info.Methods!.Select(method => new Target(
            $"calc-{method.Replace('/', '-')}", () => Inputs(method), (input, cancellation) =>
                Calculate(method, input, cancellation))),
        .. SourceFormat.All.Select(
            format => new Target($"xml-{format.Kind}", () => XmlInputs(format), input => RunSource(format, null, input))),
        .. SourceFormat.All.Select(
            format => new Target($"catalogue-{format.Kind}", () => Catalogues(format), input => UseCatalogues(format, input))),
        new("signal-wav", WavFiles, ReadWav),
        new("signal-ascii", AsciiFiles, input => AsciiFile.Read(Scratch.Write("signal.txt", input)).Checked("signal")),
        new(
            "signal-matlab",
            () => Directory.GetFiles("src/Conformance.Engine.Tests/PassBy/Fixtures", "*.mat").Select(File.ReadAllBytes),
            input => MatFile.Read(Scratch.Write("signal.mat", input)).Checked("signal")),
    ];

    // From the bundled cases, the schema's examples and the manual's.
    private static IEnumerable<byte[]> Inputs(string method)
    {
        string schema = $"schemas/methods/{method.Replace('/', '-')}.schema.json";
        IEnumerable<JsonElement> manual = Directory.GetFiles("docs", "*.md")
            .SelectMany(page => JsonBlock().Matches(File.ReadAllText(page)))
            .Select(block => block.Groups[1].Value)
            .Where(text => text.Contains($"\"method\": \"{method}\", \"input\"", StringComparison.Ordinal))
            .Select(text => FirstValue(text).GetProperty("input"));
        return Examples.Cases.Where(each => each.Method == method).Spread(28).Select(each => each.Main.Input)
            .Concat(Json.ReadFile(schema).List("examples", example => example.Element))
            .Concat(manual)
            .Select(input => Json.ToUtf8(input.WriteTo));
    }

    private static JsonElement FirstValue(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text));
        return JsonElement.ParseValue(ref reader);
    }

    private static void Calculate(string method, byte[] bytes, CancellationToken cancellation)
    {
        JsonElement input = Json.Parse(bytes, "input").Element;
        if (method == "passby/analysis" && JsonNode.Parse(Json.ToUtf8(input.WriteTo)) is JsonObject measurement)
        {
            measurement["folder"] = "testcases/passby/files";
            input = JsonSerializer.SerializeToElement(measurement);
        }

        Answer answer = Examples.Engine.Calculate(new Request("fuzz", method, input), cancellation);
        Messages.Reply(null, answer);
        if ((answer.ErrorMessage ?? answer.UnsupportedReason) is { } refusal)
        {
            // The engine's last guard names no field of the input, so it is no clear error.
            throw NotFinite().IsMatch(refusal) ? new ArithmeticException(refusal) : new InputException(refusal);
        }
    }

    private static IEnumerable<byte[]> XmlInputs(SourceFormat format) => Examples.Cases
        .Where(each => each.Method == format.Method && each.SuiteId == "cnossos-source-reference").Spread(12)
        .Select(each => Encoding.UTF8.GetBytes(format.Input(new JsonField(each.Main.Input, each.Id)).ToString()))
        .Append(File.ReadAllBytes($"native/examples/{format.Kind}.xml"));

    private static IEnumerable<byte[]> Catalogues(SourceFormat format) =>
    [
        Bundle.Of(format.CatalogueFiles.Zip(
            format.Catalogues(Json.ReadFile($"src/Conformance.Engine/Data/cnossos/{format.Kind}-reference.json"), 0),
            (name, root) => (name, root.ToString()))),
    ];

    private static void UseCatalogues(SourceFormat format, byte[] input)
    {
        string folder = Scratch.EmptyFolder();
        foreach ((string name, byte[] bytes) in Bundle.Files(input).Where(file => format.CatalogueFiles.Contains(file.Name)))
        {
            File.WriteAllBytes(Path.Join(folder, name), bytes);
        }

        RunSource(format, folder, File.ReadAllBytes($"native/examples/{format.Kind}.xml"), input.Length);
    }

    // The length picks the edition, so that a stored input is always replayed with the same one.
    private static void RunSource(SourceFormat format, string? catalogues, byte[] input, int length = 0)
    {
        Edition[] editions = Enum.GetValues<Edition>();
        string path = Scratch.Write("in.xml", input);
        if (SourceProgram.For(
            format.Kind == "road", editions[(input.Length + length) % editions.Length], TextWriter.Null, TextWriter.Null)
            .Run(catalogues, path, Path.ChangeExtension(path, ".out.xml")) != SourceProgram.Success)
        {
            throw new InputException("The program gave its message.");
        }
    }

    private static IEnumerable<byte[]> WavFiles() =>
    [
        Wav.Bytes([Tone], 8000, 8), Wav.Bytes([Tone, Tone], 8000, 16), Wav.Bytes([Tone], 48000, 24, extensible: true),
        Wav.Bytes([Tone], 8000, 32, isFloat: true), Wav.Bytes([Tone, Tone], 8000, 64, isFloat: true, extensible: true),
        [
            .. "RF64"u8, 255, 255, 255, 255, .. "WAVEds64"u8, 28, 0, 0, 0, .. BitConverter.GetBytes(132L),
            .. BitConverter.GetBytes(48L),
            .. BitConverter.GetBytes(24L), 0, 0, 0, 0, .. Wav.Bytes([Tone], 8000, 16)[12..],
        ],
    ];

    private static void ReadWav(byte[] input)
    {
        using var file = new WavFile(Scratch.Write("signal.wav", input));
        Array.ForEach(file.Read([.. Enumerable.Repeat<double?>(1, file.Channels)]), signal => signal!.Checked("signal"));
    }

    private static IEnumerable<byte[]> AsciiFiles()
    {
        string table = "0.001\tA title\n" + string.Concat(Tone.Select(sample => $"{sample:F4}\n"));
        string[] texts = [table, table.Replace('.', ',').Replace("\n", ";;\r\n", StringComparison.Ordinal)];
        return texts.Select(Encoding.UTF8.GetBytes).Append([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(table)]);
    }

    [GeneratedRegex(@"```json\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex JsonBlock();

    [GeneratedRegex(@"^\S+ is (NaN|infinite)\.$")]
    private static partial Regex NotFinite();
}
