using System.Numerics;

namespace LocationGame.Equilibria;

/// <summary>Chooses the undecided customer to split a cell by. Any will do; this only keeps the tree small.</summary>
internal static class Splitter
{
    private const int Samples = 96;

    /// <summary>The slot of the customer half-way, by weight, between the two corners that disagree about the most weight.</summary>
    public static int Choose(Clusters clusters, CellSides sides, ReadOnlySpan<Line> lines)
    {
        Span<int> slots = stackalloc int[Samples + 1];
        Span<double> weights = stackalloc double[Samples + 1];
        int count = Sample(clusters, sides, slots, weights);
        Span<double> heights =
            lines.Length <= 16 ? stackalloc double[lines.Length * count] : new double[lines.Length * count];
        for (int line = 0; line < lines.Length; line++)
        {
            for (int k = 0; k < count; k++)
            {
                heights[line * count + k] = lines[line].At(clusters.Members.X[slots[k]], clusters.Members.Y[slots[k]]);
            }
        }

        (int first, int second, double most) = (0, 0, 0);
        for (int a = 0; a < lines.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                double disputed = 0;
                for (int k = 0; k < count; k++)
                    disputed += heights[a * count + k] * heights[b * count + k] < 0 ? weights[k] : 0;
                if (disputed > most)
                    (first, second, most) = (a, b, disputed);
            }
        }

        Span<(double Share, int Sample)> crossings = stackalloc (double, int)[count];
        int found = 0;
        for (int k = 0; k < count; k++)
        {
            (double from, double to) = (heights[first * count + k], heights[second * count + k]);
            if (from * to < 0)
                crossings[found++] = (from / (from - to), k);
        }

        crossings[..found].Sort();
        double passed = 0;
        foreach ((_, int sample) in crossings[..found])
        {
            passed += weights[sample];
            if (2 * passed >= most)
                return slots[sample];
        }

        return slots[0];
    }

    /// <summary>Each of some runs of customers is stood for by its heaviest, with the whole run's weight. It returns their number.</summary>
    private static int Sample(Clusters clusters, CellSides sides, Span<int> slots, Span<double> weights)
    {
        (int run, int count, int inRun) = (sides.UndecidedCount / Samples + 1, 0, 0);
        double[] all = clusters.Members.Weights;
        for (
            int cluster = Clusters.Next(sides.Undecided, 0);
            cluster < clusters.Count;
            cluster = Clusters.Next(sides.Undecided, cluster + 1)
        )
        {
            for (ulong mask = sides.Undecided[cluster]; mask != 0; )
            {
                // Where runs are long, a cluster's share of one is taken at once.
                ulong taken = run >= Clusters.Size / 4 ? mask : mask & ~(mask - 1);
                int slot =
                    (taken >> clusters.Heaviest[cluster] & 1) == 1
                        ? clusters.Heaviest[cluster]
                        : cluster * Clusters.Size + BitOperations.TrailingZeroCount(taken);
                if (inRun == 0)
                    (slots[count], weights[count], count) = (slot, 0, count + 1);
                slots[count - 1] = all[slot] > all[slots[count - 1]] ? slot : slots[count - 1];
                weights[count - 1] += BitOperations.IsPow2(taken) ? all[slot] : clusters.RoughWeight(cluster, taken);
                (mask, inRun) = (
                    mask & ~taken,
                    inRun + BitOperations.PopCount(taken) is var length && length < run ? length : 0
                );
            }
        }

        return count;
    }
}
