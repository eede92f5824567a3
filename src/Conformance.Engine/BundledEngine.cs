using Conformance.Engine.Cnossos.Propagation;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Imagine;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Engine.Nord2000.Road;
using Conformance.Engine.PassBy;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Engine;

/// <summary>The engine: every method behind the same interface as any other implementation. Thread-safe.</summary>
public sealed class BundledEngine : IAdapter
{
    private static readonly EngineMethod[] Methods =
    [
        .. RoadMethods.All, .. PathMethods.All, .. SourceMethods.All, .. PropagationMethods.All,
        .. PassByMethods.All, .. ImagineMethods.All,
    ];

    private readonly EngineOptions options;

    /// <summary>The engine with the recommended readings.</summary>
    public BundledEngine()
        : this(EngineOptions.Default)
    {
    }

    /// <summary>The engine with other readings, by option name.</summary>
    /// <exception cref="ArgumentException">An option or its value is not known.</exception>
    public BundledEngine(IReadOnlyDictionary<string, string> options)
        : this(Choose(options))
    {
    }

    internal BundledEngine(EngineOptions options)
    {
        this.options = options;
        Info = new("Conformance bundled engine", ProductVersion.Text, [.. Methods.Select(method => method.Name)])
        {
            Settings = options.Chosen,
        };
    }

    /// <inheritdoc/>
    public AdapterInfo Info { get; }

    internal static IReadOnlyList<EngineOption> Options { get; } = [.. RoadMethods.Options, .. SourceMethods.Options];

    /// <summary>Answers one request. Impossible input gives an error answer that names the field.</summary>
    public Answer Calculate(Request request, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (Array.Find(Methods, method => method.Name == request.Method) is not { } known)
        {
            string advice = Spelling.DidYouMean(request.Method, Info.Methods!);
            return Answer.Unsupported($"The engine has no method '{UserText.Truncate(request.Method)}'.{advice}");
        }

        try
        {
            return AnswerJson.RequireFinite(known.Calculate(new JsonField(request.Input, null, "input"), options, cancellation));
        }
        catch (InputException refusal)
        {
            return Answer.Error(refusal.Message);
        }
    }

    private static EngineOptions Choose(IReadOnlyDictionary<string, string> options)
    {
        try
        {
            return new EngineOptions(options, Options);
        }
        catch (InputException refusal)
        {
            throw new ArgumentException(refusal.Message, nameof(options), refusal);
        }
    }
}
