using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

/// <summary>Reads a document, and refuses whatever its format does not define.</summary>
internal sealed partial class CertificateReader(CancellationToken cancellationToken)
{
    private const int MostBytes = 1 << 30;
    private const int MostDepth = 64;
    private const int MostCustomers = 2_000_000;
    private const int MostProbes = 1000;
    private const int LeastBudget = 64,
        MostBudget = 65_536;

    public Certificate Read(Stream stream)
    {
        try
        {
            using var document = Parse(Bytes(stream));
            return Document(document.RootElement);
        }
        catch (JsonException error)
        {
            throw new RefusalException(
                $"The certificate is not JSON, or is cut short, at line {error.LineNumber + 1}."
            );
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new RefusalException($"The certificate has a value of the wrong type. {error.Message}");
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new RefusalException($"The certificate cannot be read. {error.Message}");
        }
    }

    private static JsonDocument Parse(ReadOnlyMemory<byte> bytes)
    {
        try
        {
            return JsonDocument.Parse(bytes, new JsonDocumentOptions { MaxDepth = MostDepth });
        }
        catch (JsonException)
        {
            // The parser has one exception for both faults. With room to go deeper, a reader meets the first again.
            var reader = new Utf8JsonReader(bytes.Span, new JsonReaderOptions { MaxDepth = MostDepth + 1 });
            while (reader.Read())
            {
                Require(
                    reader
                        is not {
                            CurrentDepth: MostDepth,
                            TokenType: JsonTokenType.StartArray or JsonTokenType.StartObject
                        },
                    "The certificate is nested more than 64 deep."
                );
            }
            throw;
        }
    }

    private ReadOnlyMemory<byte> Bytes(Stream stream)
    {
        const string TooLong = "The certificate is larger than 1 GiB.";
        var expected = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        Require(expected <= MostBytes, TooLong);
        using var copy = new MemoryStream((int)expected);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Require(copy.Length + count <= MostBytes, TooLong);
        }
        var bytes = copy.GetBuffer().AsMemory(0, (int)copy.Length);
        return bytes.Span.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes;
    }

    private Certificate Document(JsonElement root)
    {
        Require(
            OrNull(root, "nash") is null || OrNull(root, "result") is not null,
            "This is a result with no proof. To get a certificate, run: location-game solve FILE --certificate F"
        );
        var version = Field(root, "formatVersion").GetRawText();
        Require(
            version is "1" or "2" or "3",
            $"The certificate has formatVersion {Quotation.Of(version)}, and this checker reads only versions 1 to 3."
        );
        Only(root, "formatVersion", "market", "result", "proof");
        RequireVersion(Field(root, "result"), version);
        return version == "2" ? GeneralDocument(root) : PaperDocument(root, isFine: version == "3");
    }

    private Certificate PaperDocument(JsonElement root, bool isFine)
    {
        var proof = Field(root, "proof");
        var search = Text(Field(proof, "search")) switch
        {
            "none" => Search.None,
            "sweep" => Search.Sweep,
            "pruned" => Search.Pruned,
            _ => throw new RefusalException("The proof's search must be sweep, pruned or none."),
        };
        string[] treeFields = search == Search.Pruned ? ["origin", "turn", "triangle", "cells"] : [];
        string[] fineFields = isFine ? ["core"] : [];
        Require(!isFine || search == Search.Pruned, "In format 3, the proof's search must be pruned.");
        Only(proof, ["search", "precisionBudget", .. treeFields, .. fineFields]);
        var customers = Market(Field(root, "market"), search);
        var result = Field(root, "result");
        Only(result, "formatVersion", "nash", "local", "undecided", "priceOfAnarchy", "ties");
        var nash = List(Field(result, "nash"), entry => Entry(entry, "socialOptimum"));
        var local = List(Field(result, "local"), entry => Entry(entry, "region"));
        return new Certificate(
            customers,
            Result(result, nash, local),
            search,
            search == Search.Pruned ? Tree(proof, customers.Length, isFine) : null,
            Budget(proof)
        );
    }

    private static int? Budget(JsonElement proof) =>
        Optional(proof, "precisionBudget") is { } budget ? Integer(budget, LeastBudget, MostBudget) : null;

    private Customer[] Market(JsonElement list, Search search)
    {
        Require(list.GetArrayLength() is > 0 and <= MostCustomers, "The market must have 1 to 2,000,000 customers.");
        static Place PlaceOf(JsonElement item) => new(Number(Field(item, "x")), Number(Field(item, "y")));

        // The first customer off the line ends the reading, so an oversized proof builds nothing.
        Require(
            search != Search.Sweep
                || list.GetArrayLength() <= Partitions.MostCustomers
                || Partitions.AreOnOneLine(Each(list).Select(PlaceOf)),
            "A sweep proof may have at most 5,000 customers, unless all are on one line. Solve with --method pruned."
        );
        var places = new HashSet<Place>();
        return List(list, item =>
        {
            Only(item, "x", "y", "demand");
            var (at, demand) = (PlaceOf(item), Number(Field(item, "demand")));
            Require(demand.Sign > 0, $"The demand of customer {places.Count + 1} is not positive.");
            Require(places.Add(at), $"Customer {places.Count + 1} is at the place of an earlier one.");
            return new Customer(at, demand);
        });
    }

    private ClaimedResult Result(JsonElement result, Entry[] nash, Entry[] local) =>
        new(
            nash,
            local,
            BoundsOrNull(result, "priceOfAnarchy"),
            List(Field(result, "undecided"), Text),
            Optional(result, "ties") is { } ties ? List(ties, Tie).Length : 0
        );

    private (string Equality, string[] Arguments) Tie(JsonElement tie)
    {
        Only(tie, "equality", "arguments");
        return (Text(Field(tie, "equality")), List(Field(tie, "arguments"), Text));
    }

    private Entry Entry(JsonElement entry, string flag)
    {
        Only(entry, "first", "second", "socialCost", "firstProfit", "secondProfit", flag);
        return new Entry(
            [Site(Field(entry, "first")), Site(Field(entry, "second"))],
            Bounds(Field(entry, "socialCost")),
            [BoundsOrNull(entry, "firstProfit"), BoundsOrNull(entry, "secondProfit")],
            OrNull(entry, "socialOptimum")?.GetBoolean(),
            Optional(entry, "region")?.GetBoolean() ?? false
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
        string[] exact = isOnGrid ? ["exact"] : [];
        Only(point, ["x", "y", "longitude", "latitude", .. exact]);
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

    private static Bounds? BoundsOrNull(JsonElement owner, string name) =>
        OrNull(owner, name) is { } pair ? Bounds(pair) : null;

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

    private static Fraction Number(JsonElement element) => Numeral.Parse(Text(element));

    private static Place Pair(JsonElement pair) => new(Number(Items(pair, 2, 2)[0]), Number(pair[1]));

    private T[] List<T>(JsonElement list, Func<JsonElement, T> read) => [.. Each(list).Select(read)];

    private IEnumerable<JsonElement> Each(JsonElement list)
    {
        foreach (var item in list.EnumerateArray())
        {
            cancellationToken.ThrowIfCancellationRequested();
            yield return item;
        }
    }

    private static void RequireVersion(JsonElement result, string ofDocument)
    {
        var version = Field(result, "formatVersion").GetRawText();
        Require(
            version == (ofDocument == "3" ? "1" : ofDocument),
            $"The result has formatVersion {Quotation.Of(version)}, which does not go with the certificate's {ofDocument}."
        );
    }
}
