using System.Numerics;
using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

// This part reads what only format 2 has.
internal sealed partial class CertificateReader
{
    private const int MostSlope = 1024;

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
        string[] boxFields = search == Search.Boxes ? ["origin", "scale", "root", "trees"] : [];
        Only(proof, ["search", "precisionBudget", .. boxFields]);
        Only(result, "formatVersion", "game", "nash", "undecided", "priceOfAnarchy", "ties");
        var firms = Game(Field(result, "game"));
        Require(
            search != Search.Assignments
                || BigInteger.Pow(firms.Count, Math.Min(list.GetArrayLength(), 32)) <= Assignments.Most,
            "A proof by assignments may have at most 4,194,304 of them. Solve with --method pruned."
        );
        var customers = Market(list, search);
        var nash = List(Field(result, "nash"), entry => GeneralEntry(entry, firms.Count));
        return new Certificate(customers, Result(result, nash, []) with { Firms = firms }, search, null, Budget(proof))
        {
            Boxes = search == Search.Boxes ? Boxes(proof, firms.Count, customers.Length) : null,
        };
    }

    private static Firms Game(JsonElement game)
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
        Require(Text(Field(game, "distance")) == "euclidean", "The game's distance must be euclidean.");
        Require(Field(game, "firms").GetArrayLength() is >= 2 and <= Firms.Most, "The game must have 2 to 6 firms.");
        return new Firms([.. Field(game, "firms").EnumerateArray().Select(FirmOf)]);
    }

    private static Entry GeneralEntry(JsonElement entry, int firms)
    {
        Only(entry, "sites", "socialCost", "profits", "socialOptimum", "region", "witness");
        T[] ForEachFirm<T>(JsonElement list, Func<JsonElement, T> read) => [.. Items(list, firms, firms).Select(read)];
        return new Entry(
            ForEachFirm(Field(entry, "sites"), Site),
            Bounds(Field(entry, "socialCost")),
            OrNull(entry, "profits") is { } profits
                ? ForEachFirm(profits, profit => profit.ValueKind == JsonValueKind.Null ? null : Bounds(profit))
                : new Bounds?[firms],
            OrNull(entry, "socialOptimum")?.GetBoolean(),
            Optional(entry, "region")?.GetBoolean() ?? false,
            Optional(entry, "witness") is { } witness ? ForEachFirm(witness, Point) : null
        );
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
        var root = Array.ConvertAll(Items(Field(proof, "root"), 4, 4), Coordinate);
        return new BoxProof(
            Pair(Field(proof, "origin")),
            scale,
            new Rectangle(root[0], root[1], root[2], root[3]),
            List(Field(proof, "trees"), TreeOf)
        );
    }

    private static BoxStep BoxStep(JsonElement step, int firms, int active, int customers)
    {
        var items = Items(step, 1, 1 + 2 * Firms.Most);
        int FirmAt(int place) => Integer(items[place], 0, firms - 1);
        int CustomerAt(int place) => Integer(items[place], 0, customers - 1);
        return (Text(items[0]), items.Length - 1) switch
        {
            ("x", 1) => new(StepKind.X, FirmAt(1), 0, []),
            ("y", 1) => new(StepKind.Y, FirmAt(1), 0, []),
            ("pin", 2) => new(StepKind.Pin, FirmAt(1), CustomerAt(2), []),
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
            _ => throw Fault(step, "is no step, or has too few or too many items"),
        };
    }

    private static double Coordinate(JsonElement number) =>
        number.GetDouble() is >= -2 and <= 2 and var value
            ? value
            : throw Fault(number, "is not a number from -2 to 2");
}
