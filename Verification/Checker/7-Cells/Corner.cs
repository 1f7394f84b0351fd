namespace LocationGame.Checker;

/// <summary>
/// A corner of a cell: the directed line through two customers. Corners are kept in cyclic order, and the lines between
/// this corner and the next all pass through the customer Pivot.
/// </summary>
internal readonly record struct Corner(int From, int To, int Pivot)
{
    /// <summary>The cell in which three customers have the given sides, 1 for left and −1 for right.</summary>
    public static Corner[] Root(Market market, int[] triangle, int[] sides) =>
        [
            .. Enumerable
                .Range(0, 3)
                .Select(i =>
                    Directed(
                        market,
                        triangle[i],
                        triangle[(i + 1) % 3],
                        triangle[(i + 2) % 3],
                        sides[(i + 2) % 3],
                        triangle[(i + 1) % 3]
                    )
                ),
        ];

    /// <summary>The part of a cell in which an undecided customer is weakly on the given side.</summary>
    public static Corner[] Clip(Market market, Corner[] cell, int customer, int side)
    {
        var kept = new List<Corner>();
        for (var i = 0; i < cell.Length; i++)
        {
            Corner here = cell[i],
                next = cell[(i + 1) % cell.Length];
            int hereSide = side * here.SideOf(market, customer),
                nextSide = side * next.SideOf(market, customer);
            if (hereSide >= 0)
                kept.Add(hereSide == 0 && nextSide < 0 ? here with { Pivot = customer } : here);
            if (hereSide * nextSide >= 0)
                continue;

            // The new corner is a positive mix of the two, so it agrees with the next about a customer on this one.
            var witness = here.From == here.Pivot ? here.To : here.From;
            var pivot = hereSide > 0 ? customer : here.Pivot;
            kept.Add(Directed(market, here.Pivot, customer, witness, next.SideOf(market, witness), pivot));
        }
        return [.. kept];
    }

    public int SideOf(Market market, int customer) => market.Side(From, To, customer);

    private static Corner Directed(Market market, int a, int b, int witness, int side, int pivot) =>
        market.Side(a, b, witness) == side ? new Corner(a, b, pivot) : new Corner(b, a, pivot);
}
