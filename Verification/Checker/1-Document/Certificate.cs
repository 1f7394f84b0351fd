namespace LocationGame.Checker;

/// <summary>A well-formed document. Nothing in it is believed yet.</summary>
/// <param name="Customers">The market.</param>
/// <param name="Result">What is claimed about it.</param>
/// <param name="HasProof">Whether there is a proof. One with no tree and no boxes is to examine everything.</param>
/// <param name="Tree">The tree of a pruned proof.</param>
/// <param name="Boxes">The trees of a proof by boxes.</param>
/// <param name="PrecisionBudget">The bits that the solver was allowed: a hint, which claims nothing.</param>
internal sealed record Certificate(
    Customer[] Customers,
    ClaimedResult Result,
    bool HasProof,
    Tree? Tree,
    BoxProof? Boxes,
    int? PrecisionBudget
);

internal sealed record Customer(Place At, Fraction Demand);

/// <summary>A result. Only a general game gives its firms, and it has no local list.</summary>
internal sealed record ClaimedResult(
    Entry[] Nash,
    Entry[] Local,
    Bounds? PriceOfAnarchy,
    string[] Undecided,
    int Ties,
    Firms? Firms,
    Norm Norm
)
{
    /// <summary>Whether the result says that nothing is missing.</summary>
    public bool ClaimsAll => Undecided.Length == 0;
}

internal sealed record Entry(
    ClaimedSite[] Sites,
    Bounds Cost,
    Bounds?[] Profits,
    bool? SocialOptimum,
    bool IsRegion,
    ClaimedPoint[]? Witness = null
)
{
    public IEnumerable<ClaimedPoint> Ends => Sites.SelectMany(site => site.Ends).Concat(Witness ?? []);
    public IEnumerable<Bounds> Coordinates => Ends.SelectMany(end => new[] { end.X, end.Y });
    public IEnumerable<Bounds> Values => Profits.Prepend(Cost).OfType<Bounds>();
}

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none, and no corners or parts.</summary>
internal sealed record ClaimedSite(ClaimedPoint? From, ClaimedPoint? To, bool FromIncluded, bool ToIncluded)
{
    public ClaimedPoint[] Corners { get; init; } = [];
    public ClaimedSite[] Parts { get; init; } = [];

    /// <summary>On a grid, the set that its exact points span, unless it is anywhere.</summary>
    public Figure? Figure { get; init; }

    public IEnumerable<ClaimedPoint> Ends =>
        new[] { From, To }.OfType<ClaimedPoint>().Concat(Corners).Concat(Parts.SelectMany(part => part.Ends));
}

internal sealed record ClaimedPoint(Bounds X, Bounds Y, bool HasDegrees, Place? Exact);

internal sealed record Bounds(Fraction Lo, Fraction Hi, (string Lo, string Hi) Spelling);

/// <summary>A pruned proof. It has a core in format 3 alone.</summary>
internal sealed record Tree(Place Origin, Place Turn, int[] Triangle, Step[] Cells, double? Core);

/// <summary>A probe at a place or, if IsMajority, one that weighs the demand within its radius of the origin.</summary>
internal record Probe(double X, double Y, double? Radius, bool IsMajority = false);

internal sealed record AxialProbe(double X, double Y) : Probe(X, Y, null);

internal sealed record CentroidsProbe(Disc First, Disc Second) : Probe(0, 0, null);

/// <summary>What the proof does in one cell. With no split, drop or mirror, the cell is a leaf.</summary>
internal sealed record Step(
    Probe[] Left,
    Probe[] Right,
    int? Split,
    (int Across, int Along)? Drop,
    (bool Left, Probe At)? Mirror
);

internal sealed record BoxProof(Place Origin, Fraction Scale, Rectangle Root, BoxTree[] Trees);

internal sealed record BoxTree(int[] Firms, BoxStep[] Steps);

/// <summary>What a proof does in one box. Other is the step's customer, or its second firm.</summary>
internal readonly record struct BoxStep(StepKind Kind, int Firm, int Other, double[] Numbers);

internal enum StepKind
{
    X,
    Y,
    Pin,
    Order,
    Empty,
    Idle,
    Slope,
    Move,
    Leaf,
    Cells,
    Open,
}
