using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Rules;

/// <summary>Judges a case: a pure function of its expected levels, its limits and the answers.</summary>
internal static class Judge
{
    /// <param name="testCase">The case.</param>
    /// <param name="answers">In the order of the case's requests; those that were not asked are left off the end.</param>
    /// <param name="facadeCorrection">The dB that the receiver's own façade adds, for the rules that take that off.</param>
    public static Judgement Case(TestCase testCase, IReadOnlyList<Answer> answers, double facadeCorrection = 0)
    {
        if (answers.Select(AnswerJson.RequireFinite).FirstOrDefault(answer => answer.ErrorMessage is not null) is { } failed)
        {
            return new(Verdict.Error, failed.ErrorMessage, []);
        }

        var checks = new List<Check>();
        string? unsupported = null;
        foreach ((int index, CaseRequest caseRequest) in testCase.Requests.Index())
        {
            Answer? answer = answers.ElementAtOrDefault(index);
            if (caseRequest.Rule.Tolerances.Any(tolerance => tolerance.Role == Role.Required))
            {
                unsupported ??= answer?.UnsupportedReason;
            }

            try
            {
                checks.AddRange(Levels(testCase, caseRequest, answer, facadeCorrection));
                checks.AddRange(PathChecks.Of(caseRequest, answer));
            }
            catch (InputException wrongShape)
            {
                return new(Verdict.Error, $"Wrong shape: {wrongShape.Message}", []);
            }
        }

        return unsupported is not null ? new(Verdict.Unsupported, unsupported, []) : Conclude(checks, asked: answers.Count > 0);
    }

    /// <summary>Compares one quantity, band by band.</summary>
    /// <exception cref="InputException">The answer has another shape than the reference.</exception>
    public static Check Quantity(
        string? request, Tolerance tolerance, Axis? axis, Level expected, Level? answered, IReadOnlyList<double>? effect = null)
    {
        if (answered is not null && Shape(answered) != Shape(expected))
        {
            throw new InputException($"{tolerance.Quantity} must be {Shape(expected)}, not {Shape(answered)}.");
        }

        answered = answered?.Values.All(value => value is null) == true ? null : answered;
        bool judged = tolerance.Role == Role.Required || (tolerance.Role == Role.Optional && answered is not null);
        var bands = new List<BandCheck>(expected.Values.Count);
        for (int index = 0; index < expected.Values.Count; index++)
        {
            if (expected.Values[index] is { } reference)
            {
                double? value = answered?.Values[index];
                Verdict? verdict = !judged ? null : value is null ? Verdict.Missing : tolerance.Judge(value.Value - reference);
                bands.Add(new BandCheck(index, reference, value, verdict));
            }
        }

        IReadOnlyList<DipShift> shifts =
            judged && effect is not null ? GroundDips.Accept(effect, bands, tolerance.Pass!.Value) : [];
        bands = bands.ConvertAll(band =>
            shifts.Any(shift => shift.Covers(band.Index)) ? band with { Verdict = Verdict.Pass } : band);
        return new Check
        {
            Request = request,
            Tolerance = tolerance,
            Axis = axis,
            Expected = expected,
            Answered = answered,
            Verdict = bands.Max(band => band.Verdict),
            Bands = bands,
            DipShifts = shifts,
        };
    }

    /// <summary>Compares each level that one request expects.</summary>
    /// <exception cref="InputException">The answer has another shape than the reference.</exception>
    public static IEnumerable<Check> Levels(TestCase testCase, CaseRequest caseRequest, Answer? answer, double facadeCorrection)
    {
        double correction = caseRequest.Rule.TakesFacadeCorrection == true ? facadeCorrection : 0;
        IReadOnlyDictionary<string, Level> expected = caseRequest.Expected.Levels;
        foreach ((string quantity, Level reference) in expected)
        {
            Tolerance tolerance = caseRequest.Rule.For(quantity);
            double[]? effect = tolerance.DipShift && reference.IsSpectrum
                ? PropagationEffect.Of(reference, expected.GetValueOrDefault(PropagationEffect.Quantity), testCase.SoundPower)
                : null;
            Level? answered = answer?.Levels.GetValueOrDefault(quantity)?.Plus(-correction);
            yield return Quantity(caseRequest.Name, tolerance, testCase.AxisOf(quantity, reference), reference, answered, effect);
        }
    }

    private static Judgement Conclude(List<Check> checks, bool asked)
    {
        // With nothing judged there is nothing to pass.
        Verdict verdict = checks.Max(check => check.Verdict) ?? Verdict.Missing;
        string causes = string.Join('\n', checks
            .Where(check => check.Verdict > Verdict.Pass || check.DipShifts.Count > 0)
            .OrderByDescending(check => check.Verdict)
            .Select(check => check.Describe()));
        return new(verdict, !asked ? "The run stopped before this case." : causes.Length > 0 ? causes : null, checks);
    }

    private static string Shape(Level level) =>
        level.IsSpectrum ? $"a list of {Words.Plural(level.Values.Count, "band")}" : "one number";
}
