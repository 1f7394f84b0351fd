using LocationGame.Equilibria;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>Lays out which game a result is about.</summary>
internal static class GameReport
{
    /// <summary>The firms, unless they are the paper's, which go without saying.</summary>
    public static Report About(this Report report, Game game) =>
        FirmNames.Of(game).Introduction is [] ? report : report.Firms(game);

    public static Report Firms(this Report report, Game game) =>
        report
            .Heading(Invariant($"A game of {game.Firms.Count} firms, with {game.Distance} distance"))
            .Table(
                ["Firm", "Production cost", "Transport rate"],
                game.Firms.Select(
                    (costs, firm) =>
                        new[]
                        {
                            FirmNames.Of(game)[firm],
                            ExactNumber.Format(costs.ProductionCost),
                            ExactNumber.Format(costs.TransportRate),
                        }
                )
            );
}
