using System.Text.Json.Nodes;

namespace LocationGame.Tests;

internal static class GeneralAlterations
{
    // Each makes a certificate of format 2 false, or returns false when it gives it nothing to work on.
    public static readonly Dictionary<string, Func<JsonNode, Random, bool>> All = new()
    {
        ["an entry dropped"] = (c, random) => With(Entries(c), random, Remove),
        ["an entry listed twice"] = (c, random) => With(Entries(c), random, entry => Repeat(entry)),
        ["an entry added"] = (c, random) =>
            With(Entries(c), random, entry => Shift(Ends(Repeat(entry)).First()["y"], random)),
        ["a site moved"] = (c, random) =>
            With(Entries(c).SelectMany(Ends), random, end => Shift(end[random.Next(2) == 0 ? "x" : "y"], random)),
        ["a site made anywhere"] = (c, random) =>
            With(Sites(c).Where(site => (string)site["kind"] != "anywhere"), random, site =>
                site.ReplaceWith(new JsonObject { ["kind"] = "anywhere" })
            ),
        ["a segment cut down to its end"] = (c, random) =>
            With(Sites(c).Where(site => site["to"] is not null), random, site =>
                site.ReplaceWith(new JsonObject { ["kind"] = "point", ["at"] = site["to"].DeepClone() })
            ),
        ["an end opened"] = (c, random) =>
            With(Sites(c).Where(site => site["to"] is not null), random, site => site["toIncluded"] = false),
        ["a wrong cost"] = (c, random) => With(Entries(c), random, entry => Shift(entry["socialCost"], random)),
        ["a wrong profit"] = (c, random) =>
            With(Entries(c).SelectMany(entry => entry["profits"].AsArray()), random, profit => Shift(profit, random)),
        ["a profit that varies"] = (c, random) =>
            With(
                Entries(c).Select(entry => entry["profits"]).Where(profits => profits.AsArray().Contains(null)),
                random,
                profits => profits[profits.AsArray().IndexOf(null)] = new JsonArray("0", "1e9")
            ),
        ["a verdict flipped"] = (c, random) =>
            With(Entries(c), random, entry => entry["socialOptimum"] = !(bool)entry["socialOptimum"]),
        ["a region flag flipped"] = (c, random) =>
            With(Entries(c), random, entry => entry["region"] = (bool?)entry["region"] != true),
        ["a wrong price of anarchy"] = (c, random) =>
            With([c["result"]["priceOfAnarchy"]], random, price => Shift(price, random)),
        ["a dearer entry put first"] = (c, random) =>
            With(Entries(c).Where(entry => !(bool)entry["socialOptimum"]), random, entry =>
            {
                Remove(entry);
                c["result"]["nash"].AsArray().Insert(0, entry);
            }),
        ["a witness dropped"] = (c, random) =>
            With(Entries(c).Select(entry => entry["witness"]), random, witness =>
                witness.Parent.AsObject().Remove("witness")
            ),
        ["a needless witness"] = (c, random) =>
            With(Entries(c).Where(entry => entry["witness"] is null), random, entry =>
                entry["witness"] = new JsonArray([
                    .. entry["sites"].AsArray().Select(_ => Ends(entry).First().DeepClone()),
                ])
            ),
        ["a witness moved off its sites"] = (c, random) =>
            With(Entries(c).Select(entry => entry["witness"]), random, witness =>
                witness[0] = GeneralCertificates.Point("-1,-1")
            ),
        ["the first firm's cost raised"] = (c, random) =>
            With([FirstFirm(c)], random, firm => firm["cost"] = Raised(firm["cost"])),
        ["the rates raised"] = (c, random) =>
            With([FirstFirm(c).Parent], random, firms =>
                firms.AsArray().ToList().ForEach(firm => firm["rate"] = Raised(firm["rate"]))
            ),
        ["a tree missing"] = (c, random) => With(Trees(c), random, Remove),
        ["a tree repeated"] = (c, random) => With(Trees(c), random, tree => Repeat(tree)),
        ["a step missing"] = (c, random) => With(Steps(c).Where(step => (string)step[0] != "pin"), random, Remove),
        ["a step too many"] = (c, random) =>
            With(Trees(c), random, tree => tree["steps"].AsArray().Add(new JsonArray("leaf"))),
        ["a slope reversed"] = (c, random) =>
            With(Steps(c).Where(step => (string)step[0] == "slope"), random, step =>
                step.ReplaceWith(new JsonArray(["slope", .. step.AsArray().Skip(1).Select(v => (JsonNode)(-(int)v))]))
            ),
        ["a root that misses customers"] = (c, random) =>
            With([c["proof"]["root"]], random, root => root[1] = root[0].DeepClone()),
    };

    private static JsonArray Entries(JsonNode c) => c["result"]["nash"].AsArray();

    private static IEnumerable<JsonNode> Sites(JsonNode c) => Entries(c).SelectMany(entry => entry["sites"].AsArray());

    private static IEnumerable<JsonNode> Ends(JsonNode entry) =>
        entry["sites"].AsArray().SelectMany(site => new[] { site["at"], site["from"], site["to"] }).OfType<JsonNode>();

    private static JsonNode FirstFirm(JsonNode c) => c["result"]["game"]["firms"][0];

    private static JsonArray Trees(JsonNode c) => c["proof"]["trees"]?.AsArray() ?? [];

    private static IEnumerable<JsonNode> Steps(JsonNode c) => Trees(c).SelectMany(tree => tree["steps"].AsArray());

    private static string Raised(JsonNode number) =>
        (CommandLine.Bounds(new JsonArray((string)number, (string)number)).Lower + new Rational(1, 1000)).ToString();

    private static void Remove(JsonNode item) => item.Parent.AsArray().Remove(item);

    private static JsonNode Repeat(JsonNode item)
    {
        JsonNode copy = item.DeepClone();
        item.Parent.AsArray().Insert(item.GetElementIndex(), copy);
        return copy;
    }

    private static void Shift(JsonNode bounds, Random random)
    {
        Rational shift = new(random.Next(2) == 0 ? 1 : -1, 1_000_003);
        var (lower, upper) = (CommandLine.Bounds(bounds).Lower, CommandLine.Bounds(bounds).Upper);
        (bounds[0], bounds[1]) = ((lower + shift).ToString(), (upper + shift).ToString());
    }

    private static bool With(IEnumerable<JsonNode> nodes, Random random, Action<JsonNode> alter)
    {
        JsonNode[] all = [.. nodes.OfType<JsonNode>()];
        if (all.Length > 0)
            alter(all[random.Next(all.Length)]);
        return all.Length > 0;
    }
}
