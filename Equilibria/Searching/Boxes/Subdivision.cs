using System.Diagnostics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A firm's sites in a box, in working coordinates; or a rounded customer, if it is pinned there.</summary>
internal readonly record struct Rectangle(double Left, double Right, double Bottom, double Top, int? PinnedAt = null)
{
    /// <summary>Widening a rectangle by this much turns each direction further than rounding can.</summary>
    public const double Widening = 1.0 / (1L << 39);

    /// <summary>Under a grid distance, the exact edges that these are rounded from.</summary>
    public GridRange? Lines { get; init; }

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    /// <summary>A little more than the disc around it.</summary>
    public Disc Disc => new((Left + Right) / 2, (Bottom + Top) / 2, Widened(Doubles.Length(Width, Height) / 2));

    /// <summary>The lower and the upper half, across its longer side.</summary>
    public Rectangle[] Halves() =>
        Width >= Height
            ? [this with { Right = (Left + Right) / 2 }, this with { Left = (Left + Right) / 2 }]
            : [this with { Top = (Bottom + Top) / 2 }, this with { Bottom = (Bottom + Top) / 2 }];

    public static double Widened(double radius) => radius * (1 + 1.0 / (1 << 19)) + Widening;
}

/// <summary>How the box search splits a rectangle, and the customers in the coordinates that it is split along.</summary>
internal abstract class Subdivision(double[] x, double[] y, double[] weights)
{
    /// <summary>Below this, rounding hides more than halving shows.</summary>
    public const double Smallest = 1.0 / (1L << 36);

    private readonly (int Position, double Ratio)[] dominant = Dominant(weights);

    /// <summary>About the width of the middle half of the customers, within limits. A box is fine or coarse in proportion to it.</summary>
    public double Spread { get; } = Math.Clamp(4 * Math.Max(MiddleHalf(x), MiddleHalf(y)), 1.0 / (1 << 12), 1);

    public double[] X => x;

    public double[] Y => y;

    public abstract Rectangle Root { get; }

    public static Subdivision For(FramedGame game) =>
        game.Distance switch
        {
            SmoothDistance smooth => new Halving(smooth, game.Points),
            GridDistance distance => new GridSubdivision(distance.GridOf(game.Points), game.Points.Weights),
            _ => throw new UnreachableException(),
        };

    /// <summary>The positive length of the side that would be split; zero if neither can be.</summary>
    public abstract double Size(Rectangle sites);

    /// <summary>The rule, the customer whose line it splits along if any, and the lower and the upper part.</summary>
    public abstract (BoxRule Rule, int? Customer, Rectangle[] Parts) Split(Rectangle sites);

    /// <summary>A customer on which a firm must stand, whichever of some doubtful customers join its sure ones; null if none is found.</summary>
    public virtual int? FindPin(int[] sure, int[] doubtful) => null;

    /// <summary>
    /// How much a rectangle's size counts in choosing which to split. Near a customer who outweighs all lighter ones together,
    /// its size blurs every test by that much more.
    /// </summary>
    public double Emphasis(Rectangle sites)
    {
        double emphasis = 1;
        foreach ((int position, double ratio) in dominant)
        {
            Disc disc = sites.Disc;
            if (Doubles.Length(x[position] - disc.X, y[position] - disc.Y) <= 1.5 * disc.Radius)
                emphasis += ratio;
        }

        return emphasis;
    }

    private static double MiddleHalf(double[] values) =>
        values.Order().ToArray() is var sorted ? sorted[3 * sorted.Length / 4] - sorted[sorted.Length / 4] : 0;

    /// <summary>Those few customers, and their weights over that of the rest.</summary>
    private static (int Position, double Ratio)[] Dominant(double[] weights)
    {
        int[] heaviest = [.. Enumerable.Range(0, weights.Length).OrderByDescending(position => weights[position])];
        for (int count = Math.Min(Game.MaxFirms, weights.Length / 2); count > 0; count--)
        {
            double rest = heaviest.Skip(count).Sum(position => weights[position]) + DistanceSums.Underflow;
            if (weights[heaviest[count - 1]] > rest)
                return Array.ConvertAll(heaviest[..count], position => (position, weights[position] / rest));
        }

        return [];
    }
}

internal sealed class Halving(SmoothDistance distance, PointSet points)
    : Subdivision(points.X, points.Y, points.Weights)
{
    private const double Rounding = 8 * DoubleInterval.Roundoff;

    public override Rectangle Root =>
        new(X.Min() - Rounding, X.Max() + Rounding, Y.Min() - Rounding, Y.Max() + Rounding);

    public override double Size(Rectangle sites) =>
        Math.Max(sites.Width, sites.Height) is > Smallest and var size ? size : 0;

    public override (BoxRule Rule, int? Customer, Rectangle[] Parts) Split(Rectangle sites) =>
        (sites.Width >= sites.Height ? BoxRule.X : BoxRule.Y, null, sites.Halves());

    public override int? FindPin(int[] sure, int[] doubtful) => Pin.Find(distance, points, sure, doubtful);
}

/// <summary>Splits along the grid's lines, and stops at a cell: a family can fill one, so halving on would never end.</summary>
internal sealed class GridSubdivision(Grid grid, double[] weights)
    : Subdivision(Places(grid.Axes[0]), Places(grid.Axes[1]), weights)
{
    public override Rectangle Root => Between(grid.Whole);

    public override double Size(Rectangle sites) => Math.Max(Size(sites, 0), Size(sites, 1));

    public override (BoxRule Rule, int? Customer, Rectangle[] Parts) Split(Rectangle sites)
    {
        int axis = Size(sites, 0) >= Size(sites, 1) ? 0 : 1;
        (LineRange range, double[] at) = (sites.Lines!.Value[axis], grid.Axes[axis].Rounded);
        int line = range.Middle;
        if (at[range.Last] - at[range.First] > Smallest)
        {
            int found = Array.BinarySearch(at, range.First, range.Gaps, (at[range.First] + at[range.Last]) / 2);
            line = Math.Clamp(found < 0 ? ~found : found, range.First + 1, range.Last - 1);
        }

        return (
            axis == 0 ? BoxRule.X : BoxRule.Y,
            grid.Axes[axis].Through[line],
            Array.ConvertAll(sites.Lines.Value.Split(axis, line), Between)
        );
    }

    private static double[] Places(GridAxis axis) => Array.ConvertAll(axis.LineOf, line => axis.Rounded[line]);

    private static double Size(Rectangle sites, int axis) =>
        sites.Lines!.Value[axis].Gaps > 1 ? Math.Max(Smallest, axis == 0 ? sites.Width : sites.Height) : 0;

    private Rectangle Between(GridRange lines)
    {
        (double[] u, double[] v) = (grid.Axes[0].Rounded, grid.Axes[1].Rounded);
        return new(u[lines.U.First], u[lines.U.Last], v[lines.V.First], v[lines.V.Last]) { Lines = lines };
    }
}
