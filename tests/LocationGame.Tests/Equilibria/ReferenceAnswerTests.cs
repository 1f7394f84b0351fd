using System.Text.Json.Nodes;

namespace LocationGame.Tests;

/// <summary>The JSON output against answers that were computed independently, at 110 digits.</summary>
public class ReferenceAnswerTests
{
    [TestCaseSource(typeof(Repository), nameof(Repository.CaseNames))]
    public void TheSweepGivesTheReferenceAnswer(string name) => Compare(name);

    [TestCaseSource(typeof(Repository), nameof(Repository.CaseNames))]
    public void ThePrunedSearchGivesTheReferenceAnswer(string name) => Compare(name, "--method", "pruned");

    private static void Compare(string name, params string[] flags)
    {
        JsonNode answer = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Cases, name + ".json")));
        var run = CommandLine.Run(["solve", Repository.CasePath(name), "--format", "json", "--digits", "24", .. flags]);
        Assert.That(run.Exit, Is.Zero, run.Notes);

        Rational slack = CommandLine.LongDecimal((string)answer["extent"]) * Seeded.Number("1e-22");
        Entry[] Expected(string list) => [.. (answer[list]?.AsArray() ?? []).Select(Entry.Expected)];
        Entry[] Reported(string list) => [.. run.Json[list].AsArray().Select(Entry.Reported)];
        void Within(Entry[] inner, Entry[] outer, string fault) =>
            Assert.That(
                inner.All(entry =>
                    entry.Samples().All(pair => outer.Any(other => other.Matches(entry) && other.Holds(pair, slack)))
                ),
                fault
            );

        Within(Expected("nash"), Reported("nash"), "A Nash equilibrium is missing.");
        Within(Reported("nash"), Expected("nash"), "A Nash equilibrium is wrong.");
        Within([.. Expected("local"), .. Expected("nash")], Reported("local"), "A local equilibrium is missing.");
        Within(Reported("local"), [.. Expected("local"), .. Expected("twoSegments")], "A local equilibrium is wrong.");
        Entry[] nash = Reported("nash");
        Assert.That(
            nash.Count(a => nash.Any(b => a != b && a.Samples().All(pair => b.Holds(pair, slack)))),
            Is.Zero,
            "An entry lies inside another."
        );
        Market market = Repository.Case(name);
        foreach (JsonNode entry in run.Json["nash"].AsArray().Concat(run.Json["local"].AsArray()))
            CompareProfits(market, entry);
        Assert.That(
            run.Json["nash"].AsArray().SelectMany(entry => new[] { entry["first"], entry["second"] }).SelectMany(Ends),
            Has.None.False,
            "The set of Nash equilibria is closed."
        );
    }

    [TestCaseSource(typeof(Repository), nameof(Repository.CaseNames))]
    public void AnEndOfALocalRangeIsIncludedJustWhenItIsLocal(string name)
    {
        Market market = Repository.Case(name);
        var ends =
            from entry in market.Solve().Local.Where(entry => !entry.IsRegion)
            from firm in new[] { 0, 1 }
            let site = entry.Sites[firm]
            from end in new[]
            {
                (At: site.From, IsIncluded: site.FromIncluded),
                (At: site.To, IsIncluded: site.ToIncluded),
            }
            where entry.Sites[1 - firm].Kind == SiteKind.Point
            select (end.IsIncluded, Own: end.At, Rival: entry.Sites[1 - firm].From);
        foreach (var (isIncluded, own, rival) in ends)
        {
            // By Proposition 10, an end is local if no customer is tied, and else only if both firms stand on customers.
            bool IsZero(Real value) => value.EncloseWithin(market.Extent * Seeded.Number("1e-60")).Contains(0);
            bool IsOnCustomer(RealPoint site) => market.Customers.Any(one => one.Location == site.Exact);
            bool hasTie = market.Customers.Any(one =>
                IsZero(own.DistanceTo(one.Location) - rival.DistanceTo(one.Location))
            );
            bool isLocal =
                !hasTie || (IsOnCustomer(own) && IsOnCustomer(rival) && market.Check(own, rival).Local == Verdict.Yes);
            Assert.That(isIncluded, Is.EqualTo(isLocal), $"{own} against {rival}");
        }
    }

    private static bool?[] Ends(JsonNode site) => [(bool?)site["fromIncluded"], (bool?)site["toIncluded"]];

    /// <summary>By Proposition 3, a firm earns what all would cost from its rival's site, less the social cost.</summary>
    private static void CompareProfits(Market market, JsonNode entry)
    {
        foreach (var (own, rival) in new[] { ("first", "second"), ("second", "first") })
        {
            if (entry[rival]["at"] is not { } at)
            {
                Assert.That(entry[own + "Profit"], Is.Null);
                continue;
            }

            RealPoint site = new Point(CommandLine.Bounds(at["x"]).Lower, CommandLine.Bounds(at["y"]).Lower);
            Real alone = market
                    .Customers.Select(one => site.DistanceTo(one.Location) * one.Demand)
                    .Aggregate((a, b) => a + b),
                error =
                    alone
                    - CommandLine.Bounds(entry["socialCost"]).Lower
                    - CommandLine.Bounds(entry[own + "Profit"]).Lower;
            Rational slack = market.Extent * market.TotalDemand * Seeded.Number("1e-22");
            Assert.That(error < slack && error > -slack, $"{own}Profit");
        }
    }

    private sealed class Entry(Point[] first, Point[] second, Rational cost, bool? optimum)
    {
        private readonly Rational cost = cost;
        private readonly bool? optimum = optimum;

        public static Entry Expected(JsonNode entry)
        {
            static Rational Read(JsonNode text) => CommandLine.LongDecimal((string)text);
            Point[] Site(string firm) =>
                [.. entry[firm].AsArray().Select(point => new Point(Read(point[0]), Read(point[1])))];
            return new(Site("first"), Site("second"), Read(entry["socialCost"]), (bool?)entry["socialOptimum"]);
        }

        public static Entry Reported(JsonNode entry)
        {
            Point[] Site(string firm) =>
                [
                    .. new[] { "at", "from", "to" }
                        .Select(end => entry[firm][end])
                        .OfType<JsonNode>()
                        .Select(point => new Point(
                            CommandLine.Bounds(point["x"]).Lower,
                            CommandLine.Bounds(point["y"]).Lower
                        )),
                ];
            return new(
                Site("first"),
                Site("second"),
                CommandLine.Bounds(entry["socialCost"]).Lower,
                (bool?)entry["socialOptimum"]
            );
        }

        public IEnumerable<(Point, Point)> Samples() => from x in Along(first) from y in Along(second) select (x, y);

        public bool Matches(Entry other) =>
            Rational.Abs(cost - other.cost) <= cost * Seeded.Number("1e-22")
            && (optimum is null || other.optimum is null || optimum == other.optimum);

        public bool Holds((Point X, Point Y) pair, Rational slack) =>
            (Near(pair.X, first, slack) && Near(pair.Y, second, slack))
            || (Near(pair.Y, first, slack) && Near(pair.X, second, slack));

        private static IEnumerable<Point> Along(Point[] site) =>
            Enumerable.Range(0, 5).Select(k => site[0].Toward(site[^1], new Rational(k, 4))).Distinct();

        private static bool Near(Point point, Point[] site, Rational slack)
        {
            Point direction = site[^1].Minus(site[0]);
            Rational t = site.Length == 1 ? 0 : point.Minus(site[0]).Dot(direction) / direction.Dot(direction);
            return point.SquaredDistanceTo(site[0].Toward(site[^1], Exact.Min(1, Exact.Max(0, t)))) <= slack * slack;
        }
    }
}
