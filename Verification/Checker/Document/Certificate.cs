namespace LocationGame.Checker;

/// <summary>A well-formed document. Nothing in it is believed yet.</summary>
/// <param name="Customers">The market.</param>
/// <param name="Result">What is claimed about it.</param>
/// <param name="Search">The kind of proof.</param>
/// <param name="Tree">The tree of a pruned proof.</param>
/// <param name="PrecisionBudget">The bits that the solver was allowed: a hint, which claims nothing.</param>
internal sealed record Certificate(
    Customer[] Customers,
    ClaimedResult Result,
    Search Search,
    Tree? Tree,
    int? PrecisionBudget
);

internal enum Search
{
    None,
    Sweep,
    Pruned,
}

internal sealed record Customer(Place At, Fraction Demand);

internal sealed record ClaimedResult(Entry[] Nash, Entry[] Local, Bounds? PriceOfAnarchy, string[] Undecided, int Ties)
{
    /// <summary>Whether the result says that nothing is missing.</summary>
    public bool ClaimsAll => Undecided.Length == 0;
}

internal sealed record Entry(
    ClaimedSite First,
    ClaimedSite Second,
    Bounds Cost,
    Bounds? FirstProfit,
    Bounds? SecondProfit,
    bool? SocialOptimum,
    bool IsRegion
)
{
    public IEnumerable<ClaimedPoint> Ends => First.Ends.Concat(Second.Ends);
    public IEnumerable<Bounds> Coordinates => Ends.SelectMany(end => new[] { end.X, end.Y });
    public IEnumerable<Bounds> Values => new[] { Cost, FirstProfit, SecondProfit }.OfType<Bounds>();
}

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none.</summary>
internal sealed record ClaimedSite(ClaimedPoint? From, ClaimedPoint? To, bool FromIncluded, bool ToIncluded)
{
    public IEnumerable<ClaimedPoint> Ends => new[] { From, To }.OfType<ClaimedPoint>();
}

internal sealed record ClaimedPoint(Bounds X, Bounds Y, bool HasDegrees);

internal sealed record Bounds(Fraction Lo, Fraction Hi, (string Lo, string Hi) Spelling);

internal sealed record Tree(Place Origin, Place Turn, int[] Triangle, IEnumerable<Step> Cells);

internal sealed record Probe(double X, double Y, double? Radius);

/// <summary>What the proof does in one cell. With no split, drop or mirror, the cell is a leaf.</summary>
internal sealed record Step(
    Probe[] Left,
    Probe[] Right,
    int? Split,
    (int Across, int Along)? Drop,
    (bool Left, Probe At)? Mirror
);
