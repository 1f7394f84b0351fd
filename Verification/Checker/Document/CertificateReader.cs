using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace LocationGame.Checker;

/// <summary>Reads a document, and refuses whatever format 1 does not define.</summary>
internal static partial class CertificateReader
{
    private const int MostBytes = 1 << 30;
    private const int MostCustomers = 2_000_000;
    private const int MostCharacters = 5000;
    private const int MostExponent = 5000;
    private const int MostProbes = 1000;

    public static Certificate Read(Stream stream, CancellationToken cancellationToken)
    {
        try
        {
            using var document = JsonDocument.Parse(Bytes(stream, cancellationToken));
            var root = document.RootElement;
            RequireVersion(root, "The certificate");
            Only(root, "formatVersion", "market", "result", "proof");
            var customers = Market(Field(root, "market"), cancellationToken);
            return new Certificate(customers, Result(Field(root, "result")),
                Proof(Field(root, "proof"), customers.Length));
        }
        catch (JsonException error)
        {
            throw new RefusalException(
                $"The certificate is not JSON, or is cut short, at line {error.LineNumber + 1}.");
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new RefusalException($"The certificate has a value of the wrong type. {error.Message}");
        }
        catch (Exception error) when (error is IOException or InvalidDataException or OutOfMemoryException)
        {
            throw new RefusalException($"The certificate cannot be read. {error.Message}");
        }
    }

