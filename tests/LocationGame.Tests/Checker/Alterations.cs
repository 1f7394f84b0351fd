using System.Text.Json.Nodes;

namespace LocationGame.Tests;

internal static class Alterations
{
    // Each makes the result false, or returns false when the market gives it nothing to work on.
    public static readonly Dictionary<string, Func<JsonNode, Random, bool>> All = new()
    {
        ["a Nash equilibrium dropped"] = (c, random) =>
            With(Entries(c, "nash"), random, entry => entry.Parent.AsArray().Remove(entry)),
        ["a local equilibrium dropped"] = (c, random) =>
            With(Entries(c, "local").Where(entry => entry["region"] is null), random, entry =>
                entry.Parent.AsArray().Remove(entry)
            ),
        ["an entry listed twice"] = (c, random) =>
            With(Entries(c), random, entry =>
                entry.Parent.AsArray().Insert(entry.GetElementIndex(), entry.DeepClone())
            ),
        ["an equilibrium added"] = (c, random) => With(Entries(c), random, entry =>
            {
                JsonNode copy = entry.DeepClone();
                Shift(Ends(copy).First()["y"], new Rational(1, 8192));
                entry.Parent.AsArray().Insert(entry.GetElementIndex(), copy);
            }),
        ["a site moved"] = (c, random) =>
            With(Entries(c).SelectMany(Ends), random, point =>
                Shift(point[random.Next(2) == 0 ? "x" : "y"], Nudge(random))
            ),
        ["a local one passed off as Nash"] = (c, random) =>
            With(
                Entries(c, "local")
                    .Where(entry => entry["region"] is null && Cost(entry) > Cost(Entries(c, "nash").Last())),
                random,
                entry =>
                {
                    JsonNode copy = entry.DeepClone();
                    copy["socialOptimum"] = false;
                    c["result"]["nash"].AsArray().Add(copy);
                    c["result"]["priceOfAnarchy"] = null;
                }
            ),
        ["a segment stretched or shortened"] = (c, random) => With(Segments(c), random, segment =>
            {
                Rational share = Nudge(random) * 1000;
                foreach (string axis in new[] { "x", "y" })
                {
                    Shift(
                        segment["to"][axis],
                        share
                            * (
                                CommandLine.Bounds(segment["to"][axis]).Lower
                                - CommandLine.Bounds(segment["from"][axis]).Lower
                            )
                    );
                }
            }),
        ["an end opened or closed"] = (c, random) =>
            With(Segments(c), random, segment => Flip(segment, random.Next(2) == 0 ? "fromIncluded" : "toIncluded")),
        ["a verdict flipped"] = (c, random) => With(Entries(c, "nash"), random, entry => Flip(entry, "socialOptimum")),
        ["a cost changed"] = (c, random) =>
            With(Entries(c), random, entry => Shift(entry["socialCost"], Nudge(random))),
        ["a profit changed"] = (c, random) =>
            With(Entries(c).Select(entry => entry["secondProfit"]).OfType<JsonNode>(), random, profit =>
                Shift(profit, Nudge(random))
            ),
        ["the price of anarchy changed"] = (c, random) =>
            With([c["result"]["priceOfAnarchy"]], random, ratio => Shift(ratio, Nudge(random))),
        ["two entries out of order"] = (c, random) =>
            With(Entries(c, "local").Where(entry => Cost(entry) > Cost(Entries(c, "local").First())), random, entry =>
            {
                JsonArray list = entry.Parent.AsArray();
                list.Remove(entry);
                list.Insert(0, entry);
            }),
        ["a demand changed"] = (c, random) =>
            With(c["market"].AsArray(), random, customer =>
                customer["demand"] = ExactNumber.Format(
                    Seeded.Number((string)customer["demand"]) + Seeded.Number("0.001")
                )
            ),
    };

    public static IEnumerable<string> Names => All.Keys;

    public static IEnumerable<JsonNode> Entries(JsonNode certificate, params string[] lists) =>
        lists
            .DefaultIfEmpty("nash")
            .Concat(lists.Length == 0 ? ["local"] : [])
            .SelectMany(list => certificate["result"][list].AsArray());

    private static IEnumerable<JsonNode> Segments(JsonNode certificate) =>
        Entries(certificate)
            .SelectMany(entry => new[] { entry["first"], entry["second"] })
            .Where(site => site["from"] is not null);

    public static IEnumerable<JsonNode> Ends(JsonNode entry) =>
        new[] { "first", "second" }
            .SelectMany(firm => new[] { "at", "from", "to" }.Select(end => entry[firm][end]))
            .OfType<JsonNode>();

    private static Rational Cost(JsonNode entry) =>
        Decimals.RoundToNearest(CommandLine.Bounds(entry["socialCost"]).Lower, 6);

    private static Rational Nudge(Random random) => Decimals.Scaled(random.Next(2) == 0 ? 1 : -1, random.Next(4, 8));

    private static void Flip(JsonNode owner, string name) => owner[name] = !(bool)owner[name];

    public static void Shift(JsonNode bounds, Rational by)
    {
        Interval old = CommandLine.Bounds(bounds);
        (bounds[0], bounds[1]) = (Decimals.Plain(old.Lower + by), Decimals.Plain(old.Upper + by));
    }

    private static bool With(IEnumerable<JsonNode> choices, Random random, Action<JsonNode> alter)
    {
        JsonNode[] all = [.. choices];
        if (all.Length > 0)
            alter(all[random.Next(all.Length)]);
        return all.Length > 0;
    }
}
