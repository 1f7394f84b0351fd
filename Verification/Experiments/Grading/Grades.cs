using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>What one of somebody's answers is, within a tolerance.</summary>
public sealed class GradedAnswer
{
    internal GradedAnswer(IReadOnlyList<Point> sites, Equilibrium[] matches, Real? gain) =>
        (Sites, Matches, Gain) = (sites, matches, gain);

    /// <summary>The answer: a site for each firm.</summary>
    public IReadOnlyList<Point> Sites { get; }

    /// <summary>The entries within the tolerance, the Nash ones first.</summary>
    public IReadOnlyList<Equilibrium> Matches { get; }

    /// <summary>Whether it matches a Nash entry.</summary>
    public bool IsNash => Matches is [{ Nash: Verdict.Yes }, ..];

    /// <summary>Whether the first entry that it matches has a segment or a polygon, of which the answer gives only one point.</summary>
    public bool IsPartOfSegment =>
        Matches is [var first, ..] && first.Sites.Any(site => site.Kind is not (SiteKind.Point or SiteKind.Anywhere));

    /// <summary>The most that a firm gains by moving from exactly these sites; null if that is undecided.</summary>
    public Real? Gain { get; }

    internal string Kind =>
        IsNash ? "nash"
        : Matches.Count > 0 ? "local"
        : "neither";
}

/// <summary>Somebody's rounded answers for one game, set against its certified equilibria.</summary>
public sealed class Grades
{
    private Grades(Solution solution, GradedAnswer[] answers, List<string> undecided) =>
        (Solution, Answers, Undecided, Missed) = (
            solution,
            answers,
            undecided,
            [.. solution.Nash.Except(answers.SelectMany(answer => answer.Matches))]
        );

    /// <summary>The certified equilibria.</summary>
    public Solution Solution { get; }

    /// <summary>The answers, in order.</summary>
    public IReadOnlyList<GradedAnswer> Answers { get; }

    /// <summary>The Nash entries that no answer matches.</summary>
    public IReadOnlyList<Equilibrium> Missed { get; }

    /// <summary>The questions, in words, that were left open. With any, an answer may match more than is said.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether every answer is Nash, and no equilibrium is missed.</summary>
    public Verdict Passed =>
        Undecided.Count > 0
            ? Verdict.Undecided
            : Verdicts.Of(Missed.Count == 0 && Answers.All(answer => answer.IsNash));

    /// <summary>Grades answers. One matches an entry if, in some order of like firms, each site is within the tolerance of it in a straight line.</summary>
    /// <exception cref="ArgumentException">The tolerance is negative, or an answer has not one site for each firm.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Grades Of(
        Game game,
        IEnumerable<IReadOnlyList<Point>> answers,
        Rational tolerance,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        if (tolerance.IsNaN || tolerance.Sign < 0)
            throw new ArgumentOutOfRangeException(nameof(tolerance), "A tolerance cannot be negative.");
        using Work work = new(options, progress, cancellationToken);
        Solution solution = game.Solve(options, progress, cancellationToken);
        OpenQuestions questions = new(work.Ladder);
        GradedAnswer Grade(IReadOnlyList<Point> sites, int index)
        {
            RealPoint[] points = [.. game.OneForEachFirm(sites)];
            bool IsNear(Equilibrium entry) =>
                questions.Compare(entry.DistanceTo(points), tolerance, () =>
                    Invariant($"answer {index + 1} is just at the tolerance from entry {entry.Number}")
                )
                    is Sign.Negative
                        or Sign.Zero;
            Equilibrium[] matches = [.. solution.Entries.Where(IsNear)];
            try
            {
                PairCheck check = game.Check(
                    [.. sites],
                    findNearest: false,
                    work.Options with
                    {
                        Method = SearchMethod.Pruned,
                    },
                    null,
                    cancellationToken
                );
                return new(
                    sites,
                    matches,
                    check.Firms.All(firm => firm.BestResponse.IsComplete) ? check.Epsilon : null
                );
            }
            catch (Exception limit) when (limit is ArithmeticException or TimeoutException)
            {
                return new(sites, matches, null);
            }
        }

