using System.Globalization;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;
using static LocationGame.Formats.Phrases;

namespace LocationGame.Formats;

/// <summary>TSPLIB and CVRPLIB files: NODE_COORD_SECTION gives the places, and DEMAND_SECTION any demands.</summary>
internal sealed class TsplibReader
{
    private const string CutShort = "The file may be cut short";

    private readonly TsplibFile file;
    private readonly RowCollector rows;
    private readonly DeclaredMetric metric;
    private readonly string places;
    private readonly bool hasDemands;

    // The nodes that have a line that is skipped, or that lacks a value.
    private readonly HashSet<string> skipped = [],
        incomplete = [];

    private TsplibReader(TsplibFile file, RowCollector rows)
    {
        (this.file, this.rows) = (file, rows);
        metric = new(file["EDGE_WEIGHT_TYPE"].Value, file["EDGE_WEIGHT_TYPE"].Line);
        places = file.Lines(TsplibFile.Coordinates).Any() ? TsplibFile.Coordinates : TsplibFile.Display;
        hasDemands = file.Has(TsplibFile.Demands) && rows.Options.Demand is null;
    }

    public static void Read(string text, RowCollector rows)
    {
        if (rows.Options is not { X: null, Y: null, Demand: null or ReadOptions.None, Name: null or ReadOptions.None })
            throw rows.Refuse(null, "a TSPLIB file has no columns to choose. Leave out --x, --y, --demand and --name.");
        new TsplibReader(new(text, rows), rows).Read();
    }

