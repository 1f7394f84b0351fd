using LocationGame.Equilibria;
using LocationGame.Geometry;
using MathNet.Numerics.Distributions;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>Seeded markets of any size, in friendly shapes and in the awkward ones that real data has. Places have six decimals.</summary>
internal static class MarketShapes
{
    public static IReadOnlyList<string> Names { get; } =
    ["square", "towns", "disc", "road", "stray", "islands", "spur", "cross", "ring", "streets", "census", "mirror"];

    /// <summary>So many rows. Some may share a place, and a census has rows of no demand.</summary>
    public static List<Customer> Draw(string shape, int rows, Random random)
    {
        double Between(double from, double to) => from + (to - from) * random.NextDouble();
        double Near(double mean, double deviation) => Normal.Sample(random, mean, deviation);
        int Population(double tail, double scale, double less) =>
            (int)Math.Min(1e9, scale * Pareto.Sample(random, 1, tail) - less);
        static Point OnEllipse(double angle, double wide, double tall) =>
            At(wide * Math.Cos(angle), tall * Math.Sin(angle));
        Point OnRoad(double along, double slope, double width) => At(along, Near(slope * along, width));

        (double X, double Y, double Spread)[] towns =
        [
            .. Enumerable.Range(0, 12).Select(_ => (Between(0, 1000), Between(0, 1000), Between(10, 80))),
        ];
        Categorical town = new([.. towns.Select(_ => Pareto.Sample(random, 1, 1.5))], random);
        int side = (int)Math.Sqrt(rows);
        List<Customer> drawn = [];
        for (int row = 0; row < rows; row++)
        {
            bool isOdd = row % 2 == 1;
            Point place = shape switch
            {
                "square" => At(Between(0, 1000), Between(0, 1000)),
                "towns" when towns[town.Sample()] is var (x, y, spread) => At(Near(x, spread), Near(y, spread)),
                "disc" when 500 * Math.Sqrt(random.NextDouble()) is var radius => OnEllipse(
                    Between(0, Math.Tau),
                    radius,
                    radius
                ),
                "road" => OnRoad(Between(0, 1000), 0.3, 1),
                "stray" => row == 0 ? default : At(Near(580_000, 500), Near(4_500_000, 400)),
                "islands" => At(Near(isOdd ? 100_000 : 0, 0.25), Near(isOdd ? 30_000 : 0, 0.25)),
                "spur" when new Rational(random.Next(1_000_000), 1000) is var along => new(
                    along,
                    along / 2 + (row == 0 ? 40 : 0)
                ),
                "cross" => OnRoad(Between(-500, 500), isOdd ? 0.3 : -1.1, 0.2),
                "ring" when Near(500, 0.5) is var radius => OnEllipse(Between(0, Math.Tau), 1.2 * radius, radius),
                "streets" => isOdd
                    ? At(100 * random.Next(11), Between(0, 800))
                    : At(Between(0, 1000), 100 * random.Next(9)),
                "census" => new(row / side, row % side),
                "mirror" => isOdd
                    ? new(-drawn[^1].Location.X, drawn[^1].Location.Y)
                    : At(Between(0, 500), Between(0, 1000)),
                _ => throw new ArgumentOutOfRangeException(nameof(shape), shape, "There is no such shape."),
            };
            drawn.Add(
                new(
                    place,
                    shape switch
                    {
                        "towns" => Population(1.5, 10, 0),
                        "census" => row == 0 ? 1 : Population(1.2, 1, 0.5),
                        _ => 1,
                    }
                )
            );
        }

        return drawn;
    }

    private static Point At(double x, double y) =>
        new(Decimals.Scaled((long)Math.Round(x * 1e6), 6), Decimals.Scaled((long)Math.Round(y * 1e6), 6));
}
