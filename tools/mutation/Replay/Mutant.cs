using System.Text.Json;

namespace Replay;

/// <summary>One entry of Stryker's report.</summary>
internal sealed record Mutant(int Id, string File, int Line, bool IsStatic, string Mutator, string Original, string Replacement)
{
    /// <summary>Those that compiled and that the configuration does not leave out.</summary>
    public static Mutant[] ReadAll(string report) =>
    [
        .. from file in JsonElement.Parse(System.IO.File.ReadAllBytes(report)).GetProperty("files").EnumerateObject()
           let lines = file.Value.GetProperty("source").GetString()!.Split('\n')
           from mutant in file.Value.GetProperty("mutants").EnumerateArray()
           where mutant.TryGetProperty("statusReason", out JsonElement reason) && $"{reason}".Contains("since filter")
           select Read(file.Name, lines, mutant),
    ];

    public override string ToString() => $"{Id}\t{File}:{Line}\t{Mutator}\t{Original}\t{Replacement}";

    private static Mutant Read(string file, string[] lines, JsonElement mutant)
    {
        int At(string end, string unit) => mutant.GetProperty("location").GetProperty(end).GetProperty(unit).GetInt32() - 1;
        string[] span = lines[At("start", "line")..(At("end", "line") + 1)];
        span[^1] = span[^1][..At("end", "column")];
        span[0] = span[0][At("start", "column")..];
        return new(
            int.Parse(mutant.GetProperty("id").GetString()!, null),
            file.Replace('\\', '/').Split("/src/")[^1].Split('/', 2)[1],
            At("start", "line") + 1,
            mutant.GetProperty("static").GetBoolean(),
            mutant.GetProperty("mutatorName").GetString()!,
            OneLine(string.Join(' ', span)),
            OneLine(mutant.GetProperty("replacement").GetString()!));
    }

    private static string OneLine(string code) =>
        string.Join(' ', code.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