    /// <summary>Node numbers are integers, so 001 is 1. Other names are kept as they are.</summary>
    private static string Node(string text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : text;

    /// <summary>GEO coordinates are DDD.MM: 38.24 is 38° 24′.</summary>
    private static Rational Minutes(Rational value) => (value - value.Numerator / value.Denominator) * 100;

    private static Rational Degrees(Rational value) => value.Numerator / value.Denominator + Minutes(value) / 60;

    private void Read()
    {
        OrderedDictionary<string, (Point Value, int Line)> nodes = ReadPlaces();
        CheckDimension(nodes.Count, skipped.Union(incomplete).Count(node => !nodes.ContainsKey(node)));
        OrderedDictionary<string, (Rational Value, int Line)> demands = ReadDemands(nodes.ContainsKey);

        rows.Format = hasDemands ? "CVRPLIB" : "TSPLIB";
        if (places == TsplibFile.Display)
            rows.Note($"places from {places}");
        rows.Note(hasDemands ? "demands from DEMAND_SECTION" : "every demand 1");
        metric.WarnUnlessUsed(rows);
        Func<Point, Point> locate = Locator(nodes.Values);
        foreach ((string node, (Point place, int line)) in nodes)
        {
            (Rational Value, int Line) demand = (1, line);
            if (!hasDemands || demands.TryGetValue(node, out demand))
            {
                rows.Add(locate(place), demand.Value, rows.Options.Name is null ? node : null, demand.Line);
            }
            else if (!skipped.Contains(node))
            {
                LeaveOut(node, line, $"node {node} has no demand in DEMAND_SECTION. {CutShort}: mend it");
            }
        }

        if (file.SkippedLines > 0)
            rows.Note($"{Counted(file.SkippedLines, "line")} skipped");
        if (incomplete.Count > 0)
            rows.NoteLeftOut(incomplete.Count, "incomplete node", "with no x, no y or no demand");
    }

    private OrderedDictionary<string, (Point Value, int Line)> ReadPlaces()
    {
        bool isInSpace = metric.IsInSpace || file["NODE_COORD_TYPE"].Value == "THREED_COORDS";
        int dimensions =
            file.Lines(places).FirstOrDefault(line => !rows.Skipped.Contains(line.Line)).Cells?.Length - 1 ?? 0;
        isInSpace &= dimensions == 3;
        if (isInSpace)
            rows.Warn(null, "the nodes have a third coordinate, which is left out, since the game is planar.");
        OrderedDictionary<string, (Point, int)> nodes = ReadSection(
            places,
            isInSpace ? (3, "three coordinates") : (2, "two coordinates"),
            (cells, line) => new Point(rows.Number(cells[1], "x", line), rows.Number(cells[2], "y", line))
        );
        return nodes.Count > 0
            ? nodes
            : throw rows.Refuse(
                null,
                "there is no NODE_COORD_SECTION or DISPLAY_DATA_SECTION with nodes. "
                    + "The game needs coordinates, not a table of distances."
            );
    }

    private OrderedDictionary<string, (Rational Value, int Line)> ReadDemands(Func<string, bool> hasPlace)
    {
        if (!hasDemands)
        {
            (string type, int line) = file["TYPE"];
            bool promisesDemands =
                line > 0 ? type.Contains("VRP", StringComparison.Ordinal) : file["CAPACITY"].Line > 0;
            return promisesDemands && rows.Options.Demand is null
                ? throw rows.Refuse(
                    line > 0 ? line : file["CAPACITY"].Line,
                    $"this is a routing problem, but there is no DEMAND_SECTION. {CutShort}: "
                        + "fetch it again, or give --demand none for a demand of 1 at every node."
                )
                : [];
        }

        HashSet<string> leftOut = [.. skipped, .. incomplete];
        OrderedDictionary<string, (Rational Value, int Line)> demands = ReadSection(
            TsplibFile.Demands,
            (1, "its demand"),
            (cells, line) => rows.Number(cells[1], "the demand", line)
        );
        foreach (
            (string node, (_, int line)) in demands.Where(entry => !hasPlace(entry.Key) && !leftOut.Contains(entry.Key))
        )
        {
            LeaveOut(node, line, $"node {node} has a demand but no coordinates. Add it to {places}");
        }

        return demands;
    }

    private OrderedDictionary<string, (T Value, int Line)> ReadSection<T>(
        string section,
        (int Count, string Name) values,
        Func<string[], int, T> read
    )
    {
        OrderedDictionary<string, (T, int)> entries = [];
        foreach ((string[] cells, int line) in file.Lines(section))
        {
            string node = Node(cells[0]);
            if (rows.Skipped.Contains(line))
            {
                skipped.Add(node);
                continue;
            }

            if (node.Length > ExactNumber.MaxLength)
                throw rows.Refuse(line, "a node's number has more than 200 characters. Shorten it.");
            if (cells.Length != values.Count + 1)
            {
                string cause = $"a line of {section} must be a node's number and {values.Name}. ";
                if (cells.Length > values.Count)
                    throw rows.Refuse(line, $"{cause}Mend it, or leave it out with {rows.SkipFlag(line)}.");
                LeaveOut(node, line, cause + (line == file.UnendedLine ? $"{CutShort}: mend it" : "Mend it"));
            }
            else if (!entries.TryAdd(node, (read(cells, line), line)))
            {
                throw rows.Refuse(line, $"node {node} is listed twice in {section}. Give each node its own number.");
            }

            if (line == file.UnendedLine)
            {
                rows.Warn(
                    line,
                    $"the file stops inside {section}, with no EOF or line end, so its last number may be cut short. "
                        + "Check it, and add a line EOF."
                );
            }
        }

        return entries;
    }

    private void LeaveOut(string node, int line, string cause)
    {
        if (!rows.Options.SkipIncomplete)
            throw rows.Refuse(line, $"{cause}, or give --skip-incomplete to leave out such nodes.");
        incomplete.Add(node);
    }

    private void CheckDimension(int read, int leftOut)
    {
        if (file["DIMENSION"] is not (string text, int line and > 0))
            return;
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out int stated) || stated > MarketFile.MaxRows)
            throw rows.Refuse(line, "DIMENSION must be a whole number of at most 2,000,000.");
        if (stated < read || stated > read + leftOut)
        {
            throw rows.Refuse(
                line,
                Invariant($"DIMENSION is {stated}, but {read} nodes follow. {CutShort}; ")
                    + $"if it is whole, give {rows.SkipFlag(line)}."
            );
        }
    }

    /// <summary>Settles whether the coordinates are degrees. Those for display are always planar.</summary>
    private Func<Point, Point> Locator(IEnumerable<(Point Value, int Line)> nodes)
    {
        bool isOnGlobe = metric.IsOnGlobe && places == TsplibFile.Coordinates;
        rows.ExpectDegrees(isOnGlobe);
        if (!isOnGlobe || !rows.IsGeographic)
            return place => place;
        rows.Note($"latitude and longitude in degrees{(metric.IsInMinutes ? " and minutes" : "")}");
        if (!metric.IsInMinutes)
            return place => new(place.Y, place.X);

        static bool PassesSixty(Rational value) => Rational.Abs(Minutes(value)) > 60;
        if (
            nodes.FirstOrDefault(node => PassesSixty(node.Value.X) || PassesSixty(node.Value.Y)).Line
            is int line
                and > 0
        )
        {
            rows.Warn(
                line,
                "GEO means degrees and minutes (DDD.MM), but here the minutes pass 60. "
                    + "If these are decimal degrees, write GEOM for GEO."
            );
        }

        return place => new(Degrees(place.Y), Degrees(place.X));
    }
}
