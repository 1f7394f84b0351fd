namespace LocationGame.Checker;

/// <summary>A firm's production cost and transport rate. Like firms are equal.</summary>
internal sealed record Firm(Fraction Cost, Fraction Rate);

/// <summary>The firms of a game, in order.</summary>
internal sealed class Firms(Firm[] all)
{
    public const int Most = 6;

    public static Firms OfPaper { get; } = new([new(0, 1), new(0, 1)]);

    public int Count => all.Length;
    public IEnumerable<int> Numbers => Enumerable.Range(0, Count);
    public Firm this[int number] => all[number];

    /// <summary>Each way to put every firm k in the place of a like firm order[k], by allowed pairs only.</summary>
    public IEnumerable<int[]> Orders(Func<int, int, bool> isAllowed)
    {
        IEnumerable<int[]> orders =
        [
            [],
        ];
        foreach (var k in Numbers)
        {
            int[] places = [.. Numbers.Where(j => all[j] == all[k] && isAllowed(k, j))];
            if (places.Length == 0)
                return [];
            orders = orders.SelectMany(order => places.Except(order), (order, j) => (int[])[.. order, j]);
        }
        return orders;
    }

    /// <summary>
    /// The sets of firms that can be the active ones, up to the order of like firms. Each active firm has a customer,
    /// whom an idle firm with a lower production cost would win by standing there.
    /// </summary>
    public IEnumerable<int[]> ActiveSets(int customers) =>
        from mask in Enumerable.Range(1, (1 << Count) - 1)
        let active = Numbers.Where(k => (mask >> k & 1) == 1).ToArray()
        where active.Length <= customers
        where
            !Numbers.Except(active).Any(j => active.Any(k => all[k].Cost > all[j].Cost || (j < k && all[j] == all[k])))
        select active;
}
