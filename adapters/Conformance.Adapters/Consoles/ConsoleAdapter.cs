using System.Collections.Concurrent;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>A <c>console:</c> program, and the question of whether it reads all that a case has. Thread-safe.</summary>
/// <remarks>For catalogues and extensions that is settled by experiment, from the program's own answers alone.</remarks>
internal sealed class ConsoleAdapter(ConsoleProgram program) : IAdapter
{
    private const double ProbeGain = 10;

    private readonly ConcurrentDictionary<string, bool> kindsReadFromFolder = new();
    private readonly ConcurrentDictionary<string, bool> extensionsRead = new();

    public AdapterInfo Info => program.Info;

    public Answer Calculate(Request request, CancellationToken cancellation)
    {
        if (SourceFormat.All.FirstOrDefault(format => format.Method == request.Method) is not { } format)
        {
            return Answer.Unsupported($"A console program calculates only {string.Join(" and ", Info.Methods!)}.");
        }

        try
        {
            var input = new JsonField(request.Input, null, "input");
            JsonField? catalogue = input.Optional("catalogue");

            // A fault in the case is an error, whatever the program supports.
            _ = (format.Input(input), catalogue is null ? null : format.Catalogues(catalogue, gain: 0));
            foreach (Extension extension in format.Extensions.Where(extension => extension.IsUsedBy(input)))
            {
                if (UnlessRead(format, extension, cancellation) is { } refusal)
                {
                    return refusal;
                }
            }

            return catalogue is null
                ? Call(format, input, 0, cancellation)
                : WithCatalogue(format, input, catalogue, cancellation);
        }
        catch (Exception refusal) when (refusal is InputException or ArgumentException)
        {
            return Answer.Error($"The case cannot be written as the reference program's XML: {refusal.Message}");
        }
    }

    /// <summary>The case's answer if the program has not shown that it reads the extension; otherwise null.</summary>
    private Answer? UnlessRead(SourceFormat format, Extension extension, CancellationToken cancellation)
    {
        string lacking = $"The case has {extension.Name}, which the reference program's XML cannot carry";
        if (!extensionsRead.TryGetValue(extension.Name, out bool isRead))
        {
            Answer one = Call(format, Json.Parse(extension.One, "probe"), 0, cancellation);
            Answer other = one.ErrorMessage is null ? Call(format, Json.Parse(extension.Other, "probe"), 0, cancellation) : one;
            if (other.ErrorMessage is not null)
            {
                return cancellation.IsCancellationRequested
                    ? other
                    : Answer.Unsupported($"{lacking}, and the program fails on a trial of it.").WithLog(other.Log);
            }

            isRead = extensionsRead[extension.Name] = !AreSame(one, other);
        }

        return isRead ? null : Answer.Unsupported($"{lacking}, and in a trial it made no difference to the program's result.");
    }

    private Answer Call(SourceFormat format, JsonField input, double gain, CancellationToken cancellation) => program.Call(
        format,
        input,
        input.Optional("catalogue") is { } own ? Array.ConvertAll(format.Catalogues(own, gain), ConsoleProgram.ToFile) : null,
        cancellation);

    private Answer WithCatalogue(SourceFormat format, JsonField input, JsonField catalogue, CancellationToken cancellation)
    {
        if (format.LackingRecord(input, catalogue) is { } lacking)
        {
            return Answer.Unsupported($"A console program takes whole catalogues, and the case's own lacks {lacking}.");
        }

        Answer answer = Call(format, input, 0, cancellation);
        if (kindsReadFromFolder.ContainsKey(format.Kind) || cancellation.IsCancellationRequested)
        {
            return answer;
        }

        if (answer.ErrorMessage is not null)
        {
            // It may have failed on ids that its own catalogues lack, or it may just have failed.
            return SurvivesBrokenCatalogues(format, cancellation)
                ? Ignored("it calculates even with unreadable ones there", answer)
                : answer;
        }

        Answer louder = Call(format, input, ProbeGain, cancellation);
        if (louder.ErrorMessage is null && AreSame(louder, answer))
        {
            return Ignored($"its result stays the same when every sound power in them is raised by {ProbeGain} dB", answer);
        }

        if (louder.ErrorMessage is null)
        {
            kindsReadFromFolder[format.Kind] = true;
        }

        return answer;
    }

    private bool SurvivesBrokenCatalogues(SourceFormat format, CancellationToken cancellation) => program.Call(
        format,
        Json.Parse(format.PlainInput, "probe"),
        Array.ConvertAll(format.CatalogueFiles, _ => "<unreadable"u8.ToArray()),
        cancellation).ErrorMessage is null;

    private static bool AreSame(Answer one, Answer other) => one.Levels["Lw"].Values.SequenceEqual(other.Levels["Lw"].Values);

    private static Answer Ignored(string evidence, Answer answer) => Answer
        .Unsupported($"The case has its own catalogues, and the program does not read those in its working folder: {evidence}.")
        .WithLog(answer.Log);
}
