using System.Numerics;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>The lines through some points along a grid distance's axes. Places here are in those axes, and in the frame.</summary>
internal sealed class Grid
{
    public Grid(GridDistance distance, PointSet points)
    {
        Point[] places = Array.ConvertAll(points.All.Members(), position => distance.ToAxes(points.Framed(position)));
        Rational[] weights = Array.ConvertAll(points.All.Members(), points.Weight);
        Distance = distance;
        Unit = Exact.CommonDenominator(places.SelectMany(place => new[] { place.X, place.Y }));
        WeightUnit = Exact.CommonDenominator(weights);
        Weights = Array.ConvertAll(weights, weight => Exact.Floor(weight * WeightUnit));
        Axes =
        [
            new(Array.ConvertAll(places, place => place.X), Unit),
            new(Array.ConvertAll(places, place => place.Y), Unit),
        ];
    }

    public GridDistance Distance { get; }

    /// <summary>The common denominator of all coordinates.</summary>
    public BigInteger Unit { get; }

    /// <summary>The common denominator of all weights.</summary>
    public BigInteger WeightUnit { get; }

    /// <summary>Each point's weight, times <see cref="WeightUnit"/>.</summary>
    public BigInteger[] Weights { get; }

    public GridAxis[] Axes { get; }

    public GridRange Whole => new(new(0, Axes[0].Lines.Length - 1), new(0, Axes[1].Lines.Length - 1));

    public Point Crossing(int u, int v) => new(Axes[0].Lines[u], Axes[1].Lines[v]);

    /// <summary>The distinct corners of a range, the least first.</summary>
    public Point[] Corners(GridRange range) => [.. range.Corners.Select(corner => Crossing(corner.U, corner.V))];

    /// <summary>The Weber set of some points: a weighted median along each axis.</summary>
    public GridRange Medians(Subset subset)
    {
        BigInteger total = Weight(subset);
        LineRange Median(GridAxis axis)
        {
            (BigInteger passed, int first) = (0, -1);
            foreach (int position in axis.Order)
            {
                if (!subset.Contains(position))
                    continue;
                int order = ((passed += Weights[position]) << 1).CompareTo(total);
                first = first < 0 && order >= 0 ? axis.LineOf[position] : first;
                if (order > 0)
                    return new(first, axis.LineOf[position]);
            }

            throw new ArgumentException("The empty set has no median.", nameof(subset));
        }

        return new(Median(Axes[0]), Median(Axes[1]));
    }

    public Rational Demand(Subset subset) => new Rational(Weight(subset), WeightUnit).CanonicalForm;

    /// <summary>The weighted sum of a subset's distances from a place.</summary>
    public Rational Sum(Subset subset, Point place)
    {
        int[] members = subset.Members();
        Rational Along(GridAxis axis, Rational at)
        {
            (int found, BigInteger net, BigInteger moment) = (Array.BinarySearch(axis.Lines, at), 0, 0);
            foreach (int position in members)
            {
                BigInteger pull =
                    axis.LineOf[position] < (found < 0 ? ~found : found) ? Weights[position] : -Weights[position];
                (net, moment) = (net + pull, moment + pull * axis.Steps[axis.LineOf[position]]);
            }

            return net * at - new Rational(moment, Unit);
        }

        return ((Along(Axes[0], place.X) + Along(Axes[1], place.Y)) / WeightUnit).CanonicalForm;
    }

    private BigInteger Weight(Subset subset) =>
        subset.Members().Aggregate(BigInteger.Zero, (sum, position) => sum + Weights[position]);
}

/// <summary>The lines across one axis of a <see cref="Grid"/>, numbered in rising order.</summary>
internal sealed class GridAxis
{
    public GridAxis(Rational[] coordinates, BigInteger unit)
    {
        BigInteger[] steps = Array.ConvertAll(coordinates, coordinate =>
            coordinate.Numerator * (unit / coordinate.Denominator)
        );
        Order = [.. Enumerable.Range(0, steps.Length).OrderBy(position => steps[position])];
        Through = [.. Order.DistinctBy(position => steps[position])];
        (Lines, Steps) = (
            Array.ConvertAll(Through, position => coordinates[position]),
            Array.ConvertAll(Through, position => steps[position])
        );
        LineOf = Array.ConvertAll(steps, step => Array.BinarySearch(Steps, step));
        Rounded = Array.ConvertAll(Lines, ExactNumber.ToDouble);
    }

    /// <summary>Each line's coordinate.</summary>
    public Rational[] Lines { get; }

    /// <summary>The same, times the grid's unit.</summary>
    public BigInteger[] Steps { get; }

    /// <summary>The same, within u.</summary>
    public double[] Rounded { get; }

    /// <summary>For each line, the position of a point on it.</summary>
    public int[] Through { get; }

    /// <summary>For each position, the line through its point.</summary>
    public int[] LineOf { get; }

    /// <summary>The positions, in the order of their lines.</summary>
    public int[] Order { get; }
}
