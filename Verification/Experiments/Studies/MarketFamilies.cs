using LocationGame.Equilibria;

namespace LocationGame.Experiments;

/// <summary>Seeded markets, in the shapes of the benchmarks and the degenerate families of a stress campaign.</summary>
public static class MarketFamilies
{
    private const int MostDraws = 5000;

    private static readonly Dictionary<string, StressFamily> Small = Enum.GetValues<StressFamily>()
        .Where(family => !MarketShapes.Names.Contains(StressFinding.Word(family)))
        .ToDictionary(family => StressFinding.Word(family));

    /// <summary>The shapes, which take any size, and then the families that have only small markets.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. MarketShapes.Names, .. Small.Keys];

    /// <summary>One market. The same arguments give the same market everywhere.</summary>
    /// <param name="family">One of <see cref="Names"/>.</param>
    /// <param name="customers">The number of rows to draw. A few shapes have fewer customers, since rows may merge or have no demand.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="number">Which of the seed's markets of this size.</param>
    /// <exception cref="ArgumentException">There is no such family, or it has no market of that size.</exception>
    public static Market Draw(string family, int customers, int seed, int number = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(customers);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(customers, Formats.MarketFile.MaxRows);
        Random random = StressMarkets.RandomFor(number == 0 ? seed : unchecked(seed * 65_537 + customers), number);
        if (MarketShapes.Names.Contains(family))
            return Market.Of(MarketShapes.Draw(family, customers, random));
        if (!Small.TryGetValue(family, out StressFamily small))
            throw new ArgumentException($"There is no family '{family}'. The families are {string.Join(", ", Names)}.");

        // Cutting a market to size would spoil its family.
        return Enumerable
            .Range(0, MostDraws)
            .Select(_ => Market.Of(new StressMarkets(random).Draw(small)))
            .FirstOrDefault(market => market.Customers.Count == customers)
            ?? throw new ArgumentException(
                FormattableString.Invariant(
                    $"The family {family} has no market of {customers} customers. Its markets are small: try from 4 to 8."
                )
            );
    }
}
