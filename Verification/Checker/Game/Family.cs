namespace LocationGame.Checker;

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none.</summary>
internal sealed record Site(Point? From, Point? To = null, bool FromIncluded = true, bool ToIncluded = true)
{
    public bool IsPoint => From is not null && To is null;

    /// <summary>The customers that are included ends.</summary>
    public IEnumerable<int> Customers =>
        new[] { FromIncluded ? From : null, ToIncluded ? To
            : null }.Select(end => end?.Customer ?? -1).Where(i => i >= 0);
}

/// <summary>The equilibria First × Second or, for a region, those of these pairs that are local.</summary>
internal sealed record Family(Site First, Site Second, Real Cost, bool IsRegion = false)
{
    public bool IsPair => First.IsPoint && Second.IsPoint;

    /// <summary>The corners of a region that are local for its partition.</summary>
    public List<Family> Corners { get; init; } = [];

    /// <summary>The pairs of customers among its included ends and corners.</summary>
    public IEnumerable<(int, int)> CustomerPairs => IsRegion
        ? Corners.SelectMany(corner => corner.CustomerPairs)
        : First.Customers.SelectMany(_ => Second.Customers, (a, b) => (Math.Min(a, b), Math.Max(a, b)));

    /// <summary>Keeps a pair of customers once, and not at all if a longer family has it.</summary>
    public static List<Family> WithoutRepeats(List<Family> families)
    {
        var seen = families.Where(family => !family.IsPair).SelectMany(family => family.CustomerPairs).ToHashSet();
        return families.FindAll(family => !family.IsPair || family.CustomerPairs.All(seen.Add));
    }
}
