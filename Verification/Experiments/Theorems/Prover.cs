using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>Finds the evidence for a theorem. Coq need not trust it, but it replays every check so that Coq agrees.</summary>
public static class Prover
{
    /// <summary>The most customers that a theorem is sought for.</summary>
    public const int MaxCustomers = 200;

    // Fewer digits would not keep bounds within a millionth.
    private const int LeastDigits = 7;

    private const int LeastCoarseBits = 28,
        MostCoarseBits = 96,
        LeastFineBits = 128,
        FineBitsForEachDigit = 12,
        MostDoublings = 3;

    /// <inheritdoc cref="Prove(Game, int, SolveOptions?, IProgress{StageProgress}?, CancellationToken)"/>
    public static Theorem Prove(
        this Market market,
        int digits = 9,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => market.PapersGame.Prove(digits, options, progress, cancellationToken);

    /// <summary>
    /// States the Nash equilibria for Coq, with bounds of that many digits, or of seven if that is more. After a time limit the
    /// theorem is the best found by then, and at least that an equilibrium exists.
    /// </summary>
    /// <exception cref="NotSupportedException">There are more than two firms or <see cref="MaxCustomers"/>, or the distance is not Euclidean.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Theorem Prove(
        this Game game,
        int digits = 9,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        if (Refusal(game) is { } refusal)
            throw new NotSupportedException(refusal);
        digits = Math.Max(digits, LeastDigits);
        using Work work = new(options, progress, cancellationToken);
        RoundedGame coarse = new(game, CoarseBits(game.Market));
        TheoremDraft? best = null;
        try
        {
            FoundTree? search = TreeSearch.OfEquilibria(coarse, done =>
                work.Report("Searching all pairs of sites", done)
            );
            if (search is null)
                return new(game, null, "the search of all pairs of sites grew too large");
            Solution solution = game.Solve(work.Options, null, cancellationToken);
            for (int doubling = 0; doubling <= MostDoublings && best is not { Doubts: 0 }; doubling++)
            {
                int bits = Math.Max(LeastFineBits, FineBitsForEachDigit * digits) << doubling;
                TheoremDraft? draft = TheoremDraft.Of(coarse, bits, search, solution, digits, work);
                if (best is null || draft?.Doubts < best.Doubts)
                    best = draft;
            }

            return new(game, best, "a Weber point could not be enclosed");
        }
        catch (TimeLimitException)
        {
            return new(game, best, "the time limit was reached");
        }
    }

    /// <summary>Why no theorem can be written for the game; null if one can.</summary>
    public static string? Refusal(Game game) =>
        game.Firms.Count != 2 || game.Distance != Distance.Euclidean
            ? "Theorems are for two firms under Euclidean distance. For other games, write a certificate and verify it."
        : game.Market.Customers.Count > MaxCustomers
            ? FormattableString.Invariant(
                $"Theorems are for at most {MaxCustomers} customers, and this market has {game.Market.Customers.Count}. Write a certificate and verify it instead."
            )
        : null;

    /// <summary>Enough to tell the nearest two customers apart, and to feel the lightest beside all the rest.</summary>
    private static int CoarseBits(Market market)
    {
        IReadOnlyList<Customer> all = market.Customers;
        Rational size = RoundedGame.SizeOf(market),
            closest = all.SelectMany(
                    (one, index) => all.Take(index).Select(other => one.Location.SquaredDistanceTo(other.Location))
                )
                .Aggregate(size * size, Exact.Min),
            lightest = all.Select(customer => customer.Demand).Aggregate(Exact.Min);
        int needed =
            12 + Exact.BinaryCeiling(size * size / closest) / 2 + Exact.BinaryCeiling(market.TotalDemand / lightest);
        return Math.Clamp(needed, LeastCoarseBits, MostCoarseBits);
    }
}
