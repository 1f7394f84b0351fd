using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>Finds how the Nash equilibria of two firms appear and vanish as one cost or rate changes.</summary>
public static class Varying
{
    /// <summary>Finds every branch as one firm's production cost varies.</summary>
    /// <param name="game">Two firms, under Euclidean distance or a p-norm. It gives the other three numbers.</param>
    /// <param name="firm">The firm, 0 or 1.</param>
    /// <param name="from">The least cost; 0 by default.</param>
    /// <param name="to">The greatest cost. By default, the range runs until that firm is idle in every equilibrium.</param>
    /// <param name="options">How to compute. The method is ignored.</param>
    /// <param name="progress">Hears how far the call has come.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="ArgumentException">The game, the firm or the range is not as described.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Variation VaryCost(
        this Game game,
        int firm,
        Rational? from = null,
        Rational? to = null,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Vary(game, ParameterKind.Cost, firm, from ?? 0, to, options, progress, cancellationToken);

    /// <summary>Finds every branch as one firm's transport rate varies.</summary>
    /// <param name="game">Two firms, under Euclidean distance or a p-norm. It gives the other three numbers.</param>
    /// <param name="firm">The firm, 0 or 1.</param>
    /// <param name="from">The least rate, which is positive.</param>
    /// <param name="to">The greatest rate.</param>
    /// <param name="options">How to compute. The method is ignored.</param>
    /// <param name="progress">Hears how far the call has come.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <inheritdoc cref="VaryCost(Game, int, Rational?, Rational?, SolveOptions?, IProgress{StageProgress}?, CancellationToken)" path="/exception"/>
    public static Variation VaryRate(
        this Game game,
        int firm,
        Rational from,
        Rational to,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => Vary(game, ParameterKind.Rate, firm, from, to, options, progress, cancellationToken);

    /// <summary>Finds every branch as one of the paper's firms becomes dearer.</summary>
    /// <inheritdoc cref="VaryCost(Game, int, Rational?, Rational?, SolveOptions?, IProgress{StageProgress}?, CancellationToken)" path="/exception"/>
    public static Variation VaryCost(
        this Market market,
        int firm,
        Rational? from = null,
        Rational? to = null,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => market.PapersGame.VaryCost(firm, from, to, options, progress, cancellationToken);

    /// <summary>Finds every branch as the transport rate of one of the paper's firms varies.</summary>
    /// <inheritdoc cref="VaryCost(Game, int, Rational?, Rational?, SolveOptions?, IProgress{StageProgress}?, CancellationToken)" path="/exception"/>
    public static Variation VaryRate(
        this Market market,
        int firm,
        Rational from,
        Rational to,
        SolveOptions? options = null,
        IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => market.PapersGame.VaryRate(firm, from, to, options, progress, cancellationToken);

    /// <summary>Why a parameter cannot be varied so; null if it can.</summary>
    public static string? Refusal(
        IReadOnlyList<FirmCosts> firms,
        Distance distance,
        ParameterKind kind,
        int firm,
        Rational from,
        Rational? to
    )
    {
        if (firms.Count != 2 || distance is not SmoothDistance)
            return "Thresholds are found for two firms, under Euclidean distance or a p-norm.";
        if (firm is not (0 or 1))
            return "There are only two firms to vary.";
        Rational[] rates = kind == ParameterKind.Rate ? [from, to ?? from] : [firms[firm].TransportRate];
        Rational other = firms[1 - firm].TransportRate;
        return from.IsNaN || to?.IsNaN == true ? "The ends of the range must be numbers."
            : to < from ? $"The range runs backward, from {ExactNumber.Format(from)} to {ExactNumber.Format(to.Value)}."
            : kind == ParameterKind.Rate && from.Sign <= 0 ? "A transport rate must be positive."
            : from.Sign < 0 ? "A production cost cannot be negative."
            : rates.Any(rate => rate > other * VariedGame.MostRatio || other > rate * VariedGame.MostRatio)
                ? "Neither rate may be over a million times the other."
            : null;
    }

    private static Variation Vary(
        Game game,
        ParameterKind kind,
        int firm,
        Rational from,
        Rational? to,
        SolveOptions? options,
        IProgress<StageProgress>? progress,
        CancellationToken cancellation
    )
    {
        if (Refusal(game.Firms, game.Distance, kind, firm, from, to) is { } refusal)
            throw new ArgumentException(refusal);
        FirmCosts[] firms = [.. game.Firms];
        (FirmCosts own, FirmCosts other) = (firms[firm], firms[1 - firm]);
        firms[firm] = kind == ParameterKind.Cost ? new(from, own.TransportRate) : new(own.ProductionCost, from);

        // No distance in the market is over twice its extent, so beyond this the firm wins nobody.
        Rational dearest = Exact.Max(
            from,
            other.ProductionCost + other.TransportRate * (3 * game.Market.Extent + (game.Market.Extent.IsZero ? 1 : 0))
        );
        using Work work = new((options ?? new()) with { Method = SearchMethod.Pruned }, progress, cancellation);
        VariedGame varied = new(new(game.Market, firms, game.Distance), new(kind, firm, from, to ?? dearest));
        return new BranchSolver(varied, (SmoothDistance)game.Distance, work).Solve(endsWhenIdle: to is null);
    }
}
