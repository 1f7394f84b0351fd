using LocationGame.Equilibria;
using LocationGame.Geometry;
using MathNet.Numerics.Random;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>Draws degenerate markets, each of at most a dozen places.</summary>
internal sealed class StressMarkets(Random random)
{
    /// <summary>A generator that depends on nothing but the seed and the index, on every platform.</summary>
    public static Random RandomFor(int seed, int index) =>
        new MersenneTwister(unchecked(seed * 1_000_003 + index), threadSafe: false);

    /// <summary>A larger market: several of one family laid over each other, or perturbed or stretched as a whole.</summary>
    public List<Customer> Draw(StressFamily family, int layers)
    {
        if (family > StressFamily.Extreme)
            return Shaped(family, random.Next(4, 20) * layers);
        List<Customer> rows =
        [
            .. Enumerable
                .Range(0, layers)
                .SelectMany(_ => family < StressFamily.Perturbed ? Draw(family) : DrawPlain()),
        ];
        return family switch
        {
            StressFamily.Perturbed => Perturb(rows),
            StressFamily.Extreme => Stretch(rows),
            _ => rows,
        };
    }

    public List<Customer> Draw(StressFamily family)
    {
        int heaviest = Pick(1, 1, 2, 4);
        Customer At(Point place) => new(place, random.Next(1, heaviest + 1));
        return family switch
        {
            StressFamily.Lattice => [.. Lattice(random.Next(3, 6), random.Next(2, 10)).Select(At)],
            StressFamily.Line => [.. OnLine(Small(3), Direction(), random.Next(1, 10)).Select(At)],
            StressFamily.TwoLines => [.. TwoLines().Select(At)],
            StressFamily.Cocircular => [.. Cocircular().Select(At)],
            StressFamily.Mirror => Symmetric(
                random.Next(2, 5),
                2,
                Pick<Func<Point, Point>>(p => new(-p.X, p.Y), p => new(p.Y, p.X)),
                At
            ),
            StressFamily.Rotation => Pick(true, false)
                ? Symmetric(random.Next(2, 5), 2, p => new(-p.X, -p.Y), At)
                : Symmetric(random.Next(1, 3), 4, p => new(-p.Y, p.X), At),
            StressFamily.Bisector => PlantedTies(At),
            StressFamily.Repeated =>
            [
                .. Lattice(4, random.Next(1, 7))
                    .SelectMany(place => Enumerable.Repeat(place, random.Next(1, 4)))
                    .Select(At),
            ],
            StressFamily.Perturbed => Perturb(DrawPlain()),
            StressFamily.Extreme => Stretch(DrawPlain()),
            > StressFamily.Extreme and <= StressFamily.Census => Shaped(family, random.Next(4, 13)),
            _ => throw new ArgumentOutOfRangeException(nameof(family), family, "There is no such family."),
        };
    }

    private List<Customer> Shaped(StressFamily family, int rows) =>
        MarketShapes.Draw(StressFinding.Word(family), rows, random).FindAll(row => !row.Demand.IsZero);

    private List<Customer> DrawPlain() => Draw((StressFamily)random.Next((int)StressFamily.Perturbed));

    private Point[] Lattice(int side, int count) =>
        Some(Enumerable.Range(0, side * side).Select(k => new Point(k / side, k % side)), count);

    private IEnumerable<Point> OnLine(Point origin, Point direction, int count) =>
        Some(Enumerable.Range(-3, count + random.Next(5)), count)
            .Select(k => new Point(origin.X + k * direction.X, origin.Y + k * direction.Y));

    private IEnumerable<Point> TwoLines()
    {
        Point direction = Direction();
        return OnLine(Small(2), direction, random.Next(2, 5))
            .Concat(OnLine(Small(4), Pick(direction, Direction()), random.Next(2, 5)));
    }

    private IEnumerable<Point> Cocircular()
    {
        int square = Pick(5, 25, 50, 65);
        IEnumerable<Point> circle =
            from x in Enumerable.Range(-8, 17)
            from y in Enumerable.Range(-8, 17)
            where x * x + y * y == square
            select new Point(x, y);
        return Some(circle, random.Next(3, 9)).Concat(random.Next(4) == 0 ? [default] : []);
    }

    private List<Customer> Symmetric(int seeds, int order, Func<Point, Point> map, Func<Point, Customer> at)
    {
        List<Customer> rows = [];
        for (int seed = 0; seed < seeds; seed++)
        {
            Customer first = at(Small(3));
            for ((int turn, Point place) = (0, first.Location); turn < order; turn++, place = map(place))
                rows.Add(new(place, first.Demand));
        }

        return [.. rows.DistinctBy(row => row.Location)];
    }

    private List<Customer> PlantedTies(Func<Point, Customer> at)
    {
        Point half = Direction();
        return
        [
            new(half, random.Next(1, 7)),
            new(default(Point).Minus(half), random.Next(1, 7)),
            .. OnLine(default, new Point(-half.Y, half.X), random.Next(1, 4)).Select(at),
            .. Enumerable.Range(0, random.Next(4)).Select(_ => at(Small(4))),
        ];
    }

    private List<Customer> Perturb(List<Customer> rows)
    {
        Rational tiny = Decimals.Scaled(Pick(-1, 1), Pick(6, 9, 12, 12, 15, 18, 30, 60));
        int index = random.Next(rows.Count);
        (Point place, Rational demand, Point direction) = (rows[index].Location, rows[index].Demand, Direction());
        rows[index] =
            random.Next(4) == 0
                ? new(place, demand + tiny)
                : new(new Point(place.X + tiny * direction.X, place.Y + tiny * direction.Y), demand);
        return rows;
    }

    private List<Customer> Stretch(List<Customer> rows)
    {
        int kind = random.Next(5);
        if (kind == 0)
        {
            Rational tiny = Decimals.Scaled(1, Pick(12, 20, 30));
            return rows.ConvertAll(row => new Customer(
                new Point(row.Location.X * Pick(1, tiny), row.Location.Y * Pick(1, tiny)),
                row.Demand
            ));
        }

        if (kind <= 2)
        {
            return rows.ConvertAll(row => new Customer(
                row.Location,
                row.Demand * Decimals.Scaled(1, Pick(-9, 0, 0, 9))
            ));
        }

        Rational scale = Decimals.Scaled(1, Pick(-200, -30, 3, 30, 200)),
            shift = Decimals.Scaled(Pick(0, 1, -7), Pick(-12, -40));
        return rows.ConvertAll(row => new Customer(
            new Point((row.Location.X + shift) * scale, (row.Location.Y - shift) * scale),
            row.Demand
        ));
    }

    private Point Small(int most) => new(random.Next(-most, most + 1), random.Next(-most, most + 1));

    private Point Direction() => Pick<Point>((1, 0), (1, 0), (0, 1), (1, 1), (1, -1), (2, 1), (-1, 2), (3, 4));

    private T Pick<T>(params T[] choices) => random.Pick(choices);

    private T[] Some<T>(IEnumerable<T> items, int count) => [.. items.OrderBy(_ => random.Next()).Take(count)];
}
