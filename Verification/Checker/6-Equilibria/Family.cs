namespace LocationGame.Checker;

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none.</summary>
internal sealed record Site(Point? From, Point? To = null, bool FromIncluded = true, bool ToIncluded = true)
{
    public bool IsPoint => From is not null && To is null;

    /// <summary>The Weber segment that this is a part of, where that is recorded.</summary>
    public Segment? Segment { get; init; }

    /// <summary>On a grid, the set itself in the certificate's coordinates. The two ends then span its bounding box.</summary>
    public Figure? Figure { get; init; }

    public IEnumerable<Point> IncludedEnds =>
        new[] { FromIncluded ? From : null, ToIncluded ? To : null }.OfType<Point>();

    /// <summary>The customers that are included ends.</summary>
    public IEnumerable<int> Customers => IncludedEnds.Select(end => end.Customer).Where(i => i >= 0);
}

/// <summary>The profiles in the product of some sites or, for a region, those of them that are equilibria.</summary>
internal sealed class Family(Assignment assignment, Site[] sites, bool isRegion = false)
{
    public Assignment Assignment => assignment;

    public Site[] Sites => sites;

    public Real Cost => assignment.Cost.Least;

    public bool IsRegion => isRegion;

    public bool IsProfile => Array.TrueForAll(sites, site => site.IsPoint);

    /// <summary>Its safe profiles, if it needs a witness.</summary>
    public Region? Region { get; init; }

    /// <summary>The corners of a region that are local for its partition.</summary>
    public List<Family> Corners { get; init; } = [];

    /// <summary>Whether this is only an end of a longer local family, and so no family itself.</summary>
    public bool IsEnd { get; private init; }

    /// <summary>For a point against a segment, the pairs at the included ends.</summary>
    public IEnumerable<Family> Ends =>
        from end in sites[0].IsPoint && sites[1].To is not null ? sites[1].IncludedEnds : []
        select new Family(assignment, [sites[0], new Site(end)]) { IsEnd = true };

    /// <summary>In the paper's game, the pairs of customers among its included ends and corners.</summary>
    public (int, int)[] CustomerPairs =>
        field ??= [
            .. IsRegion
                ? Corners.SelectMany(corner => corner.CustomerPairs)
                : sites[0].Customers.SelectMany(_ => sites[1].Customers, Pair),
        ];

    public static (int, int) Pair(int a, int b) => (Math.Min(a, b), Math.Max(a, b));
}
