using System.Diagnostics;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A firm's sites in a box, in working coordinates; or a rounded customer, if it is pinned there.</summary>
internal readonly record struct Rectangle(double Left, double Right, double Bottom, double Top, int? PinnedAt = null)
{
    /// <summary>Under a grid distance, the exact edges that these are rounded from.</summary>
    public GridRange? Lines { get; init; }

    public double Width => Right - Left;

    public double Height => Top - Bottom;
}

/// <summary>How the box search splits a rectangle, and the customers in the coordinates that it is split along.</summary>
internal abstract class Subdivision(double[] x, double[] y)
{
    /// <summary>Below this, rounding hides more than halving shows.</summary>
    public const double Smallest = 1.0 / (1L << 36);

    public double[] X => x;

    public double[] Y => y;

    public abstract Rectangle Root { get; }

    public static Subdivision For(FramedGame game) =>
        game.Distance switch
        {
            SmoothDistance smooth => new Halving(smooth, game.Points),
            GridDistance distance => new GridSubdivision(distance.GridOf(game.Points)),
            _ => throw new UnreachableException(),
        };

    /// <summary>The positive length of the side that would be split; zero if neither can be.</summary>
    public abstract double Size(Rectangle sites);

    /// <summary>The step, the customer whose line it splits along if any, and the lower and the upper part.</summary>
    public abstract (BoxStep Step, int? Customer, Rectangle[] Parts) Split(Rectangle sites);

    /// <summary>A customer on which a firm must stand, whichever of some doubtful customers join its sure ones; null if none is found.</summary>
    public virtual int? FindPin(int[] sure, int[] doubtful) => null;
}

internal sealed class Halving(SmoothDistance distance, PointSet points) : Subdivision(points.X, points.Y)
{
    private const double Rounding = 8 * DoubleInterval.Roundoff;

    public override Rectangle Root =>
        new(X.Min() - Rounding, X.Max() + Rounding, Y.Min() - Rounding, Y.Max() + Rounding);

    public override double Size(Rectangle sites) =>
        Math.Max(sites.Width, sites.Height) is > Smallest and var size ? size : 0;

    public override (BoxStep Step, int? Customer, Rectangle[] Parts) Split(Rectangle sites)
    {
        (double x, double y) = ((sites.Left + sites.Right) / 2, (sites.Bottom + sites.Top) / 2);
        return sites.Width >= sites.Height
            ? (BoxStep.X, null, [sites with { Right = x }, sites with { Left = x }])
            : (BoxStep.Y, null, [sites with { Top = y }, sites with { Bottom = y }]);
    }

    public override int? FindPin(int[] sure, int[] doubtful) => Pin.Find(distance, points, sure, doubtful);
}

/// <summary>Splits along the grid's lines, and stops at a cell: a family can fill one, so halving on would never end.</summary>
internal sealed class GridSubdivision(Grid grid) : Subdivision(Places(grid.Axes[0]), Places(grid.Axes[1]))
{
    public override Rectangle Root => Between(grid.Whole);

    public override double Size(Rectangle sites) => Math.Max(Size(sites, 0), Size(sites, 1));

    public override (BoxStep Step, int? Customer, Rectangle[] Parts) Split(Rectangle sites)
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
            axis == 0 ? BoxStep.X : BoxStep.Y,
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
