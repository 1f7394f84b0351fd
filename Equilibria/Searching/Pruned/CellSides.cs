using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>The customers as a cell of lines sorts them, with a mask for each cluster: on its left, on its right, or undecided.</summary>
internal sealed class CellSides(AlignedMarket market)
{
    private readonly Clusters clusters = market.Clusters;

    public Side Left { get; } = new(market.Clusters.Whole.Length);

    public Side Right { get; } = new(market.Clusters.Whole.Length);

    public ulong[] Undecided { get; } = new ulong[market.Clusters.Whole.Length];

    public int UndecidedCount { get; private set; }

    /// <summary>About the undecided customers' weight. It only steers the search.</summary>
    public double UndecidedWeight { get; private set; }

    /// <summary>Moves to a side each customer that no corner of the cell has strictly on the other side.</summary>
    /// <param name="parent">The sides of a cell around this one; null to start from nothing.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="lines">Its corners.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(CellSides? parent, LineCell cell, ReadOnlySpan<Line> lines)
    {
        Left.Inherit(parent?.Left);
        Right.Inherit(parent?.Right);
        (parent?.Undecided ?? clusters.Whole).CopyTo(Undecided, 0);
        (UndecidedCount, UndecidedWeight) = (0, 0);
        for (
            int cluster = Clusters.Next(Undecided, 0);
            cluster < Undecided.Length;
            cluster = Clusters.Next(Undecided, cluster + 1)
        )
        {
            ulong open = Undecided[cluster];
            (ulong someLeft, ulong someRight) = StrictSides(cluster, open, cell, lines);
            Left.Join(clusters, cluster, open & ~someRight);
            Right.Join(clusters, cluster, open & someRight & ~someLeft);
            open = Undecided[cluster] = open & someLeft & someRight;
            (UndecidedCount, UndecidedWeight) = (
                UndecidedCount + BitOperations.PopCount(open),
                UndecidedWeight + clusters.RoughWeight(cluster, open)
            );
        }
    }

    /// <summary>Which of some members are strictly on the left of some corner, and which on the right of one. A cluster's box settles most lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (ulong SomeLeft, ulong SomeRight) StrictSides(
        int cluster,
        ulong open,
        LineCell cell,
        ReadOnlySpan<Line> lines
    )
    {
        (double x, double y, double wide, double tall) = (
            clusters.X[cluster],
            clusters.Y[cluster],
            clusters.HalfWidth[cluster],
            clusters.HalfHeight[cluster]
        );
        double magnitude = market.Magnitude(Math.Abs(x) + wide, Math.Abs(y) + tall);
        (ulong someLeft, ulong someRight) = (0, 0);
        Span<bool> crosses = stackalloc bool[lines.Length];
        for (int k = 0; k < lines.Length; k++)
        {
            double height = lines[k].At(x, y),
                swing = Math.Abs(lines[k].X) * wide + Math.Abs(lines[k].Y) * tall + 2 * lines[k].Error(magnitude);
            (someLeft, someRight, crosses[k]) = (
                height > swing ? open : someLeft,
                height < -swing ? open : someRight,
                Math.Abs(height) <= swing
            );
        }

        for (int k = 0; k < lines.Length; k++)
        {
            if (!crosses[k] || (open & ~(someLeft & someRight)) == 0)
                continue;
            (ulong left, ulong right) = RoughSides(cluster, open, lines[k], lines[k].Error(magnitude));
            (int from, int to, _) = cell.Corners[k];
            for (ulong unsure = open & ~(someLeft & someRight) & ~left & ~right; unsure != 0; unsure &= unsure - 1)
            {
                int member = BitOperations.TrailingZeroCount(unsure),
                    position = clusters.PositionAt[cluster * Clusters.Size + member],
                    side = position == from || position == to ? 0 : market.Points.Orientation(from, to, position);
                (left, right) = (left | (side > 0 ? 1UL : 0) << member, right | (side < 0 ? 1UL : 0) << member);
            }

            (someLeft, someRight) = (someLeft | left, someRight | right);
        }

        return (someLeft, someRight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (ulong Left, ulong Right) RoughSides(int cluster, ulong open, Line line, double error)
    {
        (ulong left, ulong right) = (0, 0);
        for (int member = 0; member < Clusters.Size; member += Columns.Width)
        {
            if ((byte)(open >> member) == 0)
                continue;
            int slot = cluster * Clusters.Size + member;
            Vector512<double> height =
                line.X * clusters.Members.X.Load(slot) + line.Y * clusters.Members.Y.Load(slot) + Create(line.Offset);
            left |= GreaterThan(height, Create(error)).ExtractMostSignificantBits() << member;
            right |= LessThan(height, Create(-error)).ExtractMostSignificantBits() << member;
        }

        return (left, right);
    }

    /// <summary>One side's customers, and those of them that were undecided in the parent.</summary>
    internal sealed class Side(int length)
    {
        public ulong[] Masks { get; } = new ulong[length];

        public ulong[] Joined { get; } = new ulong[length];

        public bool IsEmpty { get; private set; }

        /// <summary>About its weight. It only steers the search.</summary>
        public double Weight { get; private set; }

        public void Inherit(Side? parent)
        {
            (IsEmpty, Weight) = (parent?.IsEmpty ?? true, parent?.Weight ?? 0);
            Array.Clear(Joined);
            (parent?.Masks ?? Joined).CopyTo(Masks, 0);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Join(Clusters clusters, int cluster, ulong mask)
        {
            (Masks[cluster], Joined[cluster]) = (Masks[cluster] | mask, mask);
            (IsEmpty, Weight) = (IsEmpty && mask == 0, Weight + clusters.RoughWeight(cluster, mask));
        }
    }
}
