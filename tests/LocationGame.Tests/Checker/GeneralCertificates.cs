using System.Text.Json.Nodes;

namespace LocationGame.Tests;

internal static class GeneralCertificates
{
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Folder, "*.json").Select(Path.GetFileNameWithoutExtension).Order();

    private static string Folder => Repository.At("tests/LocationGame.Tests/Checker/General");

    public static JsonNode Stored(string name) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, name + ".json")));

    /// <summary>A certificate with no entries, for customers "x,y,demand ..." and firms "cost,rate ...".</summary>
    public static JsonNode Of(string customers, string firms)
    {
        static string Objects(string rows, params string[] names) =>
            string.Join(
                ',',
                rows.Split(' ')
                    .Select(row =>
                        $"{{{string.Join(',', names.Zip(row.Split(','), (name, value) => $"\"{name}\":\"{value}\""))}}}"
                    )
            );
        return JsonNode.Parse(
            $$"""
            { "formatVersion": 2, "market": [{{Objects(customers, "x", "y", "demand")}}],
              "result": { "formatVersion": 2, "nash": [], "undecided": [],
                "game": { "distance": "euclidean", "firms": [{{Objects(firms, "cost", "rate")}}] } },
              "proof": { "search": "assignments" } }
            """
        );
    }

    /// <summary>Adds an entry with exact bounds. A site is "x,y", "x,y:x,y" or "anywhere".</summary>
    public static JsonNode WithEntry(
        this JsonNode certificate,
        string sites,
        string cost,
        bool isOptimum,
        string witness = null
    )
    {
        static JsonNode Site(string site) =>
            site.Split(':') switch
            {
                ["anywhere"] => new JsonObject { ["kind"] = "anywhere" },
                [var at] => new JsonObject { ["kind"] = "point", ["at"] = Point(at) },
                var ends => new JsonObject
                {
                    ["kind"] = "segment",
                    ["from"] = Point(ends[0]),
                    ["to"] = Point(ends[1]),
                    ["fromIncluded"] = true,
                    ["toIncluded"] = true,
                },
            };
        JsonObject entry = new()
        {
            ["sites"] = new JsonArray([.. sites.Split(' ').Select(Site)]),
            ["socialCost"] = new JsonArray(cost, cost),
            ["socialOptimum"] = isOptimum,
            ["region"] = witness is not null || sites.Contains("anywhere"),
        };
        if (witness is not null)
            entry["witness"] = new JsonArray([.. witness.Split(' ').Select(Point)]);
        certificate["result"]["nash"].AsArray().Add(entry);
        return certificate;
    }

    public static JsonNode Point(string at) =>
        new JsonObject(
            at.Split(',')
                .Zip(["x", "y"], (value, axis) => KeyValuePair.Create(axis, (JsonNode)new JsonArray(value, value)))
        );
}
