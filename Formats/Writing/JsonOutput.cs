using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The pieces that all JSON results are made of.</summary>
internal static class JsonOutput
{
    private static readonly JsonWriterOptions Layout = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Default,
    };

    /// <summary>A whole document: one object that starts with the format's version.</summary>
    public static string Document(Action<Utf8JsonWriter> writeFields, Game? game = null) =>
        Text(json =>
        {
            json.WriteStartObject();
            json.WriteHead(game);
            writeFields(json);
            json.WriteEndObject();
        });

    /// <summary>A document about a market, which says how the market was projected, if it was.</summary>
    public static string Document(Game game, Digits digits, Action<Utf8JsonWriter> writeFields) =>
        Document(
            json =>
            {
                writeFields(json);
                json.WriteProjection(digits);
            },
            game
        );

    /// <inheritdoc cref="Schema.WriteHead"/>
    public static void WriteHead(this Utf8JsonWriter json, Game? game) => Schema.Of(game).WriteHead(json);

    /// <summary>For a place where format 1 was released with no head at all.</summary>
    public static void WriteHeadIfGameIsNamed(this Utf8JsonWriter json, Game game) =>
        Schema.Of(game).WriteOptionalHead(json);

    public static string Text(Action<Utf8JsonWriter> write)
    {
        using MemoryStream bytes = new();
        WriteTo(bytes, write);
        return Encoding.UTF8.GetString(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    public static void WriteTo(Stream destination, Action<Utf8JsonWriter> write)
    {
        using (Utf8JsonWriter json = new(destination, Layout))
            write(json);
        destination.WriteByte((byte)'\n');
    }

    /// <summary>Items of a list that are already JSON. A long list is passed on as it is written.</summary>
    public static void WriteRaw(this Utf8JsonWriter json, string items)
    {
        json.WriteRawValue(items, skipInputValidation: true);
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeFields
    )
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeFields)
    {
        json.WriteStartObject(name);
        writeFields();
        json.WriteEndObject();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (string item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }

    /// <summary>The open questions. They go after the numbers, whose digits may have run out of time.</summary>
    public static void WriteQuestions(this Utf8JsonWriter json, IEnumerable<string> undecided) =>
        json.WriteStrings("undecided", Deadline.WithQuestion(undecided));

    /// <summary>True, false, or null for undecided.</summary>
    public static void WriteVerdict(this Utf8JsonWriter json, string name, Verdict verdict)
    {
        if (verdict == Verdict.Undecided)
            json.WriteNull(name);
        else
            json.WriteBoolean(name, verdict == Verdict.Yes);
    }

    public static void WriteCustomerFields(this Utf8JsonWriter json, Customer customer)
    {
        if (customer.Name is not null)
            json.WriteString("name", customer.Name);
        json.WriteString("x", ExactNumber.Format(customer.Location.X));
        json.WriteString("y", ExactNumber.Format(customer.Location.Y));
        json.WriteString("demand", ExactNumber.Format(customer.Demand));
    }

    public static void WriteValue(this Utf8JsonWriter json, string name, Real? value, Digits digits) =>
        json.WriteLine(name, Value(value, digits));

    public static void WriteValues(this Utf8JsonWriter json, string name, IEnumerable<Real?> values, Digits digits) =>
        json.WriteLines(name, values.Select(value => Value(value, digits)));

    public static void WritePoint(this Utf8JsonWriter json, string name, RealPoint point, Digits digits) =>
        json.WriteLine(name, Point(point, digits));

    public static void WritePoints(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<RealPoint> points,
        Digits digits
    ) => json.WriteLines(name, points.Select(point => Point(point, digits)));

    /// <summary>Numbers from 0 as a list of numbers from 1, on one line.</summary>
    public static string Numbered(IEnumerable<int> indices) =>
        $"[{string.Join(", ", indices.Select(index => FormattableString.Invariant($"{index + 1}")))}]";

    /// <summary>A value that is already JSON. Bounds read best on one line, which the indenting writer will not do.</summary>
    public static void WriteLine(this Utf8JsonWriter json, string name, string value)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(value);
    }

    /// <summary>A list with each item on a line of its own.</summary>
    public static void WriteLines(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        string indent = "\n" + new string(' ', 2 * json.CurrentDepth);
        json.WriteStartArray(name);
        foreach (string item in items)
            json.WriteRaw($"{indent}  {item}");
        json.WriteEndArray();
    }

    public static void WriteProjection(this Utf8JsonWriter json, Digits digits)
    {
        if (digits.Projection is not { } projection)
            return;
        json.WriteObject("projection", () =>
        {
            json.WriteString("description", projection.Description);
            json.WriteNumber("worstDistortion", projection.WorstDistortion);
        });
    }

    public static void WriteSite(this Utf8JsonWriter json, string name, Site site, Digits digits) =>
        json.WriteObject(name, () => json.WriteSiteFields(site, digits));

    public static void WriteSiteFields(this Utf8JsonWriter json, Site site, Digits digits)
    {
        json.WriteString("kind", Words.Kind(site.Kind));
        if (site.Kind == SiteKind.Point)
            json.WritePoint("at", site.From, digits);
        if (site.Kind == SiteKind.Polygon)
            json.WritePoints("corners", site.Corners, digits);
        if (site.Kind == SiteKind.Union)
            json.WriteObjects("parts", site.Parts, part => json.WriteSiteFields(part, digits));
        if (site.Kind != SiteKind.Segment)
            return;
        json.WritePoint("from", site.From, digits);
        json.WritePoint("to", site.To, digits);
        json.WriteBoolean("fromIncluded", site.FromIncluded);
        json.WriteBoolean("toIncluded", site.ToIncluded);
    }

    public static string Value(Real? value, Digits digits) =>
        value is null ? "null" : Bounds(digits.ValueBounds(value));

    private static string Point(RealPoint point, Digits digits)
    {
        string degrees = digits.Degrees(point) is [string east, string north]
            ? $", \"longitude\": {east}, \"latitude\": {north}"
            : "";
        string exact =
            digits.ArePlacesRational && point.Exact is { } place
                ? $", \"exact\": [\"{ExactNumber.Format(place.X)}\", \"{ExactNumber.Format(place.Y)}\"]"
                : "";
        return $$"""{ "x": {{Bounds(digits.CoordinateBounds(point.X))}}, "y": {{Bounds(digits.CoordinateBounds(point.Y))}}{{exact}}{{degrees}} }""";
    }

    public static string Bounds(Interval bounds) =>
        $"[\"{Decimals.Plain(bounds.Lower)}\", \"{Decimals.Plain(bounds.Upper)}\"]";
}