    private static ReadOnlyMemory<byte> Bytes(Stream stream, CancellationToken cancellationToken)
    {
        const string TooLong = "The certificate is larger than 1 GiB.";
        Require(!stream.CanSeek || stream.Length - stream.Position <= MostBytes, TooLong);
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0; copy.Write(buffer, 0, count))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Require(copy.Length + count <= MostBytes, TooLong);
        }
        var bytes = copy.GetBuffer().AsMemory(0, (int)copy.Length);
        return bytes.Span.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes;
    }

    private static Customer[] Market(JsonElement list, CancellationToken cancellationToken)
    {
        Require(list.GetArrayLength() is > 0 and <= MostCustomers, "The market must have 1 to 2,000,000 customers.");
        var places = new HashSet<Place>();
        return List(list, item =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            Only(item, "x", "y", "demand");
            var (at, demand) =
                (new Place(Number(Field(item, "x")), Number(Field(item, "y"))), Number(Field(item, "demand")));
            Require(demand.Sign > 0, $"The demand of customer {places.Count} is not positive.");
            Require(places.Add(at), $"Customer {places.Count} is at the place of an earlier one.");
            return new Customer(at, demand);
        });
    }

    private static ClaimedResult Result(JsonElement result)
    {
        RequireVersion(result, "The result");
        Only(result, "formatVersion", "nash", "local", "undecided", "priceOfAnarchy", "ties");
        return new ClaimedResult(
            List(Field(result, "nash"), entry => Entry(entry, "socialOptimum")),
            List(Field(result, "local"), entry => Entry(entry, "region")),
            OptionalBounds(result, "priceOfAnarchy"),
            List(Field(result, "undecided"), Text));
    }

    private static Entry Entry(JsonElement entry, string flag)
    {
        Only(entry, "first", "second", "socialCost", "firstProfit", "secondProfit", flag);
        return new Entry(Site(Field(entry, "first")), Site(Field(entry, "second")), Bounds(Field(entry, "socialCost")),
            OptionalBounds(entry, "firstProfit"), OptionalBounds(entry, "secondProfit"),
            Optional(entry, "socialOptimum")?.GetBoolean(), Optional(entry, "region")?.GetBoolean() ?? false);
    }

    private static ClaimedSite Site(JsonElement site)
    {
        switch (Text(Field(site, "kind")))
        {
            case "point":
                Only(site, "kind", "at");
                return new ClaimedSite(Point(Field(site, "at")), null, true, true);
            case "segment":
                Only(site, "kind", "from", "to", "fromIncluded", "toIncluded");
                return new ClaimedSite(Point(Field(site, "from")), Point(Field(site, "to")),
                    Field(site, "fromIncluded").GetBoolean(), Field(site, "toIncluded").GetBoolean());
            case "anywhere":
                Only(site, "kind");
                return new ClaimedSite(null, null, true, true);
            default:
                throw new RefusalException("A site's kind must be point, segment or anywhere.");
        }
    }

    private static ClaimedPoint Point(JsonElement point)
    {
        Only(point, "x", "y", "longitude", "latitude");
        return new ClaimedPoint(Bounds(Field(point, "x")), Bounds(Field(point, "y")));
    }

    private static Bounds Bounds(JsonElement pair) => new(Pair(pair).X, Pair(pair).Y);

    private static Bounds? OptionalBounds(JsonElement owner, string name) =>
        Optional(owner, name) is { } pair ? Bounds(pair) : null;

    private static Tree? Proof(JsonElement proof, int customers)
    {
        var search = Text(Field(proof, "search"));
        Require(search is "sweep" or "pruned", "The proof's search must be sweep or pruned.");
        Only(proof, search == "sweep" ? ["search"] : ["search", "origin", "turn", "triangle", "cells"]);
        return search == "sweep" ? null : new Tree(Pair(Field(proof, "origin")), Pair(Field(proof, "turn")),
            [.. Items(Field(proof, "triangle"), 3, 3).Select(item => Integer(item, 0, customers - 1))],
            List(Field(proof, "cells"), cell => Cell(cell, customers)));
    }

    private static Step Cell(JsonElement cell, int customers)
    {
        string[] steps = ["split", "drop", "mirror", "leaf"];
        Only(cell, ["left", "right", .. steps]);
        Require(steps.Count(name => Optional(cell, name) is not null) == 1
            && Optional(cell, "leaf")?.GetBoolean() != false,
            "A cell must have exactly one step.");
        Probe[] Probes(string side) =>
            Optional(cell, side) is { } list ? [.. Items(list, 0, MostProbes).Select(p => Probe(Items(p, 2, 3)))] : [];
        var step = new Step(Probes("left"), Probes("right"), null, null, null);
        if (Optional(cell, "split") is { } split)
            return step with { Split = Integer(split, 0, customers - 1) };
        if (Optional(cell, "drop") is { } drop)
            return step with { Drop = (Integer(Items(drop, 2, 2)[0], -4, 4), Integer(drop[1], -4, 4)) };
        if (Optional(cell, "mirror") is not { } mirror)
            return step;
        var side = Text(Items(mirror, 3, 3)[0]);
        Require(side is "left" or "right", "A mirror's side must be left or right.");
        return step with { Mirror = (side == "left", Probe([mirror[1], mirror[2]])) };
    }

    private static Probe Probe(JsonElement[] items)
    {
        var numbers = Array.ConvertAll(items, item => item.GetDouble());
        Require(numbers.All(number => Math.Abs(number) <= 16), "A probe's numbers may be at most 16 in size.");
        Require(numbers is not [_, _, < 0], "A probe's radius is negative.");
        return new Probe(numbers[0], numbers[1], numbers.Length == 3 ? numbers[2] : null);
    }

    private static Fraction Number(JsonElement element)
    {
        var text = Text(element);
        Require(text.Length <= MostCharacters, "A number has more than 5,000 characters.");
        var match = NumberPattern().Match(text);
        if (!match.Success)
            throw new RefusalException($"\"{Excerpt(text)}\" is not a decimal or a fraction.");
        string Part(string name) => match.Groups[name].Value;
        static BigInteger Parse(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        var numerator = Parse(Part("sign") + Part("whole") + Part("decimals"));
        var denominator = Part("over") == "" ? 1 : Parse(Part("over"));
        var exponent = Part("exponent") == "" ? 0 : Parse(Part("exponent"));
        Require(!denominator.IsZero, "A fraction has the denominator 0.");
        Require(BigInteger.Abs(exponent) <= MostExponent, "A number's exponent is more than 5,000 in size.");
        var shift = (int)exponent - Part("decimals").Length;
        return new Fraction(
            numerator * BigInteger.Pow(10, Math.Max(shift, 0)), denominator * BigInteger.Pow(10, Math.Max(-shift, 0)));
    }

    [GeneratedRegex(@"\A(?<sign>[+-]?)(?:(?<whole>[0-9]+)/(?<over>[+-]?[0-9]+)"
        + @"|(?=\.?[0-9])(?<whole>[0-9]*)(?:\.(?<decimals>[0-9]*))?(?:[eE](?<exponent>[+-]?[0-9]+))?)\z")]
    private static partial Regex NumberPattern();

    private static Place Pair(JsonElement pair) => new(Number(Items(pair, 2, 2)[0]), Number(pair[1]));

    private static int Integer(JsonElement element, int least, int most) =>
        element.TryGetInt32(out var value) && value >= least && value <= most
            ? value
            : throw new RefusalException($"{Excerpt(element.GetRawText())} is not an integer from {least} to {most}.");

    private static JsonElement[] Items(JsonElement list, int least, int most) =>
        list.GetArrayLength() >= least && list.GetArrayLength() <= most
            ? [.. list.EnumerateArray()]
            : throw new RefusalException($"The list {Excerpt(list.GetRawText())} has too few or too many items.");

    private static T[] List<T>(JsonElement list, Func<JsonElement, T> read) => [.. list.EnumerateArray().Select(read)];
    private static string Text(JsonElement element) =>
        element.GetString() ?? throw new RefusalException("A string is null.");

    private static string Excerpt(string text) =>
        string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > 40 ? "…" : "");

    private static JsonElement? Optional(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private static JsonElement Field(JsonElement owner, string name) =>
        Optional(owner, name) ?? throw new RefusalException($"The field \"{name}\" is missing.");

    private static void Only(JsonElement owner, params string[] names)
    {
        var seen = new HashSet<string>();
        foreach (var name in owner.EnumerateObject().Select(property => property.Name))
        {
            if (!names.Contains(name) || !seen.Add(name))
            {
                throw new RefusalException(
                    $"The field \"{Excerpt(name)}\" is {(seen.Contains(name) ? "given twice" : "unknown")}.");
            }
        }
    }

    private static void RequireVersion(JsonElement owner, string subject)
    {
        var version = Field(owner, "formatVersion").GetRawText();
        Require(version == "1",
            $"{subject} has formatVersion {Excerpt(version)}, and this checker reads only version 1.");
    }

    private static void Require(bool condition, string cause)
    {
        if (!condition)
            throw new RefusalException(cause);
    }
}
