using System.Diagnostics.CodeAnalysis;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Engine.Input;

/// <summary>Collects the errors and warnings of one input, so that one run reports them all. For one thread.</summary>
/// <remarks>
/// A part with an error is dropped, and the other parts are still checked. A check that needs every part, such as "there is no
/// road", comes after <see cref="ThrowIfErrors"/>, so that one error does not cause false ones.
/// </remarks>
internal sealed class InputProblems
{
    // An input with more is not a scene with slips in it, and each error takes time.
    private const int MaxErrors = 10_000;

    private readonly MessageList errors = new("error");
    private readonly MessageList warnings = new("warning");
    private InputException? refusal;

    /// <summary>How many errors there are so far. It tells whether a step added any.</summary>
    public int ErrorCount { get; private set; }

    public List<string> Warnings => warnings.Lines();

    /// <summary>Runs a calculation, and adds its warnings to the answer.</summary>
    /// <exception cref="InputException">Lists the errors, one a line, with any that the calculation threw.</exception>
    public static Answer Collect(Func<InputProblems, Answer> calculate)
    {
        var problems = new InputProblems();
        Answer? answer = problems.Try(() => calculate(problems));
        problems.ThrowIfErrors();
        return AnswerJson.WithWarnings(answer!, problems.Warnings);
    }

    /// <summary>Runs a step that gives no answer of its own, and adds its warnings to a list, also if it has errors.</summary>
    /// <exception cref="InputException">Lists the errors, one a line.</exception>
    public static T Collect<T>(List<string> warnings, Func<InputProblems, T> step)
    {
        var problems = new InputProblems();
        try
        {
            T? result = problems.Try(() => step(problems));
            problems.ThrowIfErrors();
            return result!;
        }
        finally
        {
            warnings.AddRange(problems.Warnings);
        }
    }

    /// <summary>Notes input that is used, but is probably not what was meant.</summary>
    public void Warn(InputPlace place, FormattableString cause) => Warn(place.Error(FormattableString.Invariant(cause)).Message);

    /// <param name="message">Starts with its place.</param>
    public void Warn(string message) => warnings.Add(message);

    /// <summary>Adds an error, or the list of them that another collection threw.</summary>
    public void Add(InputException error)
    {
        Array.ForEach(error.Message.Split('\n'), errors.Add);
        if (++ErrorCount >= MaxErrors)
        {
            ThrowIfErrors();
        }
    }

    /// <summary>Runs a step. If it throws an <see cref="InputException"/> or adds an error, the result is the default.</summary>
    public T? Try<T>(Func<T> step) => Try(static step => step(), step, out T? result) ? result : default;

    /// <summary>The same for a step with one argument, which needs no closure. False if it has an error.</summary>
    public bool Try<TPart, T>(Func<TPart, T> step, TPart part, [MaybeNullWhen(false)] out T result)
    {
        int before = ErrorCount;
        try
        {
            result = step(part);
            return ErrorCount == before;
        }
        catch (InputException error) when (error != refusal)
        {
            Add(error);
            result = default;
            return false;
        }
    }

    /// <summary>Runs a step on each part, and drops the parts that have an error.</summary>
    /// <remarks>Parts then change their indices, so a message names a part by its <see cref="InputPlace"/>.</remarks>
    public T[] Each<TPart, T>(TPart[] parts, Func<TPart, T> step)
    {
        var kept = new T[parts.Length];
        int count = 0;
        foreach (TPart part in parts)
        {
            if (Try(step, part, out T? result))
            {
                kept[count++] = result;
            }
        }

        return count == kept.Length ? kept : kept[..count];
    }

    /// <summary>Ends the checking if there are errors. No <c>Try</c> catches this.</summary>
    public void ThrowIfErrors()
    {
        if (ErrorCount > 0)
        {
            refusal = new(string.Join('\n', errors.Lines()));
            throw refusal;
        }
    }
}
