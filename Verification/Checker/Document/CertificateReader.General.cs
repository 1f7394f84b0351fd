using System.Numerics;
using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

// This part reads what only format 2 has.
internal sealed partial class CertificateReader
{
    private const int MostSlope = 1024;

    // Whether the distance is Manhattan or Chebyshev, which have their own sites and steps.
    private bool isOnGrid;

    private Certificate GeneralDocument(JsonElement root)
    {
        var (list, result, proof) = (Field(root, "market"), Field(root, "result"), Field(root, "proof"));
        var search = Text(Field(proof, "search")) switch
        {
            "none" => Search.None,
            "assignments" => Search.Assignments,
            "boxes" => Search.Boxes,
            _ => throw new RefusalException("The proof's search must be assignments, boxes or none."),
        };
        Only(result, "formatVersion", "game", "nash", "undecided", "priceOfAnarchy", "ties");
        var (firms, norm) = Game(Field(result, "game"));
        isOnGrid = norm is not SmoothNorm;
        Require(!isOnGrid || firms.Count == 2, $"A game with the {norm.Name} distance must have 2 firms.");
        string[] boxFields =
            search != Search.Boxes ? []
            : isOnGrid ? ["origin", "scale", "trees"]
            : ["origin", "scale", "root", "trees"];
        Only(proof, ["search", "precisionBudget", .. boxFields]);
        Require(
            search != Search.Assignments
                || BigInteger.Pow(firms.Count, Math.Min(list.GetArrayLength(), 32)) <= Assignments.Most,
            "A proof by assignments may have at most 4,194,304 of them. Solve with --method pruned."
        );
        var customers = Market(list, search);
        var nash = List(Field(result, "nash"), entry => GeneralEntry(entry, firms.Count));
        return new Certificate(
            customers,
            Result(result, nash, []) with
            {
                Firms = firms,
                Norm = norm,
            },
            search,
            null,
            Budget(proof)
        )
        {
            Boxes = search == Search.Boxes ? Boxes(proof, firms.Count, customers.Length) : null,
        };
    }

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
        return (new Firms([.. Field(game, "firms").EnumerateArray().Select(FirmOf)]), norm);
    }

    private Entry GeneralEntry(JsonElement entry, int firms)
    {
        Only(entry, "sites", "socialCost", "profits", "socialOptimum", "region", "witness");
        T[] ForEachFirm<T>(JsonElement list, Func<JsonElement, T> read) => [.. Items(list, firms, firms).Select(read)];
        return new Entry(
            ForEachFirm(Field(entry, "sites"), site => isOnGrid ? GridSite(site) : Site(site)),
            Bounds(Field(entry, "socialCost")),
            OrNull(entry, "profits") is { } profits
                ? ForEachFirm(profits, profit => profit.ValueKind == JsonValueKind.Null ? null : Bounds(profit))
                : new Bounds?[firms],
            OrNull(entry, "socialOptimum")?.GetBoolean(),
            Optional(entry, "region")?.GetBoolean() ?? false,
            Optional(entry, "witness") is { } witness ? ForEachFirm(witness, Point) : null
        );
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

    private BoxProof Boxes(JsonElement proof, int firms, int customers)
    {
        BoxTree TreeOf(JsonElement tree)
        {
            Only(tree, "firms", "steps");
            int[] active = [.. Items(Field(tree, "firms"), 1, firms).Select(item => Integer(item, 0, firms - 1))];
            Require(
                active.Zip(active.Skip(1)).All(pair => pair.First < pair.Second),
                "A tree's firms must be in rising order."
            );
            return new BoxTree(
                active,
                List(Field(tree, "steps"), step => BoxStep(step, firms, active.Length, customers))
            );
        }

        var scale = Number(Field(proof, "scale"));
        Require(scale.Sign > 0, "The proof's scale is not positive.");
        double[] root = isOnGrid ? [-2, 2, -2, 2] : Array.ConvertAll(Items(Field(proof, "root"), 4, 4), Coordinate);
        return new BoxProof(
            Pair(Field(proof, "origin")),
            scale,
            new Rectangle(root[0], root[1], root[2], root[3]),
            List(Field(proof, "trees"), TreeOf)
        );
    }

    private BoxStep BoxStep(JsonElement step, int firms, int active, int customers)
    {
        var items = Items(step, 1, 1 + 2 * Firms.Most);
        int FirmAt(int place) => Integer(items[place], 0, firms - 1);
        int CustomerAt(int place) => Integer(items[place], 0, customers - 1);
        return (Text(items[0]), items.Length - 1) switch
        {
            ("x", 2) when isOnGrid => new(StepKind.X, FirmAt(1), CustomerAt(2), []),
            ("y", 2) when isOnGrid => new(StepKind.Y, FirmAt(1), CustomerAt(2), []),
            ("cells", 0) when isOnGrid => new(StepKind.Cells, 0, 0, []),
            ("x", 1) when !isOnGrid => new(StepKind.X, FirmAt(1), 0, []),
            ("y", 1) when !isOnGrid => new(StepKind.Y, FirmAt(1), 0, []),
            ("pin", 2) when !isOnGrid => new(StepKind.Pin, FirmAt(1), CustomerAt(2), []),
            ("order", 2) => new(StepKind.Order, FirmAt(1), FirmAt(2), []),
            ("empty", 1) => new(StepKind.Empty, FirmAt(1), 0, []),
            ("idle", 1) => new(StepKind.Idle, 0, CustomerAt(1), []),
            ("slope", var count) when count == 2 * active => new(
                StepKind.Slope,
                0,
                0,
                Array.ConvertAll(items[1..], item => (double)Integer(item, -MostSlope, MostSlope))
            ),
            ("move", 3) => new(StepKind.Move, FirmAt(1), 0, [Coordinate(items[2]), Coordinate(items[3])]),
            ("leaf", 0) => new(StepKind.Leaf, 0, 0, []),
            ("open", 0) => new(StepKind.Open, 0, 0, []),
            _ => throw Fault(step, "is no step, or none of this distance, or has too few or too many items"),
        };
    }

    private static double Coordinate(JsonElement number) =>
        number.GetDouble() is >= -2 and <= 2 and var value
            ? value
            : throw Fault(number, "is not a number from -2 to 2");
}
