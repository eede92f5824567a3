using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;
using Conformance.Harness.Records;
using Conformance.Reports.Drawings;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>What each row of the map opens to.</summary>
/// <remarks>
/// The cases that matter most stand in the page, where they need no script. The others are the same markup, compressed in
/// batches that the script unpacks when one is opened: written out, 10,000 cases would be over 100 MB for the browser to parse.
/// </remarks>
internal sealed class CaseBodies
{
    public const int MaxWrittenOut = 200;
    private const int BatchSize = 25;

    private readonly RunRecord run;
    private readonly Outcomes outcomes;
    private readonly HashSet<string> writtenOut;
    private readonly ConcurrentDictionary<string, Body> bodies = new();
    private readonly byte[]?[] packs;

    public CaseBodies(RunRecord run)
    {
        this.run = run;
        outcomes = new Outcomes(run.Gate);
        writtenOut = [.. run.Findings().Concat(run.ByImportance().SelectMany(suite => suite.Cases))
            .Select(record => record.Id).Distinct().Take(MaxWrittenOut)];
        packs = new byte[(run.Cases.Count + BatchSize - 1) / BatchSize][];
    }

    public int Batches => packs.Length;

    /// <summary>Draws one batch; different ones may be drawn at once.</summary>
    public void Draw(int batch, Func<CaseRecord, CaseFigures> figuresOf)
    {
        using var packed = new MemoryStream();
        var body = new Markup();
        int count = 0;
        using (var pack = new StreamWriter(
            new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 2 }), new UTF8Encoding(false), 1 << 14))
        {
            foreach (CaseRecord record in run.Cases.Skip(batch * BatchSize).Take(BatchSize))
            {
                CaseDetails.Write(body, run, record, figuresOf(record), outcomes.Notes(record));
                if (writtenOut.Contains(record.Id))
                {
                    bodies[record.Id] = new("", body.Take());
                }
                else
                {
                    // One case a line: Markup writes a line end in others' text as an entity.
                    body.Raw("\n").MoveTo(pack);
                    bodies[record.Id] = new($" data-pack='{batch}' data-line='{count++}'", "");
                }
            }
        }

        packs[batch] = count > 0 ? packed.ToArray() : null;
    }

    public void WriteBody(TextWriter output, CaseRecord record)
    {
        (string attributes, string content) = bodies[record.Id];
        output.Write($"<div class='body'{attributes}>");
        output.Write(content);
        output.Write("</div>");
    }

    public void WritePacks(TextWriter output)
    {
        for (int batch = 0; batch < packs.Length; batch++)
        {
            if (packs[batch] is { } pack)
            {
                output.Write($"<script type='application/gzip' id='pack-{batch}'>{Convert.ToBase64String(pack)}</script>\n");
            }
        }
    }

    private sealed record Body(string Attributes, string Content);
}
