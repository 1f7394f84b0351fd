namespace LocationGame.Geometry;

/// <summary>A connected union of convex parts, merged as far as pairs of them can be.</summary>
internal sealed class PolygonUnion
{
    private static readonly Comparer<Point[]> Lexicographic = Comparer<Point[]>.Create(
        (a, b) => a.AsSpan().SequenceCompareTo(b, Point.Order)
    );

    private PolygonUnion(IEnumerable<ConvexPolygon> parts) =>
        Parts = [.. parts.OrderBy(part => part.Corners, Lexicographic)];

    /// <summary>In the order of their corners. None lies inside another.</summary>
    public ConvexPolygon[] Parts { get; }

    public static PolygonUnion Of(ConvexPolygon polygon) => new([polygon]);

    /// <summary>
    /// The connected parts of a closed set, given its pieces in rectangles that cover it and do not overlap. Two pieces then meet
    /// only along a line that separates them, and so a corner of one lies in the other.
    /// </summary>
    public static List<PolygonUnion> Components(IEnumerable<ConvexPolygon> pieces)
    {
        List<List<ConvexPolygon>> groups = [];
        foreach (ConvexPolygon piece in pieces)
        {
            Deadline.Check();
            ILookup<bool, List<ConvexPolygon>> meets = groups.ToLookup(group =>
                group.Exists(other => Touch(piece, other))
            );
            groups = [.. meets[false], [.. meets[true].SelectMany(group => group), piece]];
        }

        return
        [
            .. groups
                .Select(group => new PolygonUnion(Merge(group)))
                .OrderBy(union => union.Parts[0].Corners, Lexicographic),
        ];
    }

    public bool Contains(Point place) => Array.Exists(Parts, part => part.Contains(place));

    private static bool Touch(ConvexPolygon a, ConvexPolygon b) =>
        a.Corners.Any(b.Contains) || b.Corners.Any(a.Contains);

    private static List<ConvexPolygon> Merge(List<ConvexPolygon> pieces)
    {
        // Merging by pairs can miss a convex whole.
        ConvexPolygon hull = ConvexPolygon.Around(pieces.SelectMany(piece => piece.Corners));
        if (hull.Area == Exact.Sum(pieces.Select(piece => piece.Area)))
            return [hull];

        // A flat piece that only edges a neighbour must not join another in line with it.
        ConvexPolygon[] solid = [.. pieces.Where(piece => piece.Corners.Length > 2)];
        pieces.RemoveAll(piece => piece.Corners.Length <= 2 && Array.Exists(solid, other => other.Contains(piece)));
        List<ConvexPolygon> parts = [];
        foreach (ConvexPolygon piece in pieces.OrderBy(piece => piece.Corners, Lexicographic))
        {
            ConvexPolygon grown = piece;
            for (int k = parts.Count - 1; k >= 0; k--)
            {
                Deadline.Check();
                if (ConvexUnion(grown, parts[k]) is not { } both)
                    continue;
                parts.RemoveAt(k);
                (grown, k) = (both, parts.Count);
            }

            parts.Add(grown);
        }

        return parts;
    }

    /// <summary>The union of two polygons whose insides do not overlap, if it is convex.</summary>
    private static ConvexPolygon? ConvexUnion(ConvexPolygon a, ConvexPolygon b)
    {
        var hull = ConvexPolygon.Around([.. a.Corners, .. b.Corners]);
        bool isFilled = hull.Corners.Length > 2 ? hull.Area == a.Area + b.Area : Touch(a, b);
        return isFilled ? hull : null;
    }
}
