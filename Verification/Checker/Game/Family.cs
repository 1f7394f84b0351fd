namespace LocationGame.Checker;

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none.</summary>
internal sealed record Site(Point? From, Point? To = null, bool FromIncluded = true, bool ToIncluded = true)
{
    public bool IsPoint => From is not null && To is null;

    /// <summary>The cost of serving the whole market from this point, where it is known without a long sum.</summary>
    public Real? CostOfEverybody { get; init; }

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
internal sealed class Family(Site[] sites, Real cost, bool isRegion)
{
    public Family(Site first, Site second, Real cost, bool isRegion = false)
        : this([first, second], cost, isRegion) { }

    public Site[] Sites => sites;
    public Site First => sites[0];
    public Site Second => sites[1];
    public Real Cost => cost;
    public bool IsRegion => isRegion;

    /// <summary>Whether this is one profile of the paper's game.</summary>
    public bool IsPair => Assignment is null && First.IsPoint && Second.IsPoint;

    /// <summary>The assignment that it comes from, in a general game.</summary>
    public Assignment? Assignment { get; init; }

    /// <summary>Its safe profiles, if it needs a witness.</summary>
    public Region? Region { get; init; }

    /// <summary>The families of a general game that it is inside, or with null, that it may be inside.</summary>
    public Dictionary<Family, bool?> Outer => field ??= [];

    /// <summary>The corners of a region that are local for its partition.</summary>
    public List<Family> Corners { get; init; } = [];

    /// <summary>For a Nash family or an end, local families of its partition. One of them holds it.</summary>
    public List<Family> LocalFamilies { get; init; } = [];

    /// <summary>Whether this is only an end of a longer local family, and so no family itself.</summary>
    public bool IsEnd { get; private init; }

    /// <summary>For a point against a segment, the pairs at the included ends.</summary>
    public IEnumerable<Family> Ends =>
        (First.IsPoint && Second.To is not null ? Second.IncludedEnds : []).Select(end => new Family(
            First,
            new Site(end),
            Cost
        )
        {
            IsEnd = true,
            LocalFamilies = [this],
        });

    /// <summary>The pairs of customers among its included ends and corners.</summary>
    public IEnumerable<(int, int)> CustomerPairs =>
        Assignment is not null ? []
        : IsRegion ? Corners.SelectMany(corner => corner.CustomerPairs)
        : First.Customers.SelectMany(_ => Second.Customers, (a, b) => (Math.Min(a, b), Math.Max(a, b)));

    /// <summary>Keeps a pair of customers once, and not at all if a longer family has it.</summary>
    public static List<Family> WithoutRepeats(List<Family> families)
    {
        var seen = families.Where(family => !family.IsPair).SelectMany(family => family.CustomerPairs).ToHashSet();
        return families.FindAll(family => !family.IsPair || family.CustomerPairs.All(seen.Add));
    }

    public bool IsInsideAny(HashSet<Family> others) =>
        Outer.Any(pair => pair.Value == true && others.Contains(pair.Key));

    /// <summary>Whether a list with both families would count something twice. Null if that is not settled.</summary>
    public bool? Repeats(Family other, Ladder ladder) =>
        this == other || ((IsPair || other.IsPair) && CustomerPairs.Intersect(other.CustomerPairs).Any())
            ? true
            : LiesIn(other, ladder) | other.LiesIn(this, ladder);

    // Several local families of one partition are disjoint parts of one segment, against one point. A Nash family is
    // connected and local, so it lies in the part that holds its middle. Pairs of customers are compared by number.
    private bool? LiesIn(Family local, Ladder ladder)
    {
        if (Outer.TryGetValue(local, out var isInside))
            return isInside;
        if (!LocalFamilies.Contains(local) || (IsPair && CustomerPairs.Any()))
            return false;
        if (LocalFamilies.Count == 1)
            return true;
        var middle = Second.To is null ? Second.From! : new Fraction(1, 2) * (Second.From! + Second.To);
        Point back = middle - local.Second.From!,
            on = middle - (local.Second.To ?? local.Second.From!);
        return ladder.TrySign(back.X * on.X + back.Y * on.Y) is { } sign ? sign <= 0 : null;
    }
}
