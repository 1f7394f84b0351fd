using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Chooses the undecided customer to split a cell by. Any will do; this only keeps the tree small.</summary>
internal static class Splitter
{
    private const int Samples = 96;

    /// <summary>The slot of the customer half-way, by weight, between the two corners that disagree about the most weight.</summary>
    public static int Choose(PointRange undecided, ReadOnlySpan<(double X, double Y, double Offset)> lines)
    {
        int count = Math.Min(undecided.Count, Samples);
        Span<int> slots = stackalloc int[count];
        Span<double> weights = stackalloc double[count];
        Sample(undecided, slots, weights);

        Span<double> heights =
            lines.Length <= 16 ? stackalloc double[lines.Length * count] : new double[lines.Length * count];
        for (int line = 0; line < lines.Length; line++)
        {
            for (int k = 0; k < count; k++)
            {
                heights[line * count + k] =
                    lines[line].X * undecided.Buffer.X[slots[k]]
                    + lines[line].Y * undecided.Buffer.Y[slots[k]]
                    + lines[line].Offset;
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

    /// <summary>Each of some equal runs of slots is stood for by its heaviest customer, with the whole run's weight.</summary>
    private static void Sample(PointRange undecided, Span<int> slots, Span<double> weights)
    {
        double[] all = undecided.Buffer.Weights;
        for (int k = 0, slot = 0; k < slots.Length; k++)
        {
            (int heaviest, double sum) = (slot, 0);
            for (int end = (int)((k + 1L) * undecided.Count / slots.Length); slot < end; slot++)
                (heaviest, sum) = (all[slot] > all[heaviest] ? slot : heaviest, sum + all[slot]);
            (slots[k], weights[k]) = (heaviest, sum);
        }
    }
}
