using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

// This part reads trees of cells and of boxes.
internal sealed partial class CertificateReader
{
    private const int MostProbes = 1000,
        MostSlope = 1024;

    private Tree Tree(JsonElement proof, int customers, bool isFine) =>
        new(
            Pair(Field(proof, "origin")),
            Pair(Field(proof, "turn")),
            [.. Items(Field(proof, "triangle"), 3, 3).Select(item => Integer(item, 0, customers - 1))],
            List(Field(proof, "cells"), cell => Cell(cell, customers, isFine)),
            isFine ? Core(Field(proof, "core").GetDouble()) : null
        );

    private static double Core(double core) =>
        core is >= 1e-70 and <= 1 ? core : throw new RefusalException("The proof's core must be from 1e-70 to 1.");

    private static Step Cell(JsonElement cell, int customers, bool isFine)
    {
        string[] steps = ["split", "drop", "mirror", "leaf"];
        Only(cell, ["left", "right", .. steps]);
        Require(
            steps.Count(name => Optional(cell, name) is not null) == 1 && Optional(cell, "leaf")?.GetBoolean() != false,
            "A cell must have exactly one step."
        );
        Probe[] Probes(string side) =>
            Optional(cell, side) is { } list ? [.. Items(list, 0, MostProbes).Select(p => Probe(p, isFine))] : [];
        var step = new Step(Probes("left"), Probes("right"), null, null, null);
        if (Optional(cell, "split") is { } split)
            return step with { Split = Integer(split, 0, customers - 1) };
        var most = isFine ? 1 << 30 : 4;
        if (Optional(cell, "drop") is { } drop)
            return step with { Drop = (Integer(Items(drop, 2, 2)[0], -most, most), Integer(drop[1], -most, most)) };
        if (Optional(cell, "mirror") is not { } mirror)
            return step;
        var side = Text(Items(mirror, 3, 3)[0]);
        Require(side is "left" or "right", "A mirror's side must be left or right.");
        return step with { Mirror = (side == "left", Probe([mirror[1], mirror[2]])) };
    }

    private static Probe Probe(JsonElement probe, bool isFine)
    {
        if (probe.GetArrayLength() == 0 || probe[0].ValueKind != JsonValueKind.String)
            return Probe(Items(probe, isFine ? 1 : 2, 3));
        Require(isFine, "Only in format 3 may a probe begin with a name.");
        if (probe[0].ValueEquals("axial") && ProbeNumbers(Items(probe, 3, 3)[1..]) is [var x, var y])
            return new AxialProbe(x, y);
        Require(probe[0].ValueEquals("centroids"), "A probe's name must be axial or centroids.");
        Disc[] discs = [.. ProbeNumbers(Items(probe, 7, 7)[1..]).Chunk(3).Select(n => new Disc(n[0], n[1], n[2]))];
        Require(discs.All(disc => disc.Radius > 0), "The radii of a centroids probe must be positive.");
        return new CentroidsProbe(discs[0], discs[1]);
    }

    private static double[] ProbeNumbers(JsonElement[] items)
    {
        var numbers = Array.ConvertAll(items, item => item.GetDouble());
        Require(numbers.All(number => Math.Abs(number) <= 16), "A probe's numbers may be at most 16 in size.");
        return numbers;
    }

    private static Probe Probe(JsonElement[] items)
    {
        var numbers = ProbeNumbers(items);
        Require(numbers is not [_, _, < 0], "A probe's radius is negative.");
        Require(numbers is not [<= 0], "A probe that is only a radius must be positive.");
        return numbers is [var radius]
            ? new Probe(0, 0, radius, IsMajority: true)
            : new Probe(numbers[0], numbers[1], numbers.Length == 3 ? numbers[2] : null);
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
