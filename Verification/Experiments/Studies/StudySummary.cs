using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>The markets of one size in a study. Its figures are over those that were fully decided, and describe only this sample.</summary>
public sealed class StudySummary
{
    // Prices of anarchy are counted in bins, each a hundredth wider than the last, from a millionth above 1.
    private const double LeastExcess = 1e-6,
        BinRatio = 1.01;

    private readonly SortedDictionary<int, int> nashCounts = [],
        priceBins = [];
    private (long Nash, long Local, long WithoutNash, double Price) sums;

    internal StudySummary(int customers) => Customers = customers;

    /// <summary>The size.</summary>
    public int Customers { get; }

    /// <summary>The markets of that size.</summary>
    public int Markets { get; private set; }

    /// <summary>Those that were fully decided. If there are none, the means are NaN.</summary>
    public int Decided { get; private set; }

    /// <summary>For each number of Nash entries, how many markets have it.</summary>
    public IReadOnlyDictionary<int, int> NashCounts => nashCounts;

    /// <summary>The mean number of Nash entries.</summary>
    public double MeanNash => (double)sums.Nash / Decided;

    /// <summary>Of all their local entries, the share that hold no Nash profile; NaN outside the paper's game.</summary>
    public double ShareOfLocalWithoutNash => (double)sums.WithoutNash / sums.Local;

    /// <summary>The mean price of anarchy.</summary>
    public double MeanPriceOfAnarchy => sums.Price / Decided;

    /// <summary>The greatest price of anarchy.</summary>
    public double GreatestPriceOfAnarchy { get; private set; } = double.NaN;

    /// <summary>For rising prices, about the share of markets whose price of anarchy is greater.</summary>
    internal IEnumerable<(double Price, double Share)> Exceeding()
    {
        int left = Decided - priceBins.GetValueOrDefault(-1);
        yield return (1, (double)left / Decided);
        foreach ((int bin, int markets) in priceBins.Where(bin => bin.Key >= 0))
        {
            double price = 1 + LeastExcess * Math.Pow(BinRatio, bin);
            yield return (price, (double)left / Decided);
            yield return (price, (double)(left -= markets) / Decided);
        }
    }

    internal void Add(StudyRow row)
    {
        Markets++;
        if (row is not { Undecided: 0, Nash: int nash, PriceOfAnarchy: { } bounds })
            return;
        double price = ExactNumber.ToDouble(bounds.Lower);
        int bin = price - 1 < LeastExcess ? -1 : (int)Math.Round(Math.Log((price - 1) / LeastExcess, BinRatio));
        (nashCounts[nash], priceBins[bin]) = (
            nashCounts.GetValueOrDefault(nash) + 1,
            priceBins.GetValueOrDefault(bin) + 1
        );
        sums = (
            sums.Nash + nash,
            sums.Local + (row.Local ?? 0),
            sums.WithoutNash + (row.LocalWithoutNash ?? 0),
            sums.Price + price
        );
        (Decided, GreatestPriceOfAnarchy) = (Decided + 1, double.MaxNumber(GreatestPriceOfAnarchy, price));
    }
}
