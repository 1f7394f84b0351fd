using System.Numerics;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>
/// The exact checks of Roots.v and Ties.v, with the same results. A sum of roots is a list of fractions, each of
/// which stands for the root of its size, with its sign.
/// </summary>
/// <param name="precision">Each root is rounded down to a multiple of one over this.</param>
internal sealed class ExactCosts(BigInteger precision)
{
    public BigInteger Precision => precision;

    public static Rational Square(Rational value) => (value * Rational.Abs(value)).CanonicalForm;

    public static IEnumerable<Rational> Times(Rational factor, IEnumerable<Rational> roots) =>
        roots.Select(root => (Square(factor) * root).CanonicalForm);

    public static IEnumerable<Rational> Cost(FirmCosts firm, Customer[] set, Point site) =>
        Distances(_ => firm.TransportRate, set, site).Prepend(Square(firm.ProductionCost * Volume(set)));

    /// <summary>The tangent plane of the cost at one point, evaluated at another.</summary>
    public static IEnumerable<Rational> Tangent(FirmCosts firm, Customer[] set, Point touching, Point site) =>
        [
            .. Cost(firm, set, touching),
            .. Times(firm.TransportRate * (site.X - touching.X), Pull(offset => offset.X, set, touching)),
            .. Times(firm.TransportRate * (site.Y - touching.Y), Pull(offset => offset.Y, set, touching)),
        ];

    /// <summary>The sum, if it is rational.</summary>
    public static Rational? Value(IEnumerable<Rational> roots)
    {
        Rational?[] terms = [.. Collect(roots).Select(root => root.Sign * Exact.Sqrt(Rational.Abs(root)))];
        return terms.Contains(null) ? null : Exact.Sum(terms.OfType<Rational>());
    }

    /// <summary>A rational motion that takes one set onto another, demands included; null if there is none.</summary>
    public static CoqTerm? Congruence(Customer[] set, Customer[] images)
    {
        if (set.Length != images.Length || set.Length < 2)
            return null;
        var demands = images.ToDictionary(image => image.Location, image => image.Demand);
        return (
            from mirrored in Enumerable.Range(0, 2).Select(choice => choice == 1)
            let places = Array.ConvertAll(set, at => mirrored ? new(at.Location.X, -at.Location.Y) : at.Location)
            let side = places[1].Minus(places[0])
            from first in demands.Keys
            from second in demands.Keys
            let image = second.Minus(first)
            where image.Dot(image) == side.Dot(side)
            let turn = new Point(side.Dot(image) / side.Dot(side), side.Cross(image) / side.Dot(side))
            let shift = first.Minus(Turned(places[0], turn))
            where
                set.Zip(places)
                    .All(pair =>
                        demands.TryGetValue(Turned(pair.Second, turn).Minus(shift.Times(-1)), out Rational demand)
                        && demand == pair.First.Demand
                    )
            select new CoqTerm("Congruent", new CoqTerm("Motion", turn.X, turn.Y, mirrored, shift))
        ).FirstOrDefault();
    }

    public bool IsNonnegative(IEnumerable<Rational> roots) => Lower(Collect(roots)).Sign >= 0;

    public bool IsWeber(Customer[] set, Point site)
    {
        if (PullIsBelowWeight(set, site))
            return true;
        static IEnumerable<Rational> Squared(List<Rational> roots) =>
            roots.SelectMany(root => roots.Select(other => (root * other).CanonicalForm));
        Rational weight = WeightAt(set, site);
        return IsNonnegative([
            Square(weight * weight),
            .. Times(-1, Squared(Collect(Pull(offset => offset.X, set, site)))),
            .. Times(-1, Squared(Collect(Pull(offset => offset.Y, set, site)))),
        ]);
    }

    public bool IsOnlyWeber(Customer[] set, Point site) =>
        PullIsBelowWeight(set, site)
        || (
            IsWeber(set, site)
            && set.Any(one => set.Any(other => !one.Location.Minus(site).Cross(other.Location.Minus(site)).IsZero))
        );

    private static Point Turned(Point point, Point turn) =>
        new(turn.X * point.X - turn.Y * point.Y, turn.Y * point.X + turn.X * point.Y);

    private static Rational Volume(IEnumerable<Customer> set) => Exact.Sum(set.Select(customer => customer.Demand));

    private static Rational WeightAt(Customer[] set, Point site) => Volume(set.Where(at => at.Location == site));

    private static IEnumerable<Rational> Distances(Func<Point, Rational> factor, Customer[] set, Point site) =>
        from customer in set
        let offset = site.Minus(customer.Location)
        select (Square(factor(offset) * customer.Demand) * offset.Dot(offset)).CanonicalForm;

    private static IEnumerable<Rational> Pull(Func<Point, Rational> coordinate, Customer[] set, Point site) =>
        Distances(offset => offset == default ? 0 : coordinate(offset) / offset.Dot(offset), set, site);

    /// <summary>Adds up the roots that are rational multiples of each other.</summary>
    private static List<Rational> Collect(IEnumerable<Rational> roots)
    {
        List<Rational> collected = [];
        foreach (Rational root in roots.Reverse())
        {
            Deadline.Check();
            Rational? MultipleOf(Rational other) =>
                root.IsZero ? 0
                : other.IsZero ? null
                : root.Sign * other.Sign * Exact.Sqrt(Rational.Abs(root / other));
            if (collected.FindIndex(other => MultipleOf(other) is not null) is >= 0 and int at)
                collected[at] = (Square(1 + MultipleOf(collected[at])!.Value) * collected[at]).CanonicalForm;
            else
                collected.Add(root);
        }

        return collected;
    }

    private Rational Lower(IEnumerable<Rational> roots) =>
        new(
            roots.Aggregate(BigInteger.Zero, (sum, root) =>
                Exact.FloorSqrt(Exact.Floor(Rational.Abs(root) * (precision * precision))) is var whole
                && root.Sign >= 0
                    ? sum + whole
                    : sum - whole - 1
            ),
            precision
        );

    private bool PullIsBelowWeight(Customer[] set, Point site)
    {
        Rational SquareUpper(Rational[] roots) => Rational.Pow(Exact.Min(Lower(roots), Lower(Times(-1, roots))), 2);
        return SquareUpper([.. Pull(offset => offset.X, set, site)])
                + SquareUpper([.. Pull(offset => offset.Y, set, site)])
            < Rational.Pow(WeightAt(set, site), 2);
    }
}
