using System.CommandLine;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Cli;

internal sealed class RespondCommand : MarketCommand
{
    private readonly Option<Point[]> rival = Checked.Sites(
        "--rival",
        "A rival's exact site; once for each other firm, in order."
    );
    private readonly Option<int> firm = Checked.Whole("--firm", "The firm that responds.", 1, 1, Game.MaxFirms);

    public RespondCommand(Terminal terminal)
        : base(terminal, "respond", "Find every best response to the rivals' sites.")
    {
        AddSites(rival);
        Add(firm);
        AddGame();
        AddPlot();
    }

    protected override string[] Lists => ["responses"];

    protected override void CheckGame(ParseResult parsed, FirmCosts[] firms, Distance distance)
    {
        int rivals = parsed.GetValue(rival)?.Length ?? 0;
        if (rivals != firms.Length - 1)
        {
            throw new UsageException(
                FormattableString.Invariant(
                    $"There are {firms.Length} firms, so give --rival X,Y for {firms.Length - 1} of them, not for {rivals}. --firms changes their number."
                )
            );
        }

        if (parsed.GetValue(firm) > firms.Length)
        {
            throw new UsageException(
                FormattableString.Invariant($"--firm must be from 1 to {firms.Length}, the number of firms.")
            );
        }
    }

    protected override Answer Ask(MarketRequest request)
    {
        BestResponse response = request.Game.RespondTo(
            Sites(request, rival),
            request.Parsed.GetValue(firm) - 1,
            request.Options,
            request.Progress
        );
        return new(
            () => request.WantsJson ? response.ToJson(request.Digits) : request.Text(response.ToReport(request.Digits)),
            ExitFor(response.IsComplete),
            () => response.ToFigure()
        );
    }
}
