using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>A tree of Search.v, and the assignments that its leaves need.</summary>
internal sealed record FoundTree(CoqTerm Tree, IReadOnlyList<BigInteger> Assignments);

/// <summary>Halves a box for each firm until a move pays throughout, or the ways to divide the customers are few.</summary>
internal sealed class TreeSearch
{
    private const int MostNodes = 1_000_000,
        MostAssignments = 2000,
        MostInDoubt = 10;

    // An assignment is listed, rather than searched further, in boxes this many halvings narrower than the gap between them.
    private const int HalvingsToList = 7,
        HalvingsForEachDoubt = 2,
        LeastSide = 8;

    private readonly RoundedGame game;
    private readonly MoveProposals proposals;
    private readonly int mover;
    private readonly bool rivalResponds,
        isInOrder;
    private readonly Action<double>? progress;
    private readonly OrderedDictionary<BigInteger, bool> listed = [];
    private int nodes;
    private double done;

    private TreeSearch(RoundedGame game, int mover, bool rivalResponds, Action<double>? progress)
    {
        (this.game, this.mover, this.rivalResponds, this.progress) = (game, mover, rivalResponds, progress);
        (proposals, isInOrder) = (new(game), rivalResponds && game.Game.Firms[0] == game.Game.Firms[1]);
        List(mover == 0 ? 0 : game.Everybody);
        if (rivalResponds)
            List(game.Everybody);
    }

    /// <summary>The assignments of all Nash equilibria, up to exchanging like firms; null if the tree is too large.</summary>
    public static FoundTree? OfEquilibria(RoundedGame game, Action<double> progress) =>
        new TreeSearch(game, 0, rivalResponds: true, progress).From(game.Extent);

    /// <summary>The assignments of one firm's best responses to a rival in a box; null if the tree is too large.</summary>
    public static FoundTree? OfResponses(RoundedGame game, int mover, GridBox rival) =>
        new TreeSearch(game, mover, rivalResponds: false, null).From(rival);

    private FoundTree? From(GridBox rival)
    {
        GridPoint centre = game.Extent.Middle.Centre;
        return Visit(Stand(mover, game.Extent, centre), Stand(1 - mover, rival, centre), 1) is { } tree
            ? new(tree, listed.Keys)
            : null;
    }

    private FirmBox Stand(int firm, GridBox box, GridPoint target)
    {
        BigInteger[] Each(Func<int, GridBox, int, BigInteger> price) =>
            [.. Enumerable.Range(0, game.Places.Length).Select(customer => price(firm, box, customer))];
        return new(firm, box, Each(game.PriceFloor), Each(game.PriceCeiling), target);
    }

    private CoqTerm? Visit(FirmBox own, FirmBox rival, double share)
    {
        Deadline.Check();
        if (++nodes > MostNodes || listed.Count > MostAssignments)
            return null;
        if (Leaf(ref own, ref rival) is { } leaf)
        {
            done += share;
            if (nodes % 256 == 0)
                progress?.Invoke(done);
            return leaf;
        }

        BigInteger Spread(FirmBox firm) =>
            firm.Box.LongerSide <= LeastSide ? 0 : game.Rates[firm.Firm] * firm.Box.LongerSide;
        bool halvesOwn = Spread(own) >= Spread(rival);
        FirmBox halved = halvesOwn ? own : rival;
        if (Spread(halved).IsZero)
            return null;
        CoqTerm? Half(GridBox box) =>
            Stand(halved.Firm, box, halved.Target) is var half && halvesOwn
                ? Visit(half, rival, share / 2)
                : Visit(own, half, share / 2);
        (GridBox first, GridBox second) = halved.Box.Halves();
        return Half(first) is { } before && Half(second) is { } after
            ? new(halvesOwn ? "Own" : "Rival", before, after)
            : null;
    }

    private CoqTerm? Leaf(ref FirmBox own, ref FirmBox rival)
    {
        if (isInOrder && rival.Box.East < own.Box.West)
            return new("Mirror");
        (IEnumerable<BigInteger> divisions, int doubts) = Divisions(own, rival);
        if (doubts <= MostInDoubt && divisions.All(IsListed))
            return new("Listed");
        if (FindsMove(ref own, rival))
            return new("Move", own.Target.X, own.Target.Y);
        if (rivalResponds && FindsMove(ref rival, own))
            return new("Reply", rival.Target.X, rival.Target.Y);

        (GridPoint here, GridPoint there) = (own.Box.Middle.Centre, rival.Box.Middle.Centre);
        BigInteger gap = RoundedGame.Length(here.X - there.X, here.Y - there.Y),
            side = BigInteger.Max(own.Box.LongerSide, rival.Box.LongerSide);
        int halvings = HalvingsToList + HalvingsForEachDoubt * doubts;
        if (doubts > MostInDoubt || side > BigInteger.Max(LeastSide, gap >> halvings))
            return null;
        foreach (BigInteger assignment in divisions)
            List(assignment);
        return new("Listed");
    }

    private (IEnumerable<BigInteger> Divisions, int Doubts) Divisions(FirmBox own, FirmBox rival)
    {
        BigInteger sure = 0;
        List<BigInteger> doubtful = [];
        for (int customer = 0; customer < game.Places.Length; customer++)
        {
            bool isOwn = own.Ceilings[customer] <= rival.Floors[customer];
            if (!isOwn && rival.Ceilings[customer] > own.Floors[customer])
                doubtful.Add(BigInteger.One << customer);
            else if (isOwn == (own.Firm == 0))
                sure |= BigInteger.One << customer;
        }

        IEnumerable<BigInteger> divisions = [sure];
        return (
            doubtful.Aggregate(divisions, (all, bit) => all.SelectMany(one => new[] { one, one | bit })),
            doubtful.Count
        );
    }

    private bool IsListed(BigInteger assignment) =>
        listed.ContainsKey(assignment) || (isInOrder && listed.ContainsKey(assignment ^ game.Everybody));

    private void List(BigInteger assignment)
    {
        if (!IsListed(assignment))
            listed.Add(assignment, true);
    }

    /// <summary>Improves the firm's target, and replays the one inequality for it.</summary>
    private bool FindsMove(ref FirmBox own, FirmBox rival)
    {
        TangentProbe middle = own.Box.Middle;
        GridPoint target = proposals.Best(
            own.Firm,
            rival.Floors,
            own.Target,
            middle.Centre,
            game.Places[nodes % game.Places.Length]
        );
        own = own with { Target = target };
        GridPoint[] corners = own.Box.Corners;
        var gains = new BigInteger[corners.Length];
        for (int customer = 0; customer < game.Places.Length; customer++)
        {
            BigInteger there = game.PriceCeiling(own.Firm, target.Cell, customer),
                after = BigInteger.Min(there, rival.Ceilings[customer]),
                won = BigInteger.Max(0, rival.Floors[customer] - there);
            Func<GridPoint, BigInteger> present = game.PriceTangent(own.Firm, middle, customer);
            for (int corner = 0; corner < corners.Length; corner++)
                gains[corner] += BigInteger.Min(present(corners[corner]) - after, won) * game.Demands[customer];
        }

        return Array.TrueForAll(gains, gain => gain.Sign > 0);
    }

    /// <summary>A firm's box, its range of prices for each customer, and the best move that is known for it.</summary>
    private sealed record FirmBox(int Firm, GridBox Box, BigInteger[] Floors, BigInteger[] Ceilings, GridPoint Target);
}
