using System.Text.Json.Nodes;

namespace LocationGame.Tests;

internal static class DistanceCertificates
{
    /// <summary>A certificate with no entries, for customers "x,y,demand ..." and firms "cost,rate ...".</summary>
    public static JsonNode Of(string distance, string customers, string firms = "0,1 0,1")
    {
        JsonNode certificate = GeneralCertificates.Of(customers, firms);
        certificate["result"]["game"]["distance"] = distance;
        return certificate;
    }

    /// <summary>Adds an entry with exact points. A site is "anywhere", or parts joined by + of corners joined by :.</summary>
    public static JsonNode WithGridEntry(this JsonNode certificate, string sites, string cost, bool isOptimum = true)
    {
        certificate.WithEntry(sites.Contains("anywhere") ? "anywhere" : "0,0", cost, isOptimum);
        certificate["result"]["nash"].AsArray()[^1]["sites"] = new JsonArray([.. sites.Split(' ').Select(Site)]);
        return certificate;
    }

    private static JsonNode Site(string site) =>
        site.Contains('+')
            ? new JsonObject { ["kind"] = "union", ["parts"] = new JsonArray([.. site.Split('+').Select(Site)]) }
            : site.Split(':') switch
            {
                ["anywhere"] => new JsonObject { ["kind"] = "anywhere" },
                [var at] => new JsonObject { ["kind"] = "point", ["at"] = Point(at) },
                [var from, var to] => new JsonObject
                {
                    ["kind"] = "segment",
                    ["fromIncluded"] = true,
                    ["toIncluded"] = true,
                    ["from"] = Point(from),
                    ["to"] = Point(to),
                },
                var corners => new JsonObject
                {
                    ["kind"] = "polygon",
                    ["corners"] = new JsonArray([.. corners.Select(Point)]),
                },
            };

    private static JsonNode Point(string at)
    {
        JsonNode point = GeneralCertificates.Point(at);
        point["exact"] = new JsonArray([.. at.Split(',').Select(value => (JsonNode)value)]);
        return point;
    }
}
