using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>All the sites that earn most against rivals that stay where they are.</summary>
public sealed class BestResponse
{
    internal BestResponse(Game game, int firm, RealPoint[] rivals, Captures captures, int budget)
    {
        (Game, Firm, Rivals) = (game, firm, rivals);
        Profit = game.Market.Points.Frame.LeaveCost(captures.Profit);

        // Captures that differ only in tied customers share a site. Its own ladder keeps those questions out of the counts.
        List<string> open = [.. captures.Open];
        SignLadder aside = new(budget);
        List<WeberPart> best = Inclusion.Outermost(
            open.Count == 0 ? captures.Best.Select(WeberPart.AllOf) : [],
            (inner, outer) => inner.LiesWithin(outer, aside),
            _ => open.Add("whether one best response lies inside another")
        );
        Undecided = open.Count == 0 ? open : Deadline.WithQuestion(open);
        Sites =
            captures.Best.Count == 0 ? [Site.Anywhere]
            : IsComplete ? best.ConvertAll(part => part.ToSite())
            : [];
    }

    /// <summary>The game.</summary>
    public Game Game { get; }

    /// <summary>The market.</summary>
    public Market Market => Game.Market;

    /// <summary>The firm that responds, numbered from 0.</summary>
    public int Firm { get; }

    /// <summary>The other firms' sites, in order.</summary>
    public IReadOnlyList<RealPoint> Rivals { get; }

    /// <summary>The first rival's site, if it is rational.</summary>
    /// <exception cref="InvalidOperationException">It is not known to be; <see cref="Rivals"/> has it.</exception>
    public Point Rival => Rivals[0].RequireRational(nameof(Rivals));

    /// <summary>The best responses, each once; none when a question is undecided.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>The greatest profit that can be had. It is right even when a question is undecided.</summary>
    public Real Profit { get; }

    /// <summary>The questions, in words, that the precision budget or the time limit left open.</summary>
    public IReadOnlyList<string> Undecided { get; }

    /// <summary>Whether no question is open.</summary>
    public bool IsComplete => Undecided.Count == 0;

    /// <summary>The sites and the profit, in proved digits.</summary>
    public override string ToString() =>
        $"{(IsComplete ? string.Join(" or ", Sites) : "An undecided site")} earns {Profit} against {string.Join(" and ", Rivals)}";

    /// <summary>Each rival's number in the game, and its site.</summary>
    internal IEnumerable<(int Firm, RealPoint Site)> NumberedRivals() =>
        Rivals.Select((site, index) => (index < Firm ? index : index + 1, site));
}
