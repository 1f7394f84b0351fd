using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>The sweep of a market on one line, in O(n): the sides are prefixes and suffixes, whose medians only move forward.</summary>
internal static class LineSweep
{
    private const double U = DoubleInterval.Roundoff;

    public static SweepSearch.Turn Of(PointSet points)
    {
        int count = points.Count;
        double[] along = new double[count],
            weight = new double[count + 1],
            moment = new double[count + 1];
        var exactWeight = new Rational[count + 1];
        exactWeight[0] = Rational.Zero;
        for (int i = 0; i < count; i++)
        {
            along[i] = Doubles.Length(points.X[i] - points.X[0], points.Y[i] - points.Y[0]);
            (weight[i + 1], moment[i + 1]) = (weight[i] + points.Weights[i], moment[i] + points.Weights[i] * along[i]);
            exactWeight[i + 1] = Exact.Add(exactWeight[i], points.OriginalWeight(i));
        }

        // A place is below 3 and off by under 16u. A cost combines eight prefix sums, each at most 3 times the total weight.
        double error = 24 * (count + 32.0) * U * weight[count] + DistanceSums.Underflow;
        (double From, double To, DoubleInterval Cost) Median(int start, int end, ref int median)
        {
            Rational twiceHalf = exactWeight[start] + exactWeight[end];
            for (median = Math.Max(median, start); 2 * exactWeight[median + 1] < twiceHalf; )
                median++;
            double cost =
                along[median] * (2 * weight[median] - weight[start] - weight[end])
                + moment[start]
                + moment[end]
                - 2 * moment[median];
            return (
                along[median],
                along[2 * exactWeight[median + 1] == twiceHalf ? median + 1 : median],
                DoubleInterval.Around(cost, error)
            );
        }

        SweepSearch.Turn turn = new(Fan.AlongLine(count), new (DoubleInterval, DoubleInterval)[count - 1], []);
        for (int split = 0, leftMedian = 0, rightMedian = 0; split < count - 1; split++)
        {
            (var left, var right) = (Median(0, split + 1, ref leftMedian), Median(split + 1, count, ref rightMedian));
            turn.Costs[split] = (left.Cost, right.Cost);

            // The firms' midpoint must be able to fall between the two customers at the split.
            if (
                left.From + right.From <= 2 * along[split + 1] + 128 * U
                && left.To + right.To >= 2 * along[split] - 128 * U
            )
            {
                turn.Plausible.Add(split);
            }
        }

        return turn;
    }
}
