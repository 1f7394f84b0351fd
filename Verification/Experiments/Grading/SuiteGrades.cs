using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>A folder of somebody's answers, graded against an exported <see cref="Suite"/>.</summary>
public sealed class SuiteGrades
{
    private const int MostShown = 20;

    private readonly Row[] rows;

    private SuiteGrades(Row[] rows) => this.rows = rows;

    /// <summary>Each market's name and grades. They are null where its answers are missing or cannot be read.</summary>
    public IReadOnlyList<(string Name, Grades? Grades)> Markets => [.. rows.Select(row => (row.Name, row.Grades))];

    /// <summary>Whether every market has answers that pass.</summary>
    public Verdict Passed => Verdicts.All(rows.Select(row => row.Passed));

    private IEnumerable<IGrouping<string, Row>> ByKind =>
        rows.SelectMany(row => row.Kinds.DefaultIfEmpty("none"), (row, kind) => (row, kind))
            .GroupBy(each => each.kind, each => each.row)
            .OrderBy(kind => kind.Key, StringComparer.Ordinal);

    /// <summary>Solves each market of the suite again, and grades the file of the same name among the answers. The time limit is for each market.</summary>
    /// <param name="suite">The folder that <see cref="Suite.Export"/> wrote.</param>
    /// <param name="answers">The folder of answers.</param>
    /// <param name="tolerance">As in <see cref="Grades.Of"/>.</param>
    /// <param name="isRelative">Whether the tolerance is a share of each market's extent.</param>
    /// <param name="options">How to compute.</param>
    /// <param name="progress">Hears how far the call has come.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="MarketFileException">The suite's index or one of its markets cannot be read.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static SuiteGrades Of(
        string suite,
        string answers,
        Rational tolerance,
        bool isRelative = false,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        (string Name, string[] Kinds, FirmCosts[] Firms, Distance Distance)[] index = ReadIndex(
            Path.Combine(suite, Suite.Index)
        );
        using Work work = new((options ?? new()) with { TimeLimit = null }, progress, cancellationToken);
        return new(work.Map("Grading", index.Length, at =>
            {
                (string name, string[] kinds, FirmCosts[] firms, Distance distance) = index[at];
                Game game = new(
                    MarketFile.Read(Path.Combine(suite, $"{name}.csv"), new() { Planar = true }).Market,
                    firms,
                    distance
                );
                string path = Path.Combine(answers, $"{name}.csv");
                try
                {
                    return File.Exists(path)
                        ? new Row(
                            name,
                            kinds,
                            Grades.Of(
                                game,
                                Grades.ReadAnswers(path, firms.Length),
                                isRelative ? tolerance * game.Market.Extent : tolerance,
                                (options ?? new()) with
                                {
                                    Threads = 1,
                                },
                                null,
                                cancellationToken
                            ),
                            null
                        )
                        : new(name, kinds, null, "there is no file of answers");
                }
                catch (MarketFileException fault)
                {
                    return new(name, kinds, null, fault.Message);
                }
            }));
    }

    /// <summary>Tables for a person.</summary>
    public Report ToReport()
    {
        Row[] failed = Array.FindAll(rows, row => row.Passed != Verdict.Yes);
        return new Report()
            .Table(
                ["Degeneracy", "Markets", "Passed", "Wrong answer", "Missed one", "No answers"],
                ByKind.Select(string[] (kind) => [kind.Key, .. Counts(kind).Select(count => Invariant($"{count}"))])
            )
            .Table(
                ["Not passed", "Why"],
                failed
                    .Take(MostShown)
                    .Select(string[] (row) => [PlainText.Printable(row.Name), row.Error ?? $"{row.Grades}"])
            )
            .Paragraph(
                failed.Length > MostShown ? Invariant($"… and {failed.Length - MostShown} more in the JSON.") : ""
            )
            .Paragraph(ToString());
    }

    /// <summary>The JSON of <c>location-game grade</c> for a suite.</summary>
    public string ToJson(int digits = Digits.Default) =>
        JsonOutput.Document(json =>
        {
            json.WriteObjects("kinds", ByKind, kind =>
            {
                json.WriteString("degeneracy", kind.Key);
                foreach (
                    (string name, int count) in ((string[])["markets", "passed", "wrong", "missed", "unanswered"]).Zip(
                        Counts(kind)
                    )
                )
                {
                    json.WriteNumber(name, count);
                }
            });
            json.WriteObjects("markets", rows, row =>
            {
                json.WriteString("name", row.Name);
                json.WriteVerdict("passed", row.Passed);
                json.WriteString("error", row.Error);
                row.Grades?.WriteFields(json, digits);
            });
        });

    /// <summary>The totals in one line.</summary>
    public override string ToString() =>
        Invariant($"{rows.Count(row => row.Passed == Verdict.Yes)} of {rows.Length} markets passed");

    private static int[] Counts(IEnumerable<Row> kind) =>
        [
            kind.Count(),
            kind.Count(row => row.Passed == Verdict.Yes),
            kind.Count(row => row.Grades?.Answers.Any(answer => !answer.IsNash) == true),
            kind.Count(row => row.Grades?.Missed.Count > 0),
            kind.Count(row => row.Grades is null),
        ];

    /// <summary>No cell of an index needs quotes.</summary>
    private static (string Name, string[] Kinds, FirmCosts[] Firms, Distance Distance)[] ReadIndex(string path)
    {
        static Rational[] Numbers(string cell) => Array.ConvertAll(cell.Split(' '), ExactNumber.Parse);
        try
        {
            string[][] lines = [.. File.ReadLines(path).Where(line => line.Length > 0).Select(line => line.Split(','))];
            return
            [
                .. from line in lines[1..]
                let cell = lines[0].Zip(line).ToDictionary()
                select (
                    Path.GetFileName(cell["name"]),
                    (string[])
                        [
                            .. cell["degeneracy"].Split(' ', StringSplitOptions.RemoveEmptyEntries),
                            .. cell["baseline_fails"] == "yes" ? [Degeneracy.BaselineFails] : Array.Empty<string>(),
                        ],
                    Numbers(cell["costs"])
                        .Zip(Numbers(cell["rates"]), (cost, rate) => new FirmCosts(cost, rate))
                        .ToArray(),
                    Distance.Parse(cell["distance"])
                ),
            ];
        }
        catch (Exception fault)
            when (fault
                    is IOException
                        or UnauthorizedAccessException
                        or FormatException
                        or ArgumentException
                        or KeyNotFoundException
            )
        {
            throw new MarketFileException(
                path,
                "this is missing, or is not as stress --export wrote it. Export the suite again."
            );
        }
    }

    private sealed record Row(string Name, string[] Kinds, Grades? Grades, string? Error)
    {
        public Verdict Passed => Grades?.Passed ?? Verdict.No;
    }
}
