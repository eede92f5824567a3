using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>One of the four workbooks, read and checked: the cases that are certain, and the problems of the others.</summary>
internal sealed class Workbook
{
    private readonly string suiteId;
    private readonly List<TestCase> cases = [];
    private readonly List<string> caveats = [];
    private readonly OrderedDictionary<string, List<string>> problems = [];

    /// <param name="kind">Which of the four it is.</param>
    /// <param name="fileName">Its name, without a folder.</param>
    /// <param name="bytes">Its content.</param>
    /// <param name="suiteId">How its cases' ids begin.</param>
    /// <exception cref="InputException">It is no Excel workbook.</exception>
    public Workbook(WorkbookKind kind, string fileName, byte[] bytes, string suiteId = WorkbookSuite.Id)
    {
        string sha256 = InputFile.Sha256(bytes);
        (Kind, this.suiteId) = (kind, suiteId);
        Book = Book.Read(fileName, bytes);
        Edition = Edition.Of(kind, fileName, sha256, Book);
        File = new ReferenceFile(fileName, sha256, IsPractice ? null : Edition.Name);
        try
        {
            kind.Read(this);
        }
        catch (InputException problem)
        {
            AddProblem(problem, kind.CaseNames);
        }
    }

    public WorkbookKind Kind { get; }

    public Book Book { get; }

    public Edition Edition { get; }

    public ReferenceFile File { get; }

    public IReadOnlyList<TestCase> Cases => cases;

    /// <summary>What was odd or had to be assumed, with every level and input still certain. Each cause comes once.</summary>
    public IReadOnlyList<string> Caveats =>
    [
        .. caveats,
        .. Book.Sheets.SelectMany(sheet => sheet.Caveats).Distinct().GroupBy(caveat => caveat.Cause).Select(same =>
            $"{File.Name}, {Words.List(same.Select(Place), 3)}: {same.Key}"),
    ];

    public IReadOnlyList<Problem> Problems => [.. problems.Select(problem => new Problem(problem.Key, problem.Value))];

    private bool IsPractice => suiteId == PracticeSuite.Id;

    public void AddCaveat(string caveat) => caveats.Add(caveat);

    /// <summary>Reads each case from its sheet. A problem costs only the cases that meet it.</summary>
    /// <param name="read">Takes a sheet and one of <see cref="WorkbookKind.CaseNames"/>.</param>
    public void ReadCases(Func<Sheet, string, TestCase> read)
    {
        static string SheetName(string caseName) => caseName.Split('/')[0];
        ILookup<string, Sheet> sheets = CaseSheets.Find(Book, [.. Kind.CaseNames.Select(SheetName).Distinct()]);
        foreach (string name in Kind.CaseNames)
        {
            try
            {
                Sheet[] found = [.. sheets[SheetName(name)]];
                TestCase testCase = found.Length > 0
                    ? read(found[0], name)
                    : throw Book.Error($"there is no sheet '{SheetName(name)}'.");
                foreach (Sheet other in found.Skip(1))
                {
                    other.AddCaveat(Substance(read(other, name)) == Substance(testCase)
                        ? "it repeats another sheet."
                        : throw other.Error(
                            $"its case is also on the sheet '{UserText.Truncate(found[0].Name)}', and the two differ."));
                }

                cases.Add(testCase);
            }
            catch (InputException problem)
            {
                AddProblem(problem, [name]);
            }
        }
    }

    /// <summary>
    /// A case with this workbook's provenance. <paramref name="name"/> is one of <see cref="WorkbookKind.CaseNames"/>.
    /// </summary>
    public TestCase Case(
        string name, string title, Sheet sheet, Action<Utf8JsonWriter> writeInput, OrderedDictionary<string, Level> expected,
        Rule rule) => new()
        {
            Id = Kind.CaseId(suiteId, name),
            Title = title,
            Group = Kind.Title[0] + Kind.Title[1..].ToLowerInvariant(),
            Method = Kind.Method,
            Provenance = IsPractice ? Provenance.Derived : Provenance.UserSupplied,
            Source = $"{File.Name}, sheet '{UserText.Truncate(sheet.Name)}'"
                + (IsPractice
                    ? " (practice levels, not the publisher's)"
                    : Edition.IsReplica ? " (a replica, not the published values)" : ""),
            Origin = IsPractice ? null : File,
            Requests = [new CaseRequest(null, Json.BuildObject(writeInput), Answer.FromLevels(expected), rule)],
        };

    private static string Place(Caveat caveat) =>
        $"sheet '{UserText.Truncate(caveat.Sheet.Name)}'{(caveat.Address is null ? "" : $" cell {caveat.Address}")}";

    private static string Substance(TestCase testCase) =>
        Json.BuildObject(writer => CaseWriter.WriteProperties(writer, testCase with { Title = "", Source = "" })).GetRawText();

    private void AddProblem(InputException problem, IEnumerable<string> caseNames)
    {
        foreach (string message in problem.Message.Split('\n'))
        {
            problems.TryAdd(message, []);
            problems[message].AddRange(caseNames.Select(name => Kind.CaseId(suiteId, name)));
        }
    }
}
