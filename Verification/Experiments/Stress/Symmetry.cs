using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>The same game written another way, and the map from its plane back to the original's.</summary>
internal sealed record Symmetry(
    string Name,
    IReadOnlyList<Customer> Rows,
    Func<Point, Point> Back,
    Rational LengthScale
)
{
    public static IEnumerable<Symmetry> AllOf(IReadOnlyList<Customer> rows, Distance distance, Random random)
    {
        Symmetry Moved(string name, Func<Point, Point> there, Func<Point, Point> back, Rational scale) =>
            new(name, [.. rows.Select(row => new Customer(there(row.Location), row.Demand * scale))], back, scale);

        yield return new("a reordering", [.. rows.OrderBy(_ => random.Next())], point => point, 1);

        Point shift = new(new Rational(random.Next(-999, 1000), 7), new Rational(random.Next(-999, 1000), 10));
        yield return Moved(
            "a translation",
            point => point.Minus(shift),
            point => new(point.X + shift.X, point.Y + shift.Y),
            1
        );

        Rational factor = new(random.Next(1, 100), random.Next(1, 100));
        yield return Moved(
            "a scaling",
            point => new(point.X * factor, point.Y * factor),
            point => new(point.X / factor, point.Y / factor),
            factor
        );

        yield return distance == Distance.Euclidean
            ? Moved(
                "a 3-4-5 rotation",
                point => new((3 * point.X - 4 * point.Y) / 5, (4 * point.X + 3 * point.Y) / 5),
                point => new((3 * point.X + 4 * point.Y) / 5, (3 * point.Y - 4 * point.X) / 5),
                1
            )
            : Moved("a quarter turn", point => new(-point.Y, point.X), point => new(point.Y, -point.X), 1);
        yield return Moved("a reflection", point => new(-point.X, point.Y), point => new(-point.X, point.Y), 1);

        int split = random.Next(rows.Count);
        Customer Share(int thirds) => new(rows[split].Location, rows[split].Demand * thirds / 3);
        yield return new(
            "a split of one customer into two rows",
            [.. rows.Select((row, i) => i == split ? Share(1) : row), Share(2)],
            point => point,
            1
        );
    }
}
