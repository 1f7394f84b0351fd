using System.Runtime.CompilerServices;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

// The ways to make a market.
public sealed partial class Market
{
    private const int RandomPlaces = 6;

    /// <summary>A market of these customers. Those at one place add their demands and keep the first name given.</summary>
    /// <exception cref="ArgumentException">No customer has a positive demand.</exception>
    [OverloadResolutionPriority(1)]
    public static Market Of(params IEnumerable<Customer> customers)
    {
        List<Customer> merged = [];
        Dictionary<Point, int> indexAt = [];
        foreach (Customer customer in customers.Where(customer => !customer.Demand.IsZero))
        {
            if (indexAt.TryAdd(customer.Location, merged.Count))
            {
                merged.Add(customer);
                continue;
            }

            int index = indexAt[customer.Location];
            merged[index] = new(
                customer.Location,
                merged[index].Demand + customer.Demand,
                merged[index].Name ?? customer.Name
            );
        }

        return merged.Count > 0
            ? new Market(merged)
            : throw new ArgumentException("A market needs a customer with a positive demand.", nameof(customers));
    }

    /// <summary>A market from rows such as <c>(1, 2, 5)</c>: x, y and demand.</summary>
    /// <exception cref="ArgumentException">A demand is negative, or none is positive.</exception>
    public static Market Of(params IEnumerable<(Rational X, Rational Y, Rational Demand)> rows) =>
        Of(rows.Select(row => new Customer(new Point(row.X, row.Y), row.Demand)));

    /// <summary>A market from rows of decimals, such as <c>(0.5m, 1m, 2m)</c>.</summary>
    /// <exception cref="ArgumentException">A demand is negative, or none is positive.</exception>
    [OverloadResolutionPriority(-1)]
    public static Market Of(params IEnumerable<(decimal X, decimal Y, decimal Demand)> rows) =>
        Of(rows, ExactNumber.FromDecimal);

    /// <summary>A market from rows of text, such as <c>("0.5", "1/3", "2e3")</c>, read exactly.</summary>
    /// <exception cref="FormatException">Some text is no number.</exception>
    /// <exception cref="ArgumentException">A demand is negative, or none is positive.</exception>
    [OverloadResolutionPriority(-2)]
    public static Market Of(params IEnumerable<(string X, string Y, string Demand)> rows) =>
        Of(rows, ExactNumber.Parse);

    /// <summary>A market with a demand of 1 at each place.</summary>
    /// <exception cref="ArgumentException">There is no place.</exception>
    public static Market Of(params IEnumerable<Point> places) => Of(places.Select(place => new Customer(place, 1)));

    /// <summary>A market from rows of doubles. Each stands for its shortest decimal, so <c>0.1</c> is exactly 1/10.</summary>
    /// <exception cref="ArgumentException">A number is not finite, a demand is negative, or none is positive.</exception>
    public static Market FromDoubles(params IEnumerable<(double X, double Y, double Demand)> rows) =>
        Of(rows, ExactNumber.FromShortestDecimal);

    /// <summary>Customers that are uniform in the unit square, at distinct places of six decimals. A seed gives the same market everywhere.</summary>
    /// <param name="customers">How many, from 1 to 2,000,000.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="mostDemand">Each demand is a whole number from 1 to this, with equal chances.</param>
    /// <exception cref="ArgumentOutOfRangeException">The number of customers or the demand is out of range.</exception>
    public static Market Random(int customers, int seed, int mostDemand = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(customers);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(customers, 2_000_000);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostDemand);
        Random random = new(seed);
        Rational Coordinate() => Decimals.Scaled(random.Next(1_000_001), RandomPlaces);

        // Places come first, so that they do not depend on the demands.
        Point[] places =
        [
            .. Enumerable
                .InfiniteSequence(0, 1)
                .Select(_ => new Point(Coordinate(), Coordinate()))
                .Distinct()
                .Take(customers),
        ];
        return Of(places.Select(place => new Customer(place, 1 + random.Next(mostDemand))));
    }

    /// <summary>A copy in which one customer has another demand. A demand of 0 leaves it out.</summary>
    /// <param name="index">The customer's index in <see cref="Customers"/>, from 0.</param>
    /// <param name="demand">Its new demand.</param>
    /// <exception cref="ArgumentException">There is no such customer, the demand is negative, or none is left positive.</exception>
    public Market WithDemand(int index, Rational demand) => With(index, old => new(old.Location, demand, old.Name));

    /// <inheritdoc cref="WithDemand(int, Rational)"/>
    [OverloadResolutionPriority(-1)]
    public Market WithDemand(int index, decimal demand) => WithDemand(index, ExactNumber.FromDecimal(demand));

    /// <summary>A copy in which one customer is at another place. If another is there, the two merge.</summary>
    /// <param name="index">The customer's index in <see cref="Customers"/>, from 0.</param>
    /// <param name="place">Its new place.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such customer.</exception>
    public Market WithPlace(int index, Point place) => With(index, old => new(place, old.Demand, old.Name));

    private static Market Of<T>(IEnumerable<(T X, T Y, T Demand)> rows, Func<T, Rational> exact) =>
        Of(rows.Select(row => (exact(row.X), exact(row.Y), exact(row.Demand))));

    private Market With(int index, Func<Customer, Customer> change)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Customers.Count);
        Market copy = Of(Customers.Select((customer, at) => at == index ? change(customer) : customer));
        copy.Georeference = Georeference;
        return copy;
    }
}
