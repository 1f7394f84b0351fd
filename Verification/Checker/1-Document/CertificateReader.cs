using System.Numerics;
using System.Text.Json;
using static LocationGame.Checker.JsonFields;

namespace LocationGame.Checker;

/// <summary>Reads a document, and refuses whatever its format does not define.</summary>
internal sealed partial class CertificateReader(CancellationToken cancellationToken)
{
    private const int MostBytes = 1 << 30;
    private const int MostDepth = 64;
    private const int MostCustomers = 2_000_000;

    private const int LeastBudget = 64,
        MostBudget = 65_536;

    // The firms of format 2, and whether its distance is Manhattan or Chebyshev, which have their own sites and steps.
    private Firms? firms;
    private bool isOnGrid;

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
        var (list, result, proof) = (Field(root, "market"), Field(root, "result"), Field(root, "proof"));
        var ofResult = Field(result, "formatVersion").GetRawText();
        Require(
            ofResult == (version == "3" ? "1" : version),
            $"The result has formatVersion {Quotation.Of(ofResult)}, which does not go with the certificate's {version}."
        );
        var (isGeneral, isFine, search) = (version == "2", version == "3", Text(Field(proof, "search")));
        var (everything, trees) = isGeneral ? ("assignments", "boxes") : ("sweep", "pruned");
        Require(
            search == everything || search == trees || search == "none",
            $"The proof's search must be {everything}, {trees} or none."
        );
        Require(!isFine || search == trees, "In format 3, the proof's search must be pruned.");
        Only(result, "formatVersion", isGeneral ? "game" : "local", "nash", "undecided", "priceOfAnarchy", "ties");
        (firms, var norm) = isGeneral ? Game(Field(result, "game")) : (null, new Euclid());
        isOnGrid = norm is not SmoothNorm;
        string[] fields =
            search != trees ? []
            : isGeneral ? ["origin", "scale", "trees", .. If(!isOnGrid, "root")]
            : ["origin", "turn", "triangle", "cells", .. If(isFine, "core")];
        Only(proof, ["search", "precisionBudget", .. fields]);
        var customers = Market(list, search);
        var claimed = new ClaimedResult(
            List(Field(result, "nash"), entry => Entry(entry, isLocal: false)),
            isGeneral ? [] : List(Field(result, "local"), entry => Entry(entry, isLocal: true)),
            BoundsOrNull(OrNull(result, "priceOfAnarchy")),
            List(Field(result, "undecided"), Text),
            Optional(result, "ties") is { } ties ? List(ties, Tie).Length : 0,
            firms,
            norm
        );
        return new Certificate(
            customers,
            claimed,
            HasProof: search != "none",
            search == "pruned" ? Tree(proof, customers.Length, isFine) : null,
            search == "boxes" ? Boxes(proof, firms!.Count, customers.Length) : null,
            Optional(proof, "precisionBudget") is { } budget ? Integer(budget, LeastBudget, MostBudget) : null
        );
    }

    private static string[] If(bool isAllowed, string field) => isAllowed ? [field] : [];

    private Customer[] Market(JsonElement list, string search)
    {
        Require(list.GetArrayLength() is > 0 and <= MostCustomers, "The market must have 1 to 2,000,000 customers.");
        static Place PlaceOf(JsonElement item) => new(Number(Field(item, "x")), Number(Field(item, "y")));

        // The first customer off the line ends the reading, so an oversized proof builds nothing.
        Require(
            search != "sweep"
                || list.GetArrayLength() <= Partitions.MostCustomers
                || Partitions.AreOnOneLine(Each(list).Select(PlaceOf)),
            "A sweep proof may have at most 5,000 customers, unless all are on one line. Solve with --method pruned."
        );
        Require(
            search != "assignments"
                || BigInteger.Pow(firms!.Count, Math.Min(list.GetArrayLength(), 32)) <= Assignments.Most,
            "A proof by assignments may have at most 4,194,304 of them. Solve with --method pruned."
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
}
