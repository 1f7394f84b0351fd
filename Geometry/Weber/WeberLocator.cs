namespace LocationGame.Geometry;

/// <summary>
/// Tells whether a Weber point that doubles could not place is one of the points. It alternates between testing likely
/// points exactly, and enclosing the Weber point away from all of them.
/// </summary>
internal sealed class WeberLocator(
    SmoothDistance distance,
    PointSet points,
    Subset subset,
    PointRange range,
    SignLadder ladder
)
{
    // A precision's share of exact tests, which keeps them about as dear as its enclosure.
    private const int BitsForOneTest = 16;

    private readonly int[] members = subset.Members();
    private readonly Dictionary<int, Verdict> tested = [];

    /// <summary>The last enclosure that was needed.</summary>
    public WeberEnclosure? Enclosure { get; private set; }

    /// <summary>The estimate as a located one, if exact tests rule out each point that its small radius may hold.</summary>
    public WeberEstimate Sharpened(WeberEstimate estimate) =>
        estimate is { IsLocated: false, NearRadius: double radius }
        && Enumerable
            .Range(0, members.Length)
            .All(slot =>
                Doubles.Length(range.Buffer.X[slot] - estimate.X, range.Buffer.Y[slot] - estimate.Y)
                    > 2 * (radius + 16 * DoubleInterval.Roundoff)
                || Test(slot) == Verdict.No
            )
            ? estimate with
            {
                Radius = radius,
            }
            : estimate;

    /// <summary>The position of the point that is proved to be the Weber point; null if none is.</summary>
    public int? FindCustomer(WeberPoint point, WeberEstimate estimate)
    {
        int nearest = range.NearestSlot(estimate.X, estimate.Y);
        if (IsWeberPoint(nearest))
            return members[nearest];

        // In a cluster or along a flat valley, the descent may end nearest to the wrong point.
        Lazy<List<int>> likely = new(() =>
            [
                .. Enumerable
                    .Range(0, members.Length)
                    .OrderBy(slot =>
                        Doubles.Length(range.Buffer.X[slot] - estimate.X, range.Buffer.Y[slot] - estimate.Y)
                    ),
            ]
        );
        try
        {
            foreach (Precision precision in PrecisionBudget.Steps(ladder.Budget))
            {
                Enclosure = point.At(precision);
                if (Enclosure.IsInterior)
                    return null;
                if (IsWeberPoint(Enclosure.Nearest))
                    return members[Enclosure.Nearest];

                // Under a p-norm near 1, a Weber point can be thousands of bits from a point that the exact test rules out.
                if (Enclosure.Touched?.All(slot => Test(slot) == Verdict.No) == true)
                {
                    Enclosure = Enclosure with { IsInterior = true };
                    return null;
                }

                // The order of likely points rests on Euclidean gradients. Other enclosures shrink onto a customer by themselves.
                if (!distance.IsIsotropic)
                    continue;
                int tests = precision.Bits == ladder.Budget ? members.Length : precision.Bits / BitsForOneTest;
                for (; tests > 0 && likely.Value is [int slot, ..]; tests--)
                {
                    Deadline.Check();
                    if (IsWeberPoint(slot))
                        return members[slot];
                    likely.Value.RemoveAll(DearerThan(slot));
                }
            }
        }
        catch (TimeLimitException)
        {
            // The enclosures so far still hold.
        }

        return null;
    }

    private bool IsWeberPoint(int slot) => Test(slot) == Verdict.Yes;

    private Verdict Test(int slot) =>
        tested.TryGetValue(slot, out Verdict known)
            ? known
            : tested[slot] = distance.IsWeberPoint(points, subset, points.Framed(members[slot]), ladder);

    /// <summary>A point, and those that convexity shows to cost more. This only chooses which points to test.</summary>
    private Predicate<int> DearerThan(int slot)
    {
        (double[] xs, double[] ys) = (range.Buffer.X, range.Buffer.Y);
        var sums = DistanceSums.At(range, xs[slot], ys[slot]);
        return other =>
        {
            double dx = xs[other] - xs[slot],
                dy = ys[other] - ys[slot],
                length = Doubles.Length(dx, dy);
            return other == slot
                || sums.Values.Gx * dx + sums.Values.Gy * dy + sums.Values.Here * length
                    > 2 * sums.GradientError * length + 4 * DistanceSums.HereRadius * (sums.HereBound + sums.PullBound);
        };
    }
}
