using System.Xml.Linq;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Explorer;

/// <summary>One game of the page, and its results in the form that the page shows: text, and the marks of the libraries' figures.</summary>
internal sealed class Scene
{
    private const int MostEntries = 60,
        MostLines = 20,
        RowsOnAPage = 25;

    private readonly Customer[] rows;
    private readonly int?[] customerOfRow;
    private readonly Scatter scatter;
    private readonly Digits digits;

    public Scene(GameText text)
    {
        rows = text.ReadCustomers();
        Game = text.ToGame(rows);
        var indexAt = Game
            .Market.Customers.Index()
            .ToDictionary(customer => customer.Item.Location, customer => customer.Index);
        customerOfRow = Array.ConvertAll(rows, int? (row) => row.Demand.IsZero ? null : indexAt[row.Location]);
        (scatter, digits) = (new(Game.Market.Customers, Game.Market.Extent), new(Game));
    }

    public Game Game { get; }

    public static BestResponse ResponseOfMover(PairCheck check, Question question) =>
        check.Firms[Math.Clamp(question.Mover, 0, check.Firms.Count - 1)].BestResponse;

    public string ToCsv() => CsvOutput.NamedMarket(rows);

    public EntryList Of(Solution solution, Question question)
    {
        Equilibrium[] listed = [.. solution.Entries.Take(MostEntries)];
        int chosen = Math.Max(0, Math.Min(question.Entry, listed.Length - 1));
        CustomerLabels labels = new(Game.Market);
        return new(
            Entries: Array.ConvertAll(listed, entry => new Entry(
                Kind: Words.Kind(entry),
                Cost: digits.Value(entry.SocialCost),
                Firms: entry
                    .Firms.Select(firm => new EntryFirm(
                        Site: firm.Site.Describe(digits.Point),
                        Profit: firm.Profit is { } profit ? digits.Value(profit) : "varies",
                        Serves: labels.List(firm.CustomerIndices)
                    ))
                    .ToArray()
            )),
            Chosen: chosen,
            Unlisted: solution.Entries.Count - listed.Length,
            Ties: solution
                .Ties.Take(MostLines)
                .Select(tie => $"{tie.Equality}, by {string.Join(" and ", Words.Arguments(tie.Arguments))}")
                .ToArray(),
            Picture: Draw(question, listed.ElementAtOrDefault(chosen)?.FirmOfEachCustomer(), canvas =>
            {
                (XElement[] under, XElement[] over) =
                    listed.Length > 0 ? EquilibriumFigure.Marks(canvas, listed[chosen]) : ([], []);
                return (
                    [
                        .. EquilibriumFigure.Others(
                            canvas,
                            solution.Nash.Take(MostEntries).Except(listed.Skip(chosen).Take(1))
                        ),
                        .. under,
                    ],
                    over
                );
            }),
            Verdict: $"{solution}",
            Counting: Words.Counting(Game),
            Undecided: FileDeadline.WithQuestion(solution.Undecided).Take(MostLines)
        );
    }

    /// <param name="check">The firms at their present sites.</param>
    /// <param name="play">The play that led there, if any.</param>
    /// <param name="question">The step of that play, and the view.</param>
    public Standings Of(PairCheck check, BestResponsePlay? play, Question question)
    {
        bool hasNextMove = play is null ? check.Nash == Verdict.No : question.Step < play.Steps.Count - 1;
        IEnumerable<string> stoppedPlay =
            play is null || hasNextMove ? [] : play.Undecided.Select(open => $"the next move: {open}");
        (Outcome outcome, BestResponse response) = (check.Outcome, ResponseOfMover(check, question));
        return new(
            Cost: digits.Value(outcome.SocialCost),
            Firms: check
                .Firms.Select(
                    (temptation, firm) =>
                        new Standing(
                            At: new[] { outcome.Sites[firm].X.ToDouble(), outcome.Sites[firm].Y.ToDouble() },
                            Site: digits.Point(outcome.Sites[firm]),
                            Profit: digits.Value(outcome.Profits[firm]),
                            Response: string.Join(
                                " or ",
                                digits
                                    .Moves(temptation, outcome.Sites[firm], " ")
                                    .Take(MostLines)
                                    .DefaultIfEmpty("undecided")
                            ),
                            Gain: temptation.Exists == Verdict.Undecided ? "undecided" : digits.Value(temptation.Gain)
                        )
                )
                .ToArray(),
            Prices: customerOfRow
                .Skip(question.FirstRow)
                .Take(RowsOnAPage)
                .Select(index => index is { } at ? outcome.Sales[at].Price.ToString(6) : "")
                .ToArray(),
            HasNextMove: hasNextMove,
            Picture: Draw(
                question,
                [.. outcome.Sales.Select(int? (sale) => sale.Suppliers is [int only] ? only : null)],
                canvas =>
                    (
                        [
                            .. ProfitFigure.Shading(canvas, response),
                            .. canvas.Between(
                                Game,
                                [.. outcome.Sites.Select((site, firm) => (firm, canvas.View[site]))]
                            ),
                        ],
                        [.. ProfitFigure.Peaks(canvas, response)]
                    )
            ),
            Verdict: $"{check}",
            Undecided: FileDeadline.WithQuestion(stoppedPlay.Concat(check.Undecided)).Take(MostLines)
        );
    }

    private Picture Draw(Question question, int?[]? firmOf, Func<Canvas, (XElement[] Under, XElement[] Over)> marks)
    {
        static string Svg(XElement element) => element.ToString(SaveOptions.DisableFormatting);
        Canvas? canvas = question.View.CanvasFor(scatter);
        (XElement[] under, XElement[] over) = canvas is null ? ([], []) : marks(canvas);
        return new(
            Under: Svg(Ink.Element("g").With(under.AsEnumerable())),
            Over: Svg(Ink.Element("g").With(over.AsEnumerable())),
            Legend: Svg(canvas?.Legend.Under("", "legend", (4, canvas.View.Width, 0)) ?? Ink.Element("g")),
            Suppliers: string.Concat(
                customerOfRow.Select(index => index is { } at && firmOf?[at] is { } firm ? (char)('0' + firm) : '-')
            )
        );
    }
}
