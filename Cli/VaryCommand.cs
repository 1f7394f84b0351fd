using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Cli;

internal sealed class VaryCommand : MarketCommand
{
    private static readonly string[] Values = ["social-cost", "excess", "profit1", "profit2"];

    private readonly Option<int> cost = Checked.Whole("--cost", "Vary this firm's production cost.", null, 1, 2);
    private readonly Option<int> rate = Checked.Whole("--rate", "Vary this firm's transport rate.", null, 1, 2);
    private readonly Option<Rational?> from = Checked.Exact(
        "--from",
        "The least value; by default 0 for a cost, and the firm's own for a rate."
    );
    private readonly Option<Rational?> to = Checked.Exact(
        "--to",
        "The greatest value. Without it, a cost runs until the firm is idle in every equilibrium."
    );
    private readonly Option<string> show = Checked.Choice(
        "--show",
        "What the figure shows; excess is the social cost above the optimum.",
        Values
    );

    public VaryCommand(Terminal terminal)
        : base(
            terminal,
            "vary",
            "Find the exact costs or rates at which equilibria appear and vanish.",
            "csv",
            "html",
            "latex"
        )
    {
        AddAll(cost, rate, from, to);
        AddGame();
        AddPlot(show);
        RemoveMethod();
    }

    protected override string[] Lists => ["branches", "thresholds"];

    protected override void CheckGame(ParseResult parsed, FirmCosts[] firms, Distance distance)
    {
        if (parsed.Has(cost) == parsed.Has(rate))
            throw new UsageException("Say what varies: either --cost K or --rate K, where K is firm 1 or 2.");
        if (parsed.Has(rate) && !parsed.Has(to))
            throw new UsageException("A rate has no natural end, so give --to.");
        (ParameterKind kind, int firm, Rational start) = Choice(parsed, firms);
        if (Varying.Refusal(firms, distance, kind, firm, start, parsed.GetValue(to)) is { } refusal)
            throw new UsageException($"{refusal} See --help.");
    }

    protected override Answer Ask(MarketRequest request)
    {
        (ParameterKind kind, int firm, Rational start) = Choice(request.Parsed, request.Game.Firms);
        Rational? end = request.Parsed.GetValue(to);
        Variation variation =
            kind == ParameterKind.Cost
                ? request.Game.VaryCost(firm, start, end, request.Options, request.Progress)
                : request.Game.VaryRate(firm, start, end!.Value, request.Options, request.Progress);
        string Write() =>
            request.Format switch
            {
                "json" => variation.ToJson(request.Digits),
                "csv" => variation.ToCsv(request.Digits),
                "latex" => variation.ToLatex(request.Digits),
                "html" => variation
                    .ToReport(request.Digits)
                    .ToHtmlPage("Thresholds of the location game", [request.File.Summary, .. request.File.Warnings]),
                _ => request.Text(variation.ToReport(request.Digits)),
            };
        return new(Write, ExitFor(variation.IsComplete), () =>
            variation.ToFigure((DiagramValue)Array.IndexOf(Values, request.Parsed.GetValue(show)))
        );
    }

    private (ParameterKind Kind, int Firm, Rational From) Choice(ParseResult parsed, IReadOnlyList<FirmCosts> firms) =>
        parsed.Has(cost)
            ? (ParameterKind.Cost, parsed.GetValue(cost) - 1, parsed.GetValue(from) ?? 0)
            : (
                ParameterKind.Rate,
                parsed.GetValue(rate) - 1,
                parsed.GetValue(from) ?? firms[parsed.GetValue(rate) - 1].TransportRate
            );
}
