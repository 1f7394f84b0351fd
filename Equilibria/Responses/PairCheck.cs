using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>What one firm could gain by moving while its rivals stay.</summary>
public sealed class Temptation
{
    internal Temptation(Verdict exists, BestResponse response, Real gain) =>
        (Exists, BestResponse, Gain) = (exists, response, gain);

    /// <summary>Whether some move gains anything at all.</summary>
    public Verdict Exists { get; }

    /// <summary>The best moves.</summary>
    public BestResponse BestResponse { get; }

    /// <summary>What a best move adds to the firm's profit: exactly zero when it already stands at one.</summary>
    public Real Gain { get; }
}

/// <summary>Whether exact sites, a pair or more, are an equilibrium, and if not, how far they are from being one.</summary>
public sealed class PairCheck
{
    internal PairCheck(Outcome outcome, Responder responder, Func<Solution>? solve, SignLadder ladder)
    {
        Outcome = outcome;
        Temptation Tempt(int firm)
        {
            Captures captures = responder.Against(firm, outcome.FramedRivalsOf(firm), outcome.Division.Outright[firm]);
            BestResponse response = new(
                outcome.Game,
                firm,
                [.. outcome.Sites.Where((_, other) => other != firm)],
                captures,
                ladder.Budget
            );
            Verdict tempted = responder.IsAmong(captures, outcome.FramedSites[firm]).Not();
            Real gain = tempted == Verdict.No ? Real.Zero : outcome.FramedSocialCost - captures.Cost;
            if (tempted == Verdict.Undecided && ladder.SignOf(gain) == Sign.Positive)
                tempted = Verdict.Yes;
            return new(tempted, response, outcome.Market.Points.Frame.LeaveCost(gain));
        }

        Firms = [.. outcome.Game.Framed.AllFirms.Select(Tempt)];
        Nash = Verdicts.All(Firms.Select(firm => firm.Exists.Not()));
        Local =
            Nash == Verdict.Yes
                ? Verdict.Yes
                : LocalTest.Holds(outcome.Game.Framed, outcome.FramedSites, outcome.Division, ladder);
        Nash = Local == Verdict.No ? Verdict.No : Nash;

        Solution = Nash == Verdict.No ? solve?.Invoke() : null;
        Nearest = Solution is null ? null : NearestEquilibrium.Of(Solution, outcome.Sites, ladder);
        Undecided = Deadline.WithQuestion([
            .. Firms
                .Where(firm => firm.Exists == Verdict.Undecided)
                .SelectMany(firm =>
                    firm.BestResponse.Undecided.DefaultIfEmpty(
                        $"whether the firm is at a Weber point against {string.Join(" and ", firm.BestResponse.Rivals)}"
                    )
                ),
            .. Local == Verdict.Undecided
                ? ["whether the firms are at Weber points of all that a small move can win them"]
                : Array.Empty<string>(),
            .. Nearest?.Undecided ?? Solution?.Undecided ?? [],
        ]);
    }

    /// <summary>The prices, profits and social cost at the pair.</summary>
    public Outcome Outcome { get; }

    /// <summary>Whether no small move gains anything. A firm that serves nobody can meet this too.</summary>
    public Verdict Local { get; }

    /// <summary>Whether no move at all gains anything.</summary>
    public Verdict Nash { get; }

    /// <summary><see cref="Nash"/> as a bool.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public bool IsNash => Nash.Demand("this pair is a Nash equilibrium");

    /// <summary>Each firm's best move.</summary>
    public IReadOnlyList<Temptation> Firms { get; }

    /// <summary>The first firm's best move.</summary>
    public Temptation First => Firms[0];

    /// <summary>The second firm's best move.</summary>
    public Temptation Second => Firms[1];

    /// <summary>The largest gain: the least ε for which the pair is an ε-equilibrium.</summary>
    public Real Epsilon => Firms.Select(firm => firm.Gain).Aggregate(Real.Max);

    /// <summary>The nearest Nash equilibrium, when the pair is proved not to be one; else null.</summary>
    public NearestEquilibrium? Nearest { get; }

    /// <summary>The questions, in words, that the precision budget or the time limit left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>The closest deviations, if <see cref="SolveOptions.Deviations"/> asked for them; else null.</summary>
    public Margins? Margins { get; internal set; }

    /// <summary>The game's equilibria, if they were found to tell the nearest.</summary>
    internal Solution? Solution { get; }

    /// <summary>Finds so many deviations of least loss. Unless the sites are Nash, a firm's present customers count as one too.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is not from 1 to 1,000.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Margins ClosestDeviations(
        int count = 1,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        using Work work = new(options, null, cancellationToken);
        return new MarginSearch(new(Outcome.Game.Framed, work), Margins.Require(count, 1), new(work.Ladder)).Run(
            Losses.At(Outcome, Nash == Verdict.Yes, work.Ladder)
        );
    }

    /// <summary>The verdicts in one line.</summary>
    public override string ToString() =>
        (Nash, Local) switch
        {
            (Verdict.Yes, _) => "A Nash equilibrium, and so a local one; certified",
            (Verdict.No, Verdict.Yes) =>
                $"A local equilibrium, but not a Nash one: a firm can gain {Epsilon}; certified",
            (Verdict.No, Verdict.No) => $"Neither a Nash nor a local equilibrium: a firm can gain {Epsilon}; certified",
            (Verdict.No, _) =>
                $"Not a Nash equilibrium: a firm can gain {Epsilon}; whether it is a local one is undecided",
            _ => "Whether this is a Nash equilibrium is undecided",
        };
}
