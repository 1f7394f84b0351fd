namespace LocationGame.Checker;

/// <summary>A Weber point that is proved to be no customer: its finer enclosures, and its closed form if any.</summary>
internal sealed class InteriorPoint(Market market, int[] set, Located<BigInterval>? fine)
{
    private Point? closedForm;
    private int searchedBits, guessedBits;

    public WeberSet AsWeberSet(Located<Interval> rough)
    {
        Point Exact(Tower tower, int bits) => ClosedForm(rough, tower, bits) ?? throw new NoExactFormException();
        var x = new Real(rough.X, bits => Refine(rough, bits).X.At(bits), (t, bits) => Exact(t, bits).X.Exact(t, bits));
        var y = new Real(rough.Y, bits => Refine(rough, bits).Y.At(bits), (t, bits) => Exact(t, bits).Y.Exact(t, bits));
        var cost = new Real(rough.Cost, bits => Refine(rough, bits).Cost.At(bits), (tower, bits) =>
            set.Length == 3 ? TriangleCost().Exact(tower, bits)
            : ClosedForm(rough, tower, bits) is { } site ? market.Cost(set, site).Exact(tower, bits)
            : market.SimilarSets.Cost(set, tower, bits));
        return new WeberSet(set, new Point(x, y), null, () => cost);
    }

    private Located<BigInterval> Refine(Located<Interval> rough, int bits)
    {
        if (bits > Math.Max(searchedBits, fine?.X.Bits ?? 0))
        {
            BigInterval Start(Interval coordinate) => new BigInterval((long)Math.ScaleB(coordinate.Mid.Lo, 60),
                (long)Math.ScaleB(coordinate.Mid.Lo, 60), 60);
            var search = new WeberSearch<BigInterval>(market, set, bits, _ => false);
            fine = search.From((fine?.X ?? Start(rough.X)).At(bits), (fine?.Y ?? Start(rough.Y)).At(bits)) ?? fine;
            searchedBits = bits;
        }
        return fine ?? new(-1, default, default, default);
    }

    private Point? ClosedForm(Located<Interval> rough, Tower tower, int bits)
    {
        if (closedForm is not null || bits <= guessedBits)
            return closedForm;
        if (set.Length == 3)
            return closedForm = TrianglePoint();

        // A guess counts only if the gradient vanishes there exactly.
        var box = Refine(rough, bits);
        closedForm = Guesses(box, bits).FirstOrDefault(guess =>
        {
            var pull = market.Pull(set, guess);
            return pull.X.Enclose(bits) is { IsBounded: true, Sign: null } && pull.Y.Enclose(bits).Sign is null
                && tower.Sign(pull.X.Exact(tower, bits)) == 0 && tower.Sign(pull.Y.Exact(tower, bits)) == 0;
        });
        guessedBits = bits;
        return closedForm;
    }

    private IEnumerable<Point> Guesses(Located<BigInterval> box, int bits)
    {
        if (!box.X.IsBounded)
            yield break;
        if (Fraction.Guess(box.X.At(bits)) is { } x && Fraction.Guess(box.Y.At(bits)) is { } y)
            yield return new Point(x, y);

        // A line that holds all customers but two holds two of the first four. If it holds the Weber point too, its
        // customers pull as one, so the three pulls form a triangle, which fixes the direction to each of the two.
        var near = new Place(box.X.Lower, box.Y.Lower);
        foreach (var (a, b) in set[..4].SelectMany((a, i) => set[(i + 1)..4].Select(b => (a, b))))
        {
            if (set.Where(i => market.Side(a, b, i) != 0).Take(3).ToArray() is not [var first, var second])
                continue;
            Place start = market.Places[a], along = market.Places[b] - start, offset = market.Places[first] - start;
            var pull = set.Except([first, second]).Aggregate((Fraction)0,
                (sum, i) => sum + market.ExactDemands[i] * (near - market.Places[i]).Dot(along).Sign);
            Fraction q = market.ExactDemands[first], r = market.ExactDemands[second], heron = Heron(pull, q, r);
            if (heron.Sign <= 0)
                continue;
            var cotangent = (Real)((r * r - q * q - pull * pull) * pull.Sign) / ((Real)heron).Sqrt();
            var t = (offset.Dot(along) + (Real)offset.Cross(along).Abs() * cotangent) / along.Dot(along);
            yield return start + t * (Point)along;
        }
    }

    /// <summary>Sixteen times the squared area of a triangle with these sides.</summary>
    private static Fraction Heron(Fraction a, Fraction b, Fraction c) =>
        (a + b + c) * (b + c - a) * (a + c - b) * (a + b - c);

    // At corner i: the sides to the other two, and q_j² + q_k² − q_i².
    private (Place U, Place V, Fraction Excess) Corner(int i)
    {
        var (a, b, c) = (set[i], set[(i + 1) % 3], set[(i + 2) % 3]);
        var (p, q) = (market.Places, market.ExactDemands);
        return (p[b] - p[a], p[c] - p[a], q[b] * q[b] + q[c] * q[c] - q[a] * q[a]);
    }

    private Real FourDemandAreas() =>
        ((Real)Heron(market.ExactDemands[set[0]], market.ExactDemands[set[1]], market.ExactDemands[set[2]])).Sqrt();

    // The three pulls balance, so the side opposite corner i is seen under an angle θ with cot θ = −Excess / (4·area of
    // the demands' triangle). Such a point has the barycentric weights 1 / (cot(angle at i) − cot θ).
    private Point TrianglePoint()
    {
        Real[] weights = [.. Enumerable.Range(0, 3).Select(Corner)
            .Select(c => 1 / (c.U.Dot(c.V) / c.U.Cross(c.V).Abs() + c.Excess / FourDemandAreas()))];
        var sum = weights.Select((weight, i) => weight * market.Points[set[i]]).Aggregate((a, b) => a + b);
        return 1 / Real.Sum(weights) * sum;
    }

    // W² = ½ Σ (q_j² + q_k² − q_i²)·|p_j − p_k|² + 8·(area of the customers' triangle)·(area of the demands').
    private Real TriangleCost()
    {
        var sides = Real.Sum(Enumerable.Range(0, 3).Select(Corner)
            .Select(c => (Real)(c.Excess * (c.U - c.V).Dot(c.U - c.V) / 2)));
        return (sides + Corner(0).U.Cross(Corner(0).V).Abs() * FourDemandAreas()).Sqrt();
    }
}
