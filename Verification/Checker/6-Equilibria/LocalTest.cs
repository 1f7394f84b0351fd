namespace LocationGame.Checker;

/// <summary>Finds the local equilibria of one partition.</summary>
internal sealed class LocalTest(Assignment partition)
{
    private const int MostHalvings = 8;

    private readonly Market market = partition.Market;
    private readonly Share left = partition.Shares[0],
        right = partition.Shares[1];
    private bool? isClearlyLocal;

    /// <summary>Whether doubles show that the two Weber points are local. Any one thread may ask.</summary>
    public bool IsClearlyLocal => isClearlyLocal ??= InDoubt(left.Weber.From, right.Weber.From) is [];

    /// <summary>Whether a pair was judged by the shares of its bisector, which do not depend on the partition.</summary>
    public bool TestedShares { get; private set; }

    /// <summary>Adds the local families, and tells whether any pair may be local.</summary>
    public bool AddTo(Findings found)
    {
        if (left.Segment is { } first && right.Segment is { } second)
        {
            var corners =
                from x in new[] { first.From, first.To }
                from y in new[] { second.From, second.To }
                where IsLocal(x, y)
                select new Family(partition, [new Site(x), new Site(y)]);
            var region = new Family(partition, [first.Whole, second.Whole], isRegion: true) { Corners = [.. corners] };
            if (IsEmpty(0, 0, 1, MostHalvings))
                found.EmptyRegions.Add(region);
            else
                partition.Local.Add(region);
        }
        else
        {
            var sites =
                right.Segment is { } segment ? LocalParts(segment)
                : IsClearlyLocal || IsLocal(left.Weber.From, right.Weber.From) ? [new Site(right.Weber.From)]
                : [];
            partition.Local.AddRange(sites.Select(site => new Family(partition, [new Site(left.Weber.From), site])));
        }

        found.Local.AddRange(partition.Local);
        return found.LocalAndCorners.Count > 0;
    }

    // Whether x, for the left side, and y, for the right, are local for this partition.
    private bool IsLocal(Point x, Point y)
    {
        // A clear misfit is looked for first, since a tie elsewhere may be slow or impossible to settle.
        if (InDoubt(x, y) is not { } margins)
            return false;
        List<int> tied = [];
        var doubtful = false;
        foreach (var (customer, own, other) in margins)
        {
            var at = market.Points[customer];
            var sign = market.Ladder.TrySign(at.SquaredDistance(other) - at.SquaredDistance(own));
            if (sign < 0 || (sign == 0 && (x.Customer < 0 || y.Customer < 0)))
                return false;
            if (sign == 0)
                tied.Add(customer);
            doubtful |= sign is null;
        }
        if (doubtful)
            throw new UndecidedException();

        // Proposition 10: a small move wins a prefix or a suffix of the customers on the bisector.
        TestedShares |= tied.Count > 0;
        tied.Sort(market.Compare);
        bool Stays(Point site, Share set) =>
            Enumerable
                .Range(0, tied.Count + 1)
                .All(count =>
                    market.IsWeberPoint(site.Customer, set.Set.Except(tied).Concat(tied.Take(count)))
                    && market.IsWeberPoint(site.Customer, set.Set.Except(tied).Concat(tied.Skip(count)))
                );
        return tied.Count == 0 || (Stays(x, left) && Stays(y, right));
    }

    // Those who may be on the bisector, or null if somebody is clearly beyond it.
    private List<(int Customer, Point Own, Point Other)>? InDoubt(Point x, Point y)
    {
        List<(int, Point, Point)> doubtful = [];
        foreach (var (set, own, other) in new[] { (left, x, y), (right, y, x) })
        {
            // |p − other|² − |p − own|² is 2·(own − other)·(p − middle), which doubles settle for nearly everybody.
            Interval nx = own.X.Rough - other.X.Rough,
                ny = own.Y.Rough - other.Y.Rough,
                middleX = (own.X.Rough + other.X.Rough) / 2,
                middleY = (own.Y.Rough + other.Y.Rough) / 2;
            market.Ladder.StopIfCancelled();
            foreach (var i in set.Set)
            {
                var at = market.Rough[i];
                var lead = nx * (((Interval)at.X).Widen(0) - middleX) + ny * (((Interval)at.Y).Widen(0) - middleY);
                if (lead.IsNegative)
                    return null;
                if (!lead.IsPositive)
                    doubtful.Add((i, own, other));
            }
        }
        return doubtful;
    }

