using System.Globalization;
using System.Text.RegularExpressions;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>TSPLIB and CVRPLIB files: NODE_COORD_SECTION gives the places, and DEMAND_SECTION any demands.</summary>
internal sealed partial class TsplibReader(RowCollector rows)
{
    private readonly OrderedDictionary<string, (Point Place, int Line)> nodes = [];
    private readonly Dictionary<string, (Rational Demand, int Line)> demands = [];
    private (int Count, int Line)? dimension;
    private bool hasDemands,
        isGeo;

    public static bool Recognises(string text)
    {
        // Most files are tables, and need not wait for a regular expression to start up.
        ReadOnlySpan<char> head = text.AsSpan(0, Math.Min(text.Length, 1 << 16));
        return head.Contains('_') && Keyword().IsMatch(head);
    }

    public void Read(string text)
    {
        if (rows.Options is not { X: null, Y: null, Demand: null or ReadOptions.None, Name: null or ReadOptions.None })
            throw rows.Refuse(null, "a TSPLIB file has no columns to choose. Leave out --x, --y, --demand and --name.");
        string section = "";
        int line = 0;
        foreach (ReadOnlySpan<char> raw in text.AsSpan().EnumerateLines())
        {
            line++;
            ReadOnlySpan<char> content = raw.Trim();
            if (content is "EOF")
                break;
            if (content.IsEmpty)
                continue;
            if (Heading().IsMatch(content))
                section = ReadHeading(content.ToString(), line);
            else if (section is "NODE_COORD_SECTION" or "DEMAND_SECTION")
                ReadNode(content.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), section, line);
        }

        Finish();
    }

    [GeneratedRegex(
        @"(^|\r)[ \t]*(NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|EDGE_WEIGHT_TYPE)[ \t]*(:|\r|$)",
        RegexOptions.Multiline
    )]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^[A-Z_]+(_SECTION\s*$|\s*:)")]
    private static partial Regex Heading();

    private string ReadHeading(string content, int line)
    {
        string[] parts = content.Split(':', 2, StringSplitOptions.TrimEntries);
        hasDemands |= parts[0] == "DEMAND_SECTION" && rows.Options.Demand is null;
        isGeo |= parts is ["EDGE_WEIGHT_TYPE", "GEO"];
        if (parts is ["DIMENSION", string count])
        {
            dimension =
                int.TryParse(count, CultureInfo.InvariantCulture, out int parsed) && parsed <= MarketFile.MaxRows
                    ? (parsed, line)
                    : throw rows.Refuse(line, "DIMENSION must be a whole number of at most 2,000,000.");
        }

        return parts[0];
    }

    private void ReadNode(string[] cells, string section, int line)
    {
        if (Math.Max(nodes.Count, demands.Count) > MarketFile.MaxRows)
            throw rows.TooManyRows();
        if (cells[0].Length > ExactNumber.MaxLength)
            throw rows.Refuse(line, "a node's number has more than 200 characters. Shorten it.");
        bool isNew = (section, cells) switch
        {
            ("NODE_COORD_SECTION", [string id, string x, string y]) => nodes.TryAdd(
                id,
                (new Point(rows.Number(x, "x", line), rows.Number(y, "y", line)), line)
            ),
            ("DEMAND_SECTION", [string id, string demand]) => demands.TryAdd(
                id,
                (rows.Number(demand, "the demand", line), line)
            ),
            ("DEMAND_SECTION", _) => throw rows.Refuse(
                line,
                "a line of DEMAND_SECTION must be a node's number and its demand."
            ),
            _ => throw rows.Refuse(line, "a line of NODE_COORD_SECTION must be a node's number and two coordinates."),
        };
        if (!isNew)
            throw rows.Refuse(line, $"node {cells[0]} is listed twice in {section}. Give each node its own number.");
    }

    private void Finish()
    {
        if (nodes.Count == 0)
        {
            throw rows.Refuse(
                null,
                "there is no NODE_COORD_SECTION with nodes. The game needs coordinates, not a table of distances."
            );
        }

        if (dimension is { } stated && stated.Count != nodes.Count)
        {
            throw rows.Refuse(
                stated.Line,
                Invariant($"DIMENSION is {stated.Count}, but {nodes.Count} nodes follow. The file may be cut short.")
            );
        }

        if (demands.FirstOrDefault(demand => !nodes.ContainsKey(demand.Key)) is { Key: not null } stray)
        {
            throw rows.Refuse(
                stray.Value.Line,
                $"node {stray.Key} has a demand but no coordinates. Add it to NODE_COORD_SECTION."
            );
        }

        rows.Format = hasDemands ? "CVRPLIB" : "TSPLIB";
        rows.Note(hasDemands ? "demands from DEMAND_SECTION" : "every demand 1");
        rows.ExpectDegrees(isGeo);
        bool inMinutes = isGeo && rows.IsGeographic;
        if (inMinutes)
            rows.Note("latitude and longitude in degrees and minutes");
        foreach ((string id, (Point place, int line)) in nodes)
        {
            (Rational Demand, int Line) entry = (1, line);
            if (hasDemands && !demands.TryGetValue(id, out entry))
                throw rows.Refuse(line, $"node {id} has no demand. Add it to DEMAND_SECTION.");
            Point location = inMinutes ? new(Degrees(place.Y), Degrees(place.X)) : place;
            rows.Add(location, entry.Demand, rows.Options.Name is null ? id : null, entry.Line);
        }
    }

    /// <summary>GEO coordinates are DDD.MM: 38.24 is 38° 24′.</summary>
    private static Rational Degrees(Rational value)
    {
        Rational whole = value.Numerator / value.Denominator;
        return whole + (value - whole) * 100 / 60;
    }
}
