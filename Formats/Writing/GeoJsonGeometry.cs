using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A point, a segment or a convex polygon as a GeoJSON geometry, cut at the antimeridian.</summary>
internal static class GeoJsonGeometry
{
    /// <param name="corners">None, a point, a segment's ends, or a polygon's corners counter-clockwise.</param>
    /// <param name="digits">How to write them.</param>
    public static string Of(IReadOnlyList<RealPoint> corners, Digits digits)
    {
        string[][] positions =
        [
            .. corners.Select(at =>
                digits.Projection is null ? [digits.Coordinate(at.X), digits.Coordinate(at.Y)] : digits.Degrees(at)
            ),
        ];
        List<List<string[]>> Edge(int from, int to) =>
            digits.Projection is { } projection
                ? new DegreePath(projection, Digits.Kilometres(corners[from]), Digits.Kilometres(corners[to])).Parts(
                    positions[from],
                    positions[to]
                )
                :
                [
                    [positions[from], positions[to]],
                ];

        return positions.Length switch
        {
            0 => "null",
            1 => OneOrMany("Point", [List(positions[0])]),
            2 => OneOrMany("LineString", [.. Edge(0, 1).Select(Course)]),
            _ => OneOrMany(
                "Polygon",
                [
                    .. Rings(positions.SelectMany((_, k) => Edge(k, (k + 1) % positions.Length)))
                        .Select(ring => List([Course(ring)])),
                ]
            ),
        };
    }

    /// <summary>Joins the parts of an outline. Where the antimeridian breaks it, each side is closed along that, and around any pole.</summary>
    private static IEnumerable<List<string[]>> Rings(IEnumerable<List<string[]>> parts)
    {
        List<List<string[]>> chains = [];
        foreach (List<string[]> part in parts)
        {
            if (chains.Count > 0 && chains[^1][^1].SequenceEqual(part[0]))
                chains[^1].AddRange(part.Skip(1));
            else
                chains.Add(part);
        }

        if (chains.Count > 1 && chains[^1][^1].SequenceEqual(chains[0][0]))
        {
            chains =
            [
                [.. chains[^1], .. chains[0].Skip(1)],
                .. chains[1..^1],
            ];
        }

        // An outline that runs all the way eastward has the north on its left.
        return from chain in chains
            let start = chain[0]
            let end = chain[^1]
            let pole = start[0].StartsWith('-') ? "90" : "-90"
            select start.SequenceEqual(end) ? chain
            : start[0].StartsWith('-') == end[0].StartsWith('-') ? [.. chain, start]
            : (List<string[]>)[.. chain, [end[0], pole], [start[0], pole], start];
    }

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Course(List<string[]> positions) => List(positions.Select(List));

    private static string OneOrMany(string type, string[] shapes) =>
        $$"""{ "type": "{{(shapes.Length == 1 ? "" : "Multi")}}{{type}}", "coordinates": {{(shapes is [string only] ? only : List(shapes))}} }""";
}
