using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>One game of the page, and its results in the form that the page shows: text, marks and figures.</summary>
internal sealed class Scene
{
    public const int MostEntries = 60;

    private const int MostLines = 20,
        MostThresholds = 400,
        RowsOnAPage = 25;

    private readonly int?[] customerOfRow;
    private readonly Scatter scatter;
    private readonly Digits digits;
    private readonly CustomerLabels labels;

    public Scene(GameText text)
    {
        Customer[] rows = text.ReadCustomers();
        Game = text.ToGame(rows);
        var indexAt = Game
            .Market.Customers.Index()
            .ToDictionary(customer => customer.Item.Location, customer => customer.Index);
        customerOfRow = Array.ConvertAll(rows, int? (row) => row.Demand.IsZero ? null : indexAt[row.Location]);
        (scatter, digits, labels) = (new(Game.Market.Customers, Game.Market.Extent), new(Game), new(Game.Market));
    }

    public Game Game { get; }

    public Recent<Solution> Solutions { get; } = new(1);

    public Recent<Margins> Margins { get; } = new(MostEntries);

    public Recent<PairCheck> Checks { get; } = new(2);

    public Recent<Variation> Variations { get; } = new(2);

    public static Equilibrium? Chosen(Solution solution, Question question) =>
        solution.Entries.Take(Math.Clamp(question.Entry + 1, 1, MostEntries)).LastOrDefault();

    public EntryList Of(Solution solution, Question question)
    {
        Equilibrium? chosen = Chosen(solution, question);
        return new(
            Entries:
            [
                .. from entry in solution.Entries.Take(MostEntries)
                select new Entry(
                    entry.Nash == Verdict.Yes,
                    Words.Kind(entry),
                    digits.Value(entry.SocialCost),
                    [
                        .. from firm in entry.Firms
                        select new EntryFirm(
                            firm.Site.Describe(digits.Point) + (firm.IsIdle() ? " (idle)" : ""),
                            entry == chosen ? digits.Profit(firm, " ") : "",
                            entry == chosen ? labels.List(firm.CustomerIndices) : ""
                        ),
                    ]
                ),
            ],
            Chosen: (chosen?.Number ?? 1) - 1,
            Unlisted: Math.Max(0, solution.Entries.Count - MostEntries),
            Ties:
            [
                .. solution
                    .Ties.Take(MostLines)
                    .Select(tie => $"{tie.Equality}, by {string.Join(" and ", Words.Arguments(tie.Arguments))}"),
            ],
            Counting: Words.Counting(Game),
            Picture: Draw(question, canvas => chosen is null ? Marks.None : Marks.Of(canvas, chosen)),
            Suppliers: Suppliers(chosen?.FirmOfEachCustomer()),
            Verdict: $"{solution}",
            Undecided: Questions(solution.Undecided)
        );
    }

    public Standings Of(PairCheck check, Question question) =>
        new(
            Cost: digits.Value(check.Outcome.SocialCost),
            Firms:
            [
                .. check
                    .Firms.Zip(check.Outcome.Sites, check.Outcome.Profits)
                    .Select(firm => new Standing(
                        Site: digits.Point(firm.Second),
                        Profit: digits.Value(firm.Third),
                        Response: string.Join(
                            " or ",
                            digits.Moves(firm.First, firm.Second, " ").Take(MostLines).DefaultIfEmpty("undecided")
                        ),
                        Gain: firm.First.Exists == Verdict.Undecided ? "undecided" : digits.Value(firm.First.Gain)
                    )),
            ],
            Prices:
            [
                .. customerOfRow
                    .Skip(question.FirstRow)
                    .Take(RowsOnAPage)
                    .Select(index => index is { } at ? check.Outcome.Sales[at].Price.ToString(6) : ""),
            ],
            HasNextMove: NextMover(check, question) is not null,
            IsNash: check.Nash == Verdict.Yes,
            Picture: Draw(question, canvas => Marks.Of(canvas, check, Mover(question))),
            Suppliers: Suppliers(FirmOfEachCustomer(check)),
            Verdict: $"{check}",
            Undecided: Questions(check.Undecided)
        );

    public BranchList Of(Variation variation, Question question) =>
        new(
            Screen.DiagramOf(variation, Math.Clamp(question.View.Width, 200, 1000)),
            Cells.Of(variation.Parameter.To),
            [.. new VariationOutput(variation, digits).ThresholdRows.Take(MostThresholds)],
            $"{variation}",
            Questions(variation.Undecided)
        );

