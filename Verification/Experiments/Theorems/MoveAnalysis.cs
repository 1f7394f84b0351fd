using System.Collections.Concurrent;
using System.Numerics;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>A part of a Weber set that no known move refutes, with its ends as steps along a segment.</summary>
internal sealed record WeberPiece(SiteRegion Whole, int Start = 0, int End = WeberPiece.Steps)
{
    /// <summary>A segment is cut only at multiples of one over this, so ends stay short decimals.</summary>
    public const int Steps = 10_000_000;

    public SiteRegion Region =>
        Whole.Kind != RegionKind.Between ? Whole
        : Start == End ? SiteRegion.At(At(Start))
        : new(Whole.Kind, At(Start), At(End));

    public Point At(int step) => Whole.From.Toward(Whole.To, new(step, Steps));
}

/// <summary>Against which sites of a firm its rival would move, and the proof that against others it would not.</summary>
/// <param name="coarse">The grid of the trees.</param>
/// <param name="fine">The grid of the costs.</param>
/// <param name="exact">For ties.</param>
internal sealed class MoveAnalysis(RoundedGame coarse, RoundedGame fine, ExactCosts exact)
{
    private readonly ConcurrentDictionary<(int, BigInteger), FirmShare> shares = [];
    private readonly ConcurrentDictionary<(int, GridBox), FoundTree?> trees = [];

    public FirmShare Share(int firm, BigInteger assignment) =>
        shares.GetOrAdd((firm, assignment), _ => new(fine, exact, firm, assignment));

    public BigInteger CostFloor(BigInteger assignment) => Share(0, assignment).Floor + Share(1, assignment).Floor;

    public BigInteger CostCeiling(BigInteger assignment) => Share(0, assignment).Ceiling + Share(1, assignment).Ceiling;

    /// <summary>The cuts of Candidates.v for a firm's Weber set, and what they leave.</summary>
    public (CoqTerm Cuts, WeberPiece[] Left) Cut(int firm, BigInteger assignment)
    {
        WeberPiece all = new(Share(firm, assignment).Region);
        IEnumerable<BigInteger> captures =
            all.Whole.Kind == RegionKind.Anywhere ? [] : Tree(1 - firm, all.Whole)?.Assignments ?? [];
        List<(WeberPiece Piece, CoqTerm? Beaten)> pieces = [];
        int reached = 0;
        foreach (
            (WeberPiece piece, CoqTerm move, Func<int, bool> beats) in captures
                .Select(capture => Beaten(firm, assignment, capture, all))
                .OfType<BeatenPiece>()
                .OrderBy(cut => cut.Piece.Start)
        )
        {
            // Rounding can spoil convexity, so a new start is tested too.
            if (piece.End <= reached || (piece.Start < reached && !beats(reached)))
                continue;
            if (piece.Start > reached)
                pieces.Add((all with { Start = reached, End = piece.Start }, null));
            pieces.Add((piece, move));
            reached = piece.End;
        }

        if (reached < WeberPiece.Steps)
            pieces.Add((all with { Start = reached }, null));
        CoqTerm From(int index) =>
            (pieces[index].Beaten ?? new("Kept")) is var first && index + 1 < pieces.Count
                ? new("Cut", all.At(pieces[index].Piece.End), first, From(index + 1))
                : first;
        return (From(0), [.. pieces.Where(piece => piece.Beaten is null).Select(piece => piece.Piece)]);
    }

    /// <summary>The moves of Families.v, which show that none pays against any site of the rival's; null if one may.</summary>
    public CoqTerm? NoMovePays(int mover, BigInteger assignment, SiteRegion rival)
    {
        if (Tree(mover, rival) is not { } found)
            return null;
        List<CoqTerm> reasons = [];
        foreach (BigInteger capture in found.Assignments)
        {
            if (Reason(mover, assignment, capture, rival) is not { } reason)
                return null;
            reasons.Add(CoqTerm.Pair(new(FormattableString.Invariant($"{capture}%Z")), reason));
        }

        return new("Moves", found.Tree, CoqTerm.List(reasons));
    }

