namespace LocationGame.Equilibria;

/// <summary>An order of places in which each aligned run of a power of two is compact. Any order would be valid.</summary>
internal static class KdOrder
{
    /// <param name="places">The places.</param>
    /// <param name="run">A power of two. The order holds within such runs too, down to one vector.</param>
    public static int[] Of((double X, double Y)[] places, int run)
    {
        Item[] items = [.. places.Select((place, index) => new Item(place.X, place.Y, index))];
        Split(items, run);
        return Array.ConvertAll(items, item => item.Index);
    }

    private static void Split(Span<Item> items, int run)
    {
        if (items.Length <= Columns.Width)
            return;
        (double left, double right, double bottom, double top) = (items[0].X, items[0].X, items[0].Y, items[0].Y);
        foreach (Item item in items)
        {
            (left, right, bottom, top) = (
                double.MinNative(left, item.X),
                double.MaxNative(right, item.X),
                double.MinNative(bottom, item.Y),
                double.MaxNative(top, item.Y)
            );
        }

        int unit = items.Length > run ? run : Columns.Width,
            half = ((items.Length - 1) / unit + 1) / 2 * unit;
        Select(items, half, right - left >= top - bottom);
        Split(items[..half], run);
        Split(items[half..], run);
    }

    /// <summary>Hoare's selection: puts the least so many first. Each round shortens the range, and a scrambled pivot avoids slow orders.</summary>
    private static void Select(Span<Item> items, int count, bool byX)
    {
        double Key(in Item item) => byX ? item.X : item.Y;

        for ((int from, int to, uint scramble) = (0, items.Length - 1, 1); from < to; )
        {
            scramble = unchecked(scramble * 2654435761 + 12345);
            double pivot = Key(items[from + (int)((ulong)scramble * (uint)(to - from + 1) >> 32)]);
            (int low, int high) = (from, to);
            while (low <= high)
            {
                while (Key(items[low]) < pivot)
                    low++;
                while (Key(items[high]) > pivot)
                    high--;
                if (low <= high)
                    (items[low], items[high], low, high) = (items[high], items[low], low + 1, high - 1);
            }

            (from, to) =
                count <= high ? (from, high)
                : count >= low ? (low, to)
                : (count, count);
        }
    }

    private readonly record struct Item(double X, double Y, int Index);
}
