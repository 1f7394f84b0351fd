using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Finds some equilibria by best-response play, so that a search that runs out of time has something to show.</summary>
internal static class EarlyPlay
{
    private const int MostStarts = 12;

    /// <summary>Adds each one as it is certified. It starts no new play once half of the time limit has gone.</summary>
    public static void Find(FramedGame game, Work search, List<(Subset[] Assignment, Findings Found)> findings)
    {
        // With its own ladder, it leaves no trace in the result of a search that ends.
        using Work work = new(
            new()
            {
                Threads = 1,
                PrecisionBudget = search.Ladder.Budget,
                Method = SearchMethod.Pruned,
            },
            null,
            search.Cancellation
        );
        Certifier certifier = new(game, work);
        Random random = new(1);
        for (int start = 0; start == 0 || (start < MostStarts && search.ShareLeft > 0.5); start++)
        {
            RealPoint[] sites =
            [
                .. game.AllFirms.Select(_ => (RealPoint)game.Points.Original(random.Next(game.Points.Count))),
            ];
            try
            {
                BestResponsePlay play = new(new(game.Game, sites), new(certifier, work));
                Subset[] assignment = game.Canonical(
                    new Outcome(game.Game, [.. play.Steps[^1].Sites]).Division.Assignment()
                );
                if (play.ReachedEquilibrium && certifier.Examine(assignment) is { Nash: [_, ..] } found)
                    findings.Add((assignment, found));
            }
            catch (ArithmeticException)
            {
                // It is undecided which firm is cheapest for some customer. Another start may avoid that.
            }
        }
    }
}