    public Sequel Of(Equilibrium entry, Margins? margins, Question question)
    {
        if (margins is null)
        {
            string[] parts = [.. entry.NashParts.Select(part => Invariant($"{part.Number}"))];
            return new(
                parts.Length > 0
                    ? $"It is proved to be Nash where it meets {(parts.Length == 1 ? "entry" : "entries")} {Words.Series(parts)}."
                    : "No part of it is proved to be Nash."
            );
        }

        if (!margins.IsComplete)
            return new($"The closest deviation is undecided: {margins.Undecided[0]}.");
        (Move move, Real loss) = (margins.Deviations[0].Move, margins.Deviations[0].Loss);
        bool arePoints = entry.Sites.All(site => site.Kind is SiteKind.Point or SiteKind.Anywhere);
        string where = move.Site.Kind == SiteKind.Anywhere
                ? "withdraws"
                : $"goes to {move.Site.Describe(digits.Point)}",
            change = Invariant($"firm {move.Firm + 1} {where} and {MarginOutput.Change(move, labels, ", and ")}");
        return new(
            entry.Nash == Verdict.Yes
                ? $"Closest deviation: {change}. That costs it {(arePoints ? "" : "as little as ")}{digits.Value(loss)}."
                : $"{(arePoints ? "It" : "At the middle of each segment, it")} is not Nash: {change}. That gains it {digits.Value(-loss)}.",
            Draw(question, canvas => Marks.Of(canvas, entry, margins.Deviations[0]))
        );
    }

    /// <summary>As in the library's play, the next firm in turn that can gain moves to the start of its first best response.</summary>
    public NextMove MoveFrom(PairCheck check, Question question) =>
        NextMover(check, question) is int firm
            ? new(firm, Place.Of(check.Firms[firm].BestResponse.Sites[0].From, digits))
            : throw new FormatException("No firm is proved to have a better site.");

    public Figure FigureOf(Equilibrium entry, CloseDeviation? deviation) =>
        Figure(
            (Invariant($"{entry.Number}: {Words.Kind(entry)}"), $"{entry}", entry.SocialCost),
            index => labels[index],
            entry.FirmOfEachCustomer(),
            [.. EquilibriumFigure.Corners(entry), .. deviation?.Move.Site.Corners ?? []],
            canvas => [Marks.Of(canvas, entry), deviation is null ? Marks.None : Marks.Of(canvas, entry, deviation)]
        );

    public Figure FigureOf(PairCheck check, Question question)
    {
        IReadOnlyList<RealPoint> sites = check.Outcome.Sites;
        XElement Firm(Canvas canvas, int firm)
        {
            canvas.Key(Invariant($"firm {firm + 1}"), at => Ink.Diamond(at, Ink.Firms[firm]));
            return Ink.Diamond(canvas.View[sites[firm]], Ink.Firms[firm]);
        }

        // The price comes first, since a long label is cut short.
        return Figure(
            ("Prices at the firms' sites", $"{check}", check.Outcome.SocialCost),
            index => $"{check.Outcome.Sales[index].Price.ToString(3)} ({labels[index]})",
            FirmOfEachCustomer(check),
            [.. sites, .. check.Firms[Mover(question)].BestResponse.Sites.SelectMany(site => site.Corners)],
            canvas =>
                [Marks.Of(canvas, check, Mover(question)), new([], [.. sites.Select((_, firm) => Firm(canvas, firm))])]
        );
    }

    private static string[] Questions(IEnumerable<string> open) => [.. FileDeadline.WithQuestion(open).Take(MostLines)];

    private static int?[] FirmOfEachCustomer(PairCheck check) =>
        [.. check.Outcome.Sales.Select(int? (sale) => sale.Suppliers is [int only] ? only : null)];

    private int Mover(Question question) => Math.Clamp(question.Firm, 0, Game.Firms.Count - 1);

    private int? NextMover(PairCheck check, Question question) =>
        Enumerable
            .Range(Mover(question), Game.Firms.Count)
            .Select(turn => (int?)(turn % Game.Firms.Count))
            .FirstOrDefault(firm => check.Firms[firm!.Value] is { Exists: Verdict.Yes, BestResponse.IsComplete: true });

    private string Suppliers(int?[]? firmOf) =>
        string.Concat(
            customerOfRow.Select(index => index is { } at && firmOf?[at] is { } firm ? (char)('0' + firm) : '-')
        );

    private Picture? Draw(Question question, Func<Canvas, Marks> marks) =>
        question.View.CanvasFor(scatter) is { } canvas ? Screen.Picture(canvas, marks(canvas)) : null;

    private Figure Figure(
        (string Title, string Description, Real Cost) head,
        Func<int, string> labelAt,
        int?[] firmOf,
        RealPoint[] alsoShown,
        Func<Canvas, Marks[]> draw
    ) =>
        new(width =>
        {
            Sheet sheet = new(scatter, labelAt, (1, width), digits.Projection, alsoShown);
            IEnumerable<XElement> customers = sheet.Customers(FirmNames.Of(Game).CustomerCaptions, firmOf);
            Marks[] layers = draw(sheet.Canvas);
            sheet.AddPanel(
                head.Title,
                $"social cost {head.Cost.ToString(6)}",
                false,
                layers.SelectMany(layer => layer.Under),
                customers,
                layers.SelectMany(layer => layer.Over)
            );
            sheet.Canvas.Key(Game.Distance);
            return sheet.Finish(head.Description);
        });
}
