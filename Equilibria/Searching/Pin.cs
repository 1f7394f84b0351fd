using System.Collections.Concurrent;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Finds a customer that is a firm's Weber point whichever of some doubtful customers join it.</summary>
/// <remarks>
/// The pull on it along u is at most h(u) = Σ q·u·n over the sure customers, plus Σ q·max(0, u·n) over the doubtful, where n is a
/// gradient. That is convex, so along a chord between two of a ring of directions it is greatest at an end. And the chord stays
/// nearly of length 1, since it lies beyond the tangent plane at its middle.
/// </remarks>
internal static class Pin
{
    private const int StepsOnEachSide = 128,
        MostTried = 3;

    // Half of Spare covers the sums' rounding, and half of Widening the offsets'. The rest is the checker's.
    private const double TooNear = 1.0 / (1 << 29),
        Spare = 1.0 / (1 << 11),
        Widening = 1.0 / (1L << 39);

    private static readonly ConcurrentDictionary<Distance, Ring> Rings = new();

    /// <summary>Tries the heaviest of the sure customers, and the one nearest to their own Weber point.</summary>
    public static int? Find(SmoothDistance distance, PointSet points, int[] sure, int[] doubtful)
    {
        if (sure.Length == 0)
            return null;
        PointRange range = PointBuffer.Gather(points, sure);
        WeberEstimate estimate = distance.Estimate(range);
        return sure.OrderByDescending(position => points.Weights[position])
            .Take(MostTried)
            .Prepend(sure[range.NearestSlot(estimate.X, estimate.Y)])
            .Select(position => (int?)position)
            .FirstOrDefault(position => Holds(distance, points, position!.Value, sure, doubtful));
    }

    private static bool Holds(SmoothDistance distance, PointSet points, int site, int[] sure, int[] doubtful)
    {
        (double total, double unknown) = (DistanceSums.Underflow / Spare, 0);
        (double X, double Y) Pull(int position)
        {
            double dx = points.X[position] - points.X[site],
                dy = points.Y[position] - points.Y[site],
                weight = points.Weights[position];
            total += weight;
            if (Doubles.Length(dx, dy) < TooNear)
            {
                unknown += position == site ? 0 : weight;
                return (0, 0);
            }

            (DoubleInterval x, DoubleInterval y) = (
                DoubleInterval.Around(dx, Widening),
                DoubleInterval.Around(dy, Widening)
            );
            (DoubleInterval gx, DoubleInterval gy) = (distance.Slope(x, y), distance.Slope(y, x));
            unknown += weight * (gx.Radius + gy.Radius);
            return (weight * gx.Middle, weight * gy.Middle);
        }

        (double x, double y) = sure.Select(Pull).Aggregate((a, b) => (a.X + b.X, a.Y + b.Y));
        (double X, double Y)[] others = Array.ConvertAll(doubtful, Pull);
        Ring ring = Rings.GetOrAdd(distance, _ => Ring.Of(distance));
        double allowed = (points.Weights[site] - unknown - Spare * total) * ring.ShortestOnAChord;
        return ring.Directions.All(u =>
            u.X * x + u.Y * y + others.Sum(pull => Math.Max(0, u.X * pull.X + u.Y * pull.Y)) < allowed
        );
    }

    private sealed record Ring((double X, double Y)[] Directions, double ShortestOnAChord)
    {
        /// <summary>Directions through one side of a square, and their quarter turns, which keep the distance.</summary>
        public static Ring Of(SmoothDistance distance)
        {
            (DoubleInterval X, DoubleInterval Y)[] side =
            [
                .. from step in Enumerable.Range(0, StepsOnEachSide + 1)
                let across = 2.0 * step / StepsOnEachSide - 1
                let length = distance.Length(DoubleInterval.Exactly(1), DoubleInterval.Exactly(across)).Upper
                select (DoubleInterval.Exactly(1 / length), DoubleInterval.Exactly(across / length)),
            ];
            IEnumerable<double> lengths =
                from chord in side.Zip(side.Skip(1))
                let middle = (X: chord.First.X + chord.Second.X, Y: chord.First.Y + chord.Second.Y)
                from end in new[] { chord.First, chord.Second }
                select (distance.Slope(middle.X, middle.Y) * end.X + distance.Slope(middle.Y, middle.X) * end.Y).Lower;
            return new(
                [
                    .. side.Select(u => (X: u.X.Lower, Y: u.Y.Lower))
                        .SelectMany(u => new[] { u, (-u.Y, u.X), (-u.X, -u.Y), (u.Y, -u.X) }),
                ],
                lengths.Min()
            );
        }
    }
}