    // The parts of the right side's segment that are local with the left side's point.
    private List<Site> LocalParts(Segment segment)
    {
        var open = StrictRanges(segment);
        bool first = IsLocal(left.Weber.From, segment.From),
            last = IsLocal(left.Weber.From, segment.To);
        var joinsFirst = first && open.Count > 0 && market.Ladder.Sign(open[0].From) == 0;
        var joinsLast = last && open.Count > 0 && market.Ladder.Sign(open[^1].To - 1) == 0;
        List<Site> parts =
        [
            .. open.Select(range => new Site(segment.At(range.From), segment.At(range.To), false, false)),
        ];
        if (joinsFirst)
            parts[0] = parts[0] with { From = segment.From, FromIncluded = true };
        else if (first)
            parts.Add(new Site(segment.From));
        if (joinsLast)
            parts[open.Count - 1] = parts[open.Count - 1] with { To = segment.To, ToIncluded = true };
        else if (last)
            parts.Add(new Site(segment.To));
        return parts;
    }

    // The open ranges of t, in order, where the bisector strictly separates the sides. A customer is nearer to the
    // segment than to the point between the roots of (t − Foot)² = squaredSpan. In doubt a range is kept, since a later
    // customer may remove it all the same.
    private List<(Real From, Real To)> StrictRanges(Segment segment)
    {
        List<(Real From, Real To)> ranges = [(0, 1)];
        var doubtful = false;
        int Sign(Real value)
        {
            var sign = market.Ladder.TrySign(value);
            doubtful |= sign is null;
            return sign ?? 1;
        }

        var customers = right.Set.Select(i => (i, true)).Concat(left.Set.Select(i => (i, false)));
        foreach (var (i, onSegment) in market.Ladder.Polling(customers))
        {
            var (foot, squaredHeight, _) = segment.OffsetOf(i);
            var squaredSpan = market.Points[i].SquaredDistance(left.Weber.From) / segment.SquaredLength - squaredHeight;
            var sign = market.Ladder.TrySign(squaredSpan);
            doubtful |= sign is null;
            if (onSegment && sign <= 0)
                return [];
            if (sign is null or < 0)
                continue;
            Real span = sign == 0 ? 0 : squaredSpan.Sqrt(),
                from = foot - span,
                to = foot + span;
            var kept = new List<(Real, Real)>();
            foreach (var range in ranges)
            {
                if (onSegment && Sign(range.To - from) > 0 && Sign(to - range.From) > 0)
                    kept.Add((market.Ladder.Max(range.From, from), market.Ladder.Min(range.To, to)));
                if (!onSegment && Sign(from - range.From) > 0)
                    kept.Add((range.From, market.Ladder.Min(range.To, from)));
                if (!onSegment && Sign(range.To - to) > 0)
                    kept.Add((market.Ladder.Max(range.From, to), range.To));
            }
            ranges = kept;
            if (ranges.Count == 0)
                return [];
        }
        return doubtful ? throw new UndecidedException() : ranges;
    }

    // Whether halving both segments shows that no pair's bisector strictly separates the sides. Each level of the
    // recursion uses up a halving.
    private bool IsEmpty(Fraction s, Fraction t, Fraction width, int halvings)
    {
        if (HasMisfit(left, s, right, t, width) || HasMisfit(right, t, left, s, width))
            return true;

        // A pair in the middle that separates the sides ends the search early.
        var half = width / 2;
        return halvings > 0
            && (HasMisfit(left, s + half, right, t + half, 0) || HasMisfit(right, t + half, left, s + half, 0))
            && IsEmpty(s, t, half, halvings - 1)
            && IsEmpty(s + half, t, half, halvings - 1)
            && IsEmpty(s, t + half, half, halvings - 1)
            && IsEmpty(s + half, t + half, half, halvings - 1);
    }

    // Whether some customer's least distance to its own firm is no less than its greatest distance to the other.
    private bool HasMisfit(Share own, Fraction s, Share other, Fraction t, Fraction width)
    {
        Fraction ownEnd = s + width,
            otherMiddle = t + width / 2,
            otherEnd = t + width;
        return market
            .Ladder.Polling(own.Set)
            .Any(i =>
            {
                Offset near = own.Segment!.OffsetOf(i),
                    far = other.Segment!.OffsetOf(i);
                var least = near.SquaredDistance(
                    near.Foot < s ? s
                    : near.Foot > ownEnd ? ownEnd
                    : near.Foot
                );
                var greatest = far.SquaredDistance(far.Foot < otherMiddle ? otherEnd : t);
                return !(least * own.Segment.SquaredLength < greatest * other.Segment.SquaredLength);
            });
    }
}
