using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

/// <summary>Weighted points as a structure of arrays, padded so that a kernel may load a whole vector anywhere.</summary>
internal sealed class PointBuffer(int capacity)
{
    private const int Padding = 8;

    public double[] X { get; } = new double[capacity + Padding];

    public double[] Y { get; } = new double[capacity + Padding];

    public double[] Weights { get; } = new double[capacity + Padding];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PointRange Gather(PointSet points, ReadOnlySpan<int> members)
    {
        PointBuffer buffer = new(members.Length);
        (double[] xs, double[] ys, double[] weights) = (points.X, points.Y, points.Weights);
        (double[] toX, double[] toY, double[] toWeights) = (buffer.X, buffer.Y, buffer.Weights);
        for (int slot = 0; slot < members.Length; slot++)
            (toX[slot], toY[slot], toWeights[slot]) = (xs[members[slot]], ys[members[slot]], weights[members[slot]]);
        return new(buffer, 0, members.Length);
    }

    public PointBuffer Grown(int larger)
    {
        PointBuffer grown = new(larger);
        X.CopyTo(grown.X, 0);
        Y.CopyTo(grown.Y, 0);
        Weights.CopyTo(grown.Weights, 0);
        return grown;
    }

    public void Set(int slot, PointSet points, int position) =>
        (X[slot], Y[slot], Weights[slot]) = (points.X[position], points.Y[position], points.Weights[position]);
}

/// <summary>The slots of a buffer from <paramref name="Start"/> up to, but not including, <paramref name="End"/>.</summary>
internal readonly record struct PointRange(PointBuffer Buffer, int Start, int End)
{
    public int Count => End - Start;

    public int NearestSlot(double x, double y)
    {
        (int nearest, double least) = (Start, double.PositiveInfinity);
        for (int slot = Start; slot < End; slot++)
        {
            double dx = Buffer.X[slot] - x,
                dy = Buffer.Y[slot] - y,
                squared = dx * dx + dy * dy;
            if (squared < least)
                (nearest, least) = (slot, squared);
        }

        return nearest;
    }

    public (double X, double Y) Centroid()
    {
        double x = 0,
            y = 0,
            total = 0;
        for (int slot = Start; slot < End; slot++)
        {
            double weight = Buffer.Weights[slot] + double.Epsilon;
            (x, y, total) = (x + weight * Buffer.X[slot], y + weight * Buffer.Y[slot], total + weight);
        }

        return (x / total, y / total);
    }
}