        GradedAnswer[] graded = [.. answers.Select(Grade)];
        return new(solution, graded, Deadline.WithQuestion(solution.Undecided.Concat(questions.Open)));
    }

    /// <summary>Reads a table with the columns x1, y1, x2, y2 and so on, in any format that a market can have.</summary>
    /// <exception cref="MarketFileException">The file cannot be read, or lacks a column.</exception>
    public static IReadOnlyList<IReadOnlyList<Point>> ReadAnswers(string path, int firms = 2)
    {
        try
        {
            // A program that found nothing writes just the header, which is no table to the readers.
            if (
                new FileInfo(path) is { Exists: true, Length: < 200 }
                && File.ReadAllLines(path).Where(line => line.Trim().Length > 0).ToArray()
                    is []
                        or [['x' or 'X', '1', ..]]
            )
            {
                return [];
            }

            Point[][] columns =
            [
                .. Enumerable
                    .Range(1, firms)
                    .Select(firm =>
                        MarketFile.ReadPlaces(path, new() { X = Invariant($"x{firm}"), Y = Invariant($"y{firm}") })
                    ),
            ];
            return [.. columns[0].Select((_, row) => Array.ConvertAll(columns, column => column[row]))];
        }
        catch (MarketFileException fault)
        {
            throw new MarketFileException(
                fault,
                "Flags for reading do not apply to answers. They need a number in each cell, under a header with x1, y1, x2 and y2, and so on for more firms."
            );
        }
    }

    /// <summary>Tables for a person.</summary>
    public Report ToReport(int digits = Digits.Default)
    {
        Digits format = new(Solution.Game, digits);
        return new Report()
            .About(Solution.Game)
            .Table(
                ["Answer", "Sites", "Is", "A firm can gain"],
                Answers.Select(
                    string[] (answer, index) =>
                        [
                            Invariant($"{index + 1}"),
                            string.Join('\n', answer.Sites),
                            answer.Matches is [var entry, ..]
                                ? Invariant(
                                    $"{(answer.IsNash ? "Nash" : "only local")}, entry {entry.Number}{(answer.IsPartOfSegment ? "\none point of a segment" : "")}"
                                )
                                : "neither",
                            answer.Gain?.ToString(3) ?? "undecided",
                        ]
                )
            )
            .Paragraph(Missed.Count > 0 ? "No answer matches these Nash equilibria:" : "")
            .Table(new SolutionReport(Solution.Market, format).TableOf(Missed))
            .Questions(Undecided)
            .Paragraph(ToString());
    }

    /// <summary>The JSON of <c>location-game grade</c>.</summary>
    public string ToJson(int digits = Digits.Default) =>
        JsonOutput.Document(json => WriteFields(json, digits), Solution.Game);

    /// <summary>The counts in one line.</summary>
    public override string ToString() =>
        Invariant(
            $"{Answers.Count} answer{(Answers.Count == 1 ? "" : "s")}: {Count("nash")} Nash, {Count("local")} only local, {Count("neither")} neither; {Missed.Count} of {Solution.Nash.Count} equilibria missed"
        ) + (Undecided.Count > 0 ? "; some questions are undecided" : "");

    internal void WriteFields(Utf8JsonWriter json, int digits)
    {
        Digits format = new(Solution.Game, digits);
        json.WriteObjects("answers", Answers, answer =>
        {
            json.WriteString("kind", answer.Kind);
            json.WriteLine("entry", answer.Matches is [var entry, ..] ? Invariant($"{entry.Number}") : "null");
            json.WriteBoolean("partOfSegment", answer.IsPartOfSegment);
            json.WriteValue("gain", answer.Gain, format);
        });
        json.WriteObjects("missed", Missed, entry =>
        {
            json.WriteNumber("number", entry.Number);
            SolutionJson.WriteNashEntry(json, entry, format);
        });
        json.WriteQuestions(Undecided);
    }

    private int Count(string kind) => Answers.Count(answer => answer.Kind == kind);
}