    /// <summary>The first number from low to high with a property that all later ones have too; high if none has.</summary>
    private static BigInteger First(BigInteger low, BigInteger high, Func<BigInteger, bool> holds)
    {
        while (low < high)
        {
            BigInteger middle = (low + high) >> 1;
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private FoundTree? Tree(int mover, SiteRegion rival) =>
        trees.GetOrAdd((mover, coarse.BoxAround(rival.Ends)), key => TreeSearch.OfResponses(coarse, mover, key.Item2));

    /// <summary>The part of a Weber set, if any, against which the rival gains by one capture. It is convex.</summary>
    private BeatenPiece? Beaten(int firm, BigInteger assignment, BigInteger capture, WeberPiece all)
    {
        FirmShare moved = Share(1 - firm, capture);
        BigInteger allowed = CostFloor(assignment) - moved.Ceiling;
        BigInteger Cost(Point site) => fine.ShareCeiling(firm, capture, fine.Round(site));
        BigInteger Along(BigInteger step) => Cost(all.At((int)step));
        bool Beats(int step) => Along(step) < allowed;
        CoqTerm move = new("Beaten", capture, moved.Near.Centre.X, moved.Near.Centre.Y);
        if (all.Whole.Ends.All(end => Cost(end) < allowed))
            return new(all, move, Beats);
        if (all.Whole.Kind != RegionKind.Between)
            return null;
        BigInteger lowest = First(0, WeberPiece.Steps, step => Along(step + 1) >= Along(step));
        int start = (int)First(0, lowest, step => Beats((int)step)),
            end = (int)First(lowest, WeberPiece.Steps, step => Along(step + 1) >= allowed);
        return start < end && Beats(start) && Beats(end)
            ? new(all with { Start = start, End = end }, move, Beats)
            : null;
    }

    private CoqTerm? Reason(int mover, BigInteger assignment, BigInteger capture, SiteRegion rival)
    {
        if (capture == assignment)
            return new("Unchanged");
        FirmShare moved = Share(mover, capture);
        TangentProbe lowest = LowestOn(rival, 1 - mover, capture);
        BigInteger floor = moved.Floor + fine.ShareFloor(1 - mover, capture, lowest, rival.Ends.Select(fine.Round));
        if (CostCeiling(assignment) <= floor)
            return new("Dearer", moved.Near.Term, lowest.Term);

        (FirmShare kept, FirmShare left) = (Share(1 - mover, assignment), Share(1 - mover, capture));
        return (
            from comparison in rival.IsExact ? moved.ExcessOver(Share(mover, assignment)) : []
            from touching in rival.Ends.Append(rival.Middle)
            where
                rival.Ends.All(end =>
                    exact.IsNonnegative([
                        .. comparison.Excess,
                        .. ExactCosts.Tangent(left.Costs, left.Customers, touching, end),
                        .. ExactCosts.Times(-1, ExactCosts.Cost(kept.Costs, kept.Customers, end)),
                    ])
                )
            select new CoqTerm("Tied", comparison.How, touching)
        ).FirstOrDefault();
    }

    /// <summary>The probe on a region whose tangent plane is highest at its lower end.</summary>
    private TangentProbe LowestOn(SiteRegion region, int firm, BigInteger assignment)
    {
        (GridPoint from, GridPoint to) = (fine.Round(region.From), fine.Round(region.To));
        TangentProbe At(BigInteger step) =>
            new(
                new(from.X + ((to.X - from.X) * step >> fine.Bits), from.Y + ((to.Y - from.Y) * step >> fine.Bits)),
                BigInteger.One << (fine.Bits / 2)
            );
        bool Rises(BigInteger step) =>
            fine.ShareFloor(firm, assignment, At(step), [to]) >= fine.ShareFloor(firm, assignment, At(step), [from]);
        return At(region.Kind == RegionKind.Between ? First(0, BigInteger.One << fine.Bits, Rises) : 0);
    }

    private sealed record BeatenPiece(WeberPiece Piece, CoqTerm Move, Func<int, bool> Beats);
}
