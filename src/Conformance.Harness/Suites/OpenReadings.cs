using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>A point that a method's text leaves open, and the ways to read it.</summary>
internal sealed record OpenReading(string Name, IReadOnlyList<string> Choices);

/// <summary>Some open readings. Their combinations are numbered from 0, with the last reading changing fastest.</summary>
internal sealed class OpenReadings(IReadOnlyList<OpenReading> all)
{
    public const int MaxCombinations = 4096;

    public IReadOnlyList<OpenReading> All => all;

    /// <summary>How many combinations there are, or one more than the limit if there are too many.</summary>
    public int Count { get; } =
        all.Aggregate(1, (count, reading) => (int)Math.Min((long)count * reading.Choices.Count, MaxCombinations + 1));

    /// <summary>The readings that any of a suite's cases depends on, in the order that they first appear.</summary>
    /// <exception cref="InputException">Cases disagree on a reading's choices, or there are too many.</exception>
    public static OpenReadings Of(IEnumerable<TestCase> cases)
    {
        var found = new OrderedDictionary<string, OpenReading>();
        foreach (TestCase testCase in cases)
        {
            foreach (OpenReading reading in testCase.Readings?.Open.All ?? [])
            {
                if (found.TryAdd(reading.Name, reading) && new OpenReadings(found.Values).Count > MaxCombinations)
                {
                    throw new InputException(
                        $"{testCase.Id}: with its readings, the suite has more than {MaxCombinations} combinations.");
                }

                if (!found[reading.Name].Choices.SequenceEqual(reading.Choices))
                {
                    throw new InputException(
                        $"{testCase.Id}: the reading '{reading.Name}' must have the choices that it has in earlier cases, "
                        + $"in their order: {Words.List(found[reading.Name].Choices)}.");
                }
            }
        }

        return new(found.Values);
    }

    /// <summary>For each combination, the number of the same choices among <paramref name="some"/> of these readings.</summary>
    public int[] NumbersIn(OpenReadings some)
    {
        int[] numbers = [0];
        foreach (OpenReading reading in all)
        {
            int step = some.StepOf(reading.Name);
            int choices = reading.Choices.Count;
            var longer = new int[numbers.Length * choices];
            for (int index = 0; index < longer.Length; index++)
            {
                longer[index] = numbers[index / choices] + (index % choices * step);
            }

            numbers = longer;
        }

        return numbers;
    }

    /// <summary>Each reading's choice in a combination.</summary>
    public IEnumerable<ReadingChoice> ChoicesOf(int combination) => all.Select(reading =>
        new ReadingChoice(reading, reading.Choices[combination / StepOf(reading.Name) % reading.Choices.Count]));

    /// <summary>Such as "mean=energies, axis=log".</summary>
    public string Describe(int combination) => string.Join(", ", ChoicesOf(combination));

    // How far the number moves with a reading's next choice; 0 for a reading that is not here.
    private int StepOf(string name)
    {
        int step = 1;
        for (int index = all.Count - 1; index >= 0; index--)
        {
            if (all[index].Name == name)
            {
                return step;
            }

            step *= all[index].Choices.Count;
        }

        return 0;
    }
}

/// <summary>One way to read one open point.</summary>
internal sealed record ReadingChoice(OpenReading Reading, string Choice)
{
    public override string ToString() => $"{Reading.Name}={Choice}";
}
