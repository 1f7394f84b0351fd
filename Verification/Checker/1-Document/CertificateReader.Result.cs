using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

// This part reads the game and the entries.
internal sealed partial class CertificateReader
{
    private static (Firms, Norm) Game(JsonElement game)
    {
        static Firm FirmOf(JsonElement item)
        {
            Only(item, "cost", "rate");
            var firm = new Firm(Number(Field(item, "cost")), Number(Field(item, "rate")));
            Require(
                firm.Cost.Sign >= 0 && firm.Rate.Sign > 0,
                "A firm's cost must be at least 0, and its rate positive."
            );
            return firm;
        }

        Only(game, "distance", "firms");
        var norm = Norm.Named(Text(Field(game, "distance")))
            ?? throw new RefusalException(
                "The game's distance must be euclidean, manhattan, chebyshev, or from l1.1 to l10 in tenths, "
                    + "such as l1.5 or l3."
            );
        Require(Field(game, "firms").GetArrayLength() is >= 2 and <= Firms.Most, "The game must have 2 to 6 firms.");
        Require(
            norm is SmoothNorm || Field(game, "firms").GetArrayLength() == 2,
            $"A game with the {norm.Name} distance must have 2 firms."
        );
        return (new Firms([.. Field(game, "firms").EnumerateArray().Select(FirmOf)]), norm);
    }

    private ClaimedSite GridSite(JsonElement site)
    {
        var kind = Text(Field(site, "kind"));
        if (kind == "union")
        {
            // Kinds are read first, so that unions do not nest.
            Only(site, "kind", "parts");
            var kinds = List(Field(site, "parts"), part => Text(Field(part, "kind")));
            Require(
                kinds.Length > 1 && kinds.All(part => part is "segment" or "polygon"),
                "A union must have two or more parts, each a segment or a polygon."
            );
            var parts = List(Field(site, "parts"), GridSite);
            return new(null, null, true, true)
            {
                Parts = parts,
                Figure = new([.. parts.Select(part => part.Figure!.Parts[0])]),
            };
        }

        if (kind == "polygon")
            Only(site, "kind", "corners");
        var claim =
            kind == "polygon"
                ? new(null, null, true, true) { Corners = List(Field(site, "corners"), Point) }
                : Site(site);
        var convex = new Convex([.. claim.Ends.Select(end => end.Exact!)]);
        Require(
            kind != "segment" || (claim.FromIncluded && claim.ToIncluded && convex.Low != convex.High),
            "A segment of this distance must have a positive length, and include both ends."
        );
        Require(
            kind != "polygon" || (convex.Corners.Length > 2 && convex.IsStrictlyConvex(cancellationToken)),
            "A polygon must have three or more corners, strictly convex and counter-clockwise."
        );
        return convex.IsEmpty ? claim : claim with { Figure = new([convex]) };
    }

    private (string Equality, string[] Arguments) Tie(JsonElement tie)
    {
        Only(tie, "equality", "arguments");
        return (Text(Field(tie, "equality")), List(Field(tie, "arguments"), Text));
    }

    private Entry Entry(JsonElement entry, bool isLocal)
    {
        string[] fields = firms is null
            ? ["first", "second", "firstProfit", "secondProfit", isLocal ? "region" : "socialOptimum"]
            : ["sites", "profits", "socialOptimum", "region", "witness"];
        Only(entry, ["socialCost", .. fields]);
        JsonElement[] OfFirms(JsonElement list) => Items(list, firms!.Count, firms.Count);
        JsonElement[] sites = firms is null
            ? [Field(entry, "first"), Field(entry, "second")]
            : OfFirms(Field(entry, "sites"));
        var profits = OrNull(entry, "profits") is { } list
            ? OfFirms(list).Select(profit => (JsonElement?)profit)
            : sites.Select((_, k) => OrNull(entry, k == 0 ? "firstProfit" : "secondProfit"));
        return new Entry(
            Array.ConvertAll(sites, site => isOnGrid ? GridSite(site) : Site(site)),
            Bounds(Field(entry, "socialCost")),
            [.. profits.Select(BoundsOrNull)],
            OrNull(entry, "socialOptimum")?.GetBoolean(),
            Optional(entry, "region")?.GetBoolean() ?? false,
            Optional(entry, "witness") is { } witness ? Array.ConvertAll(OfFirms(witness), Point) : null
        );
    }

    private ClaimedSite Site(JsonElement site)
    {
        switch (Text(Field(site, "kind")))
        {
            case "point":
                Only(site, "kind", "at");
                return new ClaimedSite(Point(Field(site, "at")), null, true, true);
            case "segment":
                Only(site, "kind", "from", "to", "fromIncluded", "toIncluded");
                return new ClaimedSite(
                    Point(Field(site, "from")),
                    Point(Field(site, "to")),
                    Field(site, "fromIncluded").GetBoolean(),
                    Field(site, "toIncluded").GetBoolean()
                );
            case "anywhere":
                Only(site, "kind");
                return new ClaimedSite(null, null, true, true);
            default:
                throw new RefusalException(
                    isOnGrid
                        ? "A site's kind must be point, segment, polygon, union or anywhere."
                        : "A site's kind must be point, segment or anywhere."
                );
        }
    }

    private ClaimedPoint Point(JsonElement point)
    {
        Only(point, ["x", "y", "longitude", "latitude", .. If(isOnGrid, "exact")]);
        bool IsAngle(string name, int most) =>
            Optional(point, name) is { ValueKind: JsonValueKind.Number } angle && Math.Abs(angle.GetDouble()) <= most;
        var hasDegrees = (Optional(point, "longitude") ?? Optional(point, "latitude")) is not null;
        Require(
            !hasDegrees || (IsAngle("longitude", 180) && IsAngle("latitude", 90)),
            "A point's longitude and latitude must both be JSON numbers, at most 180 and 90 in size."
        );
        return new ClaimedPoint(
            Bounds(Field(point, "x")),
            Bounds(Field(point, "y")),
            hasDegrees,
            isOnGrid ? Pair(Field(point, "exact")) : null
        );
    }

    private static Bounds Bounds(JsonElement pair)
    {
        var (lo, hi) = Pair(pair);
        return new Bounds(lo, hi, (Text(pair[0]), Text(pair[1])));
    }

    private static Bounds? BoundsOrNull(JsonElement? pair) =>
        pair is { ValueKind: not JsonValueKind.Null } ? Bounds(pair.Value) : null;
}
