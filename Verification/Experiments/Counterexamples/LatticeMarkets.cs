using System.Numerics;
using LocationGame.Equilibria;

namespace LocationGame.Experiments;

/// <summary>Customers with whole coordinates and demands, in lexicographic order.</summary>
internal sealed class LatticeMarket((int X, int Y, int Demand)[] rows)
{
    /// <summary>Smaller means fewer customers, then less demand, then a smaller extent.</summary>
    public (int Customers, int Demand, int Extent) Size =>
        (rows.Length, rows.Sum(row => row.Demand), rows.Max(row => Math.Max(row.X, row.Y)));

    /// <summary>Whether it stands for its class: touching both axes, with coprime demands, and first among its eight images.</summary>
    public bool IsRepresentative =>
        rows.Aggregate(BigInteger.Zero, (divisor, row) => BigInteger.GreatestCommonDivisor(divisor, row.Demand)).IsOne
        && rows.AsSpan().SequenceEqual(Image(0))
        && Enumerable.Range(1, 7).All(symmetry => rows.AsSpan().SequenceCompareTo(Image(symmetry)) <= 0);

    public Market ToMarket() => Market.Of(rows.Select(row => new Customer((row.X, row.Y), row.Demand)));

    private (int X, int Y, int Demand)[] Image(int symmetry)
    {
        (int X, int Y, int Demand)[] image = Array.ConvertAll(rows, row =>
        {
            (int x, int y) = ((symmetry & 1) == 0 ? row.X : -row.X, (symmetry & 2) == 0 ? row.Y : -row.Y);
            return (symmetry & 4) == 0 ? (x, y, row.Demand) : (y, x, row.Demand);
        });
        (int left, int bottom) = (image.Min(row => row.X), image.Min(row => row.Y));
        return [.. image.Select(row => (row.X - left, row.Y - bottom, row.Demand)).Order()];
    }
}

/// <summary>The markets of three or more customers on a square grid.</summary>
internal sealed class LatticeMarkets(int side, int mostCustomers, int mostDemand)
{
    private const int FewestCustomers = 3;

    public double Count =>
        Sizes.Sum(size => MathNet.Numerics.Combinatorics.Combinations(side * side, size) * Math.Pow(mostDemand, size));

    private IEnumerable<int> Sizes => Enumerable.Range(FewestCustomers, mostCustomers - FewestCustomers + 1);

    public IEnumerable<LatticeMarket> OneOfEachClass(CancellationToken cancellation) =>
        Sizes.SelectMany(size => Extend([], 0, size, cancellation)).Where(market => market.IsRepresentative);

    public LatticeMarket Draw(Random random)
    {
        SortedSet<int> cells = [];
        for (int size = random.Next(FewestCustomers, mostCustomers + 1); cells.Count < size; )
            cells.Add(random.Next(side * side));
        return new([.. cells.Select(cell => (cell / side, cell % side, random.Next(1, mostDemand + 1)))]);
    }

    private IEnumerable<LatticeMarket> Extend(
        (int, int, int)[] rows,
        int firstCell,
        int size,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        return rows.Length == size
            ? [new(rows)]
            : from cell in Enumerable.Range(firstCell, side * side - firstCell)
            from demand in Enumerable.Range(1, mostDemand)
            from market in Extend([.. rows, (cell / side, cell % side, demand)], cell + 1, size, cancellation)
            select market;
    }
}
