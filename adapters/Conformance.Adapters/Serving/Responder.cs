using System.Text.Json;
using Conformance.Adapters.Protocol;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Serving;

/// <summary>How a request ended, from the best to the worst.</summary>
internal enum Outcome
{
    Answered,
    Unsupported,
    Invalid,

    /// <summary>The engine threw, which is a fault of ours.</summary>
    Broken,
}

/// <summary>An answer line, and why it has no levels if it has none.</summary>
/// <param name="Message">One problem a line, each with its place.</param>
internal sealed record Response(byte[] Bytes, Outcome Outcome, string? Message = null)
{
    /// <summary>The answer's warnings, each with the request's line.</summary>
    public string[] Warnings { get; init; } = [];
}

/// <summary>Answers request lines with an engine. Whatever a line holds, it gets exactly one line back.</summary>
/// <param name="engine">Must be thread-safe if this is to be.</param>
/// <param name="unknownMethod">What a method that the engine does not list counts as.</param>
internal sealed class Responder(IAdapter engine, Outcome unknownMethod)
{
    public Response Respond(Line line)
    {
        JsonElement? id = null;
        string place = $"line {line.Number}";
        try
        {
            if (line.IsTooLong)
            {
                throw new InputException($"{place}: {Line.TooLong}.");
            }

            JsonField request = Json.Parse(line.Bytes.Span, place);
            id = request.Optional("id")?.Element;
            return Calculate(id, request) switch
            {
                { ErrorMessage: { } error } =>
                    Refuse(id, Outcome.Invalid, $"{place}: {error.Replace("\n", $"\n{place}: ", StringComparison.Ordinal)}"),
                { UnsupportedReason: { } reason } answer =>
                    new(Messages.Reply(id, answer), Outcome.Unsupported, $"{place}: {reason}"),
                var answer => new(Messages.Reply(id, answer), Outcome.Answered)
                {
                    Warnings = [.. answer.Warnings.Select(warning => $"{place}: {warning}")],
                },
            };
        }
        catch (InputException invalid)
        {
            return Refuse(id, Outcome.Invalid, invalid.Message);
        }
        catch (Exception fault)
        {
            return Refuse(
                id, Outcome.Broken, $"{place}: the engine failed with {fault.GetType().Name}: {fault.Message} Please report it.");
        }
    }

    private static Response Refuse(JsonElement? id, Outcome outcome, string message) =>
        new(Messages.Reply(id, Answer.Error(message)), outcome, message);

    private Answer Calculate(JsonElement? id, JsonField request)
    {
        // A case file is a request with more fields. In any other, a field that belongs inside the input must not go unseen.
        if (request.Optional("expected") is null)
        {
            request.Only("id", "method", "input");
        }

        string method = request["method"].Text();
        if (unknownMethod == Outcome.Invalid && engine.Info.Methods is { } methods && !methods.Contains(method))
        {
            throw request["method"].Error(
                $"there is no method '{UserText.Truncate(method)}'.{Spelling.DidYouMean(method, methods)}");
        }

        return engine.Calculate(new Request(id?.ToString() ?? "", method, request["input"].Element), CancellationToken.None);
    }
}
