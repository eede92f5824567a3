using Conformance.Model;

namespace Conformance.Exchange.Results;

/// <summary>Answers from a results file that has been read. A request with no rows gets no levels, and so is missing.</summary>
internal sealed class ResultsAdapter(AdapterInfo info, IReadOnlyDictionary<string, Answer> answers) : IAdapter
{
    private static readonly Answer Nothing = Answer.FromLevels(new Dictionary<string, Level>());

    public AdapterInfo Info => info;

    public IReadOnlyDictionary<string, Answer> Answers => answers;

    public Answer Calculate(Request request, CancellationToken cancellation) => answers.GetValueOrDefault(request.Id, Nothing);
}
