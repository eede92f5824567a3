using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>Gathers one request's levels from the rows that give them.</summary>
internal sealed class AnswerDraft(RequestShape request)
{
    private readonly OrderedDictionary<string, (double Level, Row? From)[]> levels = [];
    private string? error;
    private Row? unsupported;

    public void MarkUnsupported(Row row) => unsupported ??= row;

    /// <summary>Takes the level in a cell. The band of a total is 0.</summary>
    public void Add(string quantity, int band, double level, Row row, int column)
    {
        if (!levels.TryGetValue(quantity, out (double Level, Row? From)[]? bands))
        {
            levels[quantity] = bands = new (double, Row?)[request.AxisOf(quantity)?.Values.Count ?? 1];
        }

        string Name() => request.AxisOf(quantity) is { } axis ? $"{quantity} at {axis.Label(band)}" : quantity;
        if (bands[band].From is { } first)
        {
            throw row.Error(column, $"duplicate: {Name()} of {request.Id} is already given in {first.Position}.");
        }

        bands[band] = (level, row with { Cells = [] });
        if (!double.IsFinite(level))
        {
            error ??= $"{Name()} is '{UserText.Truncate(row[column])}' in {row.Position}, which is not a finite level.";
        }
    }

    public Answer ToAnswer() => (error, unsupported) switch
    {
        (not null, _) => Answer.Error(error),
        (_, not null) when levels.Count > 0 =>
            throw new InputException(
                $"{unsupported.Table.Path}: {unsupported.Position}: {request.Id} is called unsupported, but has levels too."),
        (_, not null) => Answer.Unsupported($"The results file says so in {unsupported.Position}."),
        _ => Answer.FromLevels(new OrderedDictionary<string, Level>(levels.Select(each => KeyValuePair.Create(
            each.Key,
            request.AxisOf(each.Key) is null
                ? Level.Total(each.Value[0].Level)
                : Level.PartialSpectrum(each.Value.Select(band => band.From is null ? (double?)null : band.Level)))))),
    };
}
