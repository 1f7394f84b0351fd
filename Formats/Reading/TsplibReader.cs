using System.Globalization;
using System.Text.RegularExpressions;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Formats;

/// <summary>TSPLIB and CVRPLIB files: NODE_COORD_SECTION gives the places, and DEMAND_SECTION any demands.</summary>
internal sealed partial class TsplibReader(RowCollector rows)
{
    private readonly OrderedDictionary<string, (Point Place, int Line)> nodes = [];
    private readonly Dictionary<string, (Rational Demand, int Line)> demands = [];
    private (int Count, int Line)? dimension;
    private bool hasDemands;

    public static bool Recognises(string text) => Keyword().IsMatch(text.AsSpan(0, Math.Min(text.Length, 1 << 16)));

    public void Read(string text)
    {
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

    [GeneratedRegex(@"^[ \t]*(NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|EDGE_WEIGHT_TYPE)[ \t]*(:|\r|$)", RegexOptions.Multiline)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^[A-Z_]+(_SECTION\s*$|\s*:)")]
    private static partial Regex Heading();

    private string ReadHeading(string content, int line)
    {
        string[] parts = content.Split(':', 2, StringSplitOptions.TrimEntries);
        hasDemands |= parts[0] == "DEMAND_SECTION";
        if (parts is ["DIMENSION", string count])
        {
            dimension = int.TryParse(count, CultureInfo.InvariantCulture, out int parsed) && parsed <= MarketFile.MaxRows
                ? (parsed, line)
                : throw rows.Refuse(line, "DIMENSION must be a whole number of at most 2,000,000.");
        }

        return parts[0];
    }

    private void ReadNode(string[] cells, string section, int line)
    {
        bool isNew = (section, cells) switch
        {
            ("NODE_COORD_SECTION", [string id, string x, string y]) =>
                nodes.TryAdd(id, (new Point(rows.Number(x, "x", line), rows.Number(y, "y", line)), line)),
            ("DEMAND_SECTION", [string id, string demand]) => demands.TryAdd(id, (rows.Number(demand, "the demand", line), line)),
            ("DEMAND_SECTION", _) => throw rows.Refuse(line, "a line of DEMAND_SECTION must be a node's number and its demand."),
            _ => throw rows.Refuse(line, "a line of NODE_COORD_SECTION must be a node's number and two coordinates."),
        };
        if (!isNew)
            throw rows.Refuse(line, $"node {cells[0]} is listed twice in {section}. Give each node its own number.");
    }

    private void Finish()
    {
        if (nodes.Count == 0)
            throw rows.Refuse(null, "there is no NODE_COORD_SECTION with nodes. The game needs coordinates, not a table of distances.");
        if (dimension is { } stated && stated.Count != nodes.Count)
            throw rows.Refuse(stated.Line, FormattableString.Invariant($"DIMENSION is {stated.Count}, but {nodes.Count} nodes follow. The file may be cut short."));
        if (demands.FirstOrDefault(demand => !nodes.ContainsKey(demand.Key)) is { Key: not null } stray)
            throw rows.Refuse(stray.Value.Line, $"node {stray.Key} has a demand but no coordinates. Add it to NODE_COORD_SECTION.");

        foreach ((string id, (Point place, int line)) in nodes)
        {
            (Rational Demand, int Line) entry = (1, line);
            if (hasDemands && !demands.TryGetValue(id, out entry))
                throw rows.Refuse(line, $"node {id} has no demand. Add it to DEMAND_SECTION.");
            rows.Add(place, entry.Demand, id, entry.Line);
        }
    }
}
