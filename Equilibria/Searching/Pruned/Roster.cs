using System.Runtime.CompilerServices;
using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// One thread's customers, sorted by a cell into its left side, its right side and the undecided. The sides grow like stacks
/// and the undecided shrink in place, so going back to a parent cell only takes restoring three counts.
/// </summary>
internal sealed class Roster(AlignedMarket market)
{
    // A line's own errors contribute under 48u, a customer's 16u, and the arithmetic under 16u.
    private const double LineError = 128 * DoubleInterval.Roundoff;

    private readonly PointBuffer left = new(market.Points.Count),
        right = new(market.Points.Count),
        open = new(market.Points.Count);
    private readonly int[] leftPositions = new int[market.Points.Count],
        openPositions = new int[market.Points.Count];

    public (int Left, int Right, int Undecided) Counts { get; private set; }

    public PointRange Left => new(left, 0, Counts.Left);

    public PointRange Right => new(right, 0, Counts.Right);

    public PointRange Undecided => new(open, 0, Counts.Undecided);

    public Subset LeftSide => Subset.Of(market.Points.Count, new ArraySegment<int>(leftPositions, 0, Counts.Left));

    public int UndecidedPosition(int slot) => openPositions[slot];

    public void Restore((int Left, int Right, int Undecided) counts) => Counts = counts;

    public void Reset()
    {
        market.Buffer.X.CopyTo(open.X, 0);
        market.Buffer.Y.CopyTo(open.Y, 0);
        market.Buffer.Weights.CopyTo(open.Weights, 0);
        for (int position = 0; position < openPositions.Length; position++)
            openPositions[position] = position;
        Counts = (0, 0, openPositions.Length);
    }

    /// <summary>Moves to a side each undecided customer that no corner of the cell has strictly on the other side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(LineCell cell, ReadOnlySpan<(double X, double Y, double Offset)> lines)
    {
        (int lefts, int rights, int kept) = (Counts.Left, Counts.Right, 0);
        (double[] xs, double[] ys, double[] weights) = (open.X, open.Y, open.Weights);
        for (int slot = 0, end = Counts.Undecided; slot < end; slot++)
        {
            (double x, double y, double weight, int position) = (
                xs[slot],
                ys[slot],
                weights[slot],
                openPositions[slot]
            );
            (double least, double most) = (double.PositiveInfinity, double.NegativeInfinity);
            foreach ((double nx, double ny, double offset) in lines)
            {
                double height = nx * x + ny * y + offset;
                (least, most) = (double.MinNative(least, height), double.MaxNative(most, height));
            }

            if (Math.Abs(least) <= LineError || Math.Abs(most) <= LineError)
                (least, most) = ExactSides(cell, position);
            if (least >= 0)
            {
                (left.X[lefts], left.Y[lefts], left.Weights[lefts], leftPositions[lefts]) = (x, y, weight, position);
                lefts++;
            }
            else if (most <= 0)
            {
                (right.X[rights], right.Y[rights], right.Weights[rights]) = (x, y, weight);
                rights++;
            }
            else
            {
                (xs[slot], ys[slot], weights[slot], openPositions[slot]) = (
                    xs[kept],
                    ys[kept],
                    weights[kept],
                    openPositions[kept]
                );
                (xs[kept], ys[kept], weights[kept], openPositions[kept]) = (x, y, weight, position);
                kept++;
            }
        }

        Counts = (lefts, rights, kept);
    }

    private (int Least, int Most) ExactSides(LineCell cell, int position)
    {
        (int least, int most) = (1, -1);
        foreach ((int from, int to, _) in cell.Corners)
        {
            int side = position == from || position == to ? 0 : market.Points.Orientation(from, to, position);
            (least, most) = (Math.Min(least, side), Math.Max(most, side));
        }

        return (least, most);
    }
}
