namespace LocationGame.Checker;

/// <summary>A closed convex set, by its corners in counter-clockwise order: none, a point, a segment or a polygon.</summary>
internal sealed class Convex(Place[] corners)
{
    public Place[] Corners => corners;
    public bool IsEmpty => corners.Length == 0;
    public Place Low => field ??= new(corners.Min(p => p.X)!, corners.Min(p => p.Y)!);
    public Place High => field ??= new(corners.Max(p => p.X)!, corners.Max(p => p.Y)!);

    /// <summary>Linear functions, of which none is negative exactly on this set. Its bounding box ends a segment.</summary>
    public IEnumerable<Func<Place, Fraction>> Sides =>
        corners
            .Select((from, i) => Edge(from, corners[(i + 1) % corners.Length] - from))
            .Concat([p => p.X - Low.X, p => High.X - p.X, p => p.Y - Low.Y, p => High.Y - p.Y]);

    /// <summary>Whether each edge has all but its own two corners strictly on its left.</summary>
    public bool IsStrictlyConvex(CancellationToken cancellationToken) =>
        Sides
            .Take(corners.Length)
            .All(side =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                return corners.Count(corner => side(corner).Sign > 0) == corners.Length - 2;
            });

    /// <summary>The part where a linear function is not negative.</summary>
    public Convex Clip(Func<Place, Fraction> function)
    {
        var values = Array.ConvertAll(corners, corner => function(corner));
        List<Place> kept = [];
        for (var i = 0; i < corners.Length; i++)
        {
            var next = (i + 1) % corners.Length;
            if (values[i].Sign >= 0)
                kept.Add(corners[i]);
            if (values[i].Sign * values[next].Sign < 0)
                kept.Add(corners[i] + values[i] / (values[i] - values[next]) * (corners[next] - corners[i]));
        }
        return new Convex([.. kept.Distinct()]);
    }

    public bool Meets(Convex other, Ladder ladder) =>
        !(Low.X > other.High.X || Low.Y > other.High.Y || High.X < other.Low.X || High.Y < other.Low.Y)
        && !ladder.Polling(other.Sides).Aggregate(this, (rest, side) => rest.Clip(side)).IsEmpty;

    /// <summary>
    /// Pieces that cover what is left without another set. Each has the dimension of this, and its inside misses the
    /// other set. So however many sets are taken away, a piece remains exactly when some point does.
    /// </summary>
    public IEnumerable<Convex> Without(Convex other, Ladder ladder)
    {
        if (!Meets(other, ladder))
            return [this];
        List<Convex> pieces = [];
        var rest = this;
        foreach (var side in ladder.Polling(other.Sides))
        {
            if (rest.Corners.All(corner => side(corner).Sign >= 0))
                continue;
            if (rest.Corners.All(corner => side(corner).Sign <= 0))
                return [this];
            pieces.Add(rest.Clip(p => -side(p)));
            rest = rest.Clip(side);
        }
        return pieces;
    }

    /// <summary>The image under an invertible affine map, which may reflect.</summary>
    public Convex Map(Func<Place, Place> map)
    {
        Place[] images = [.. corners.Select(map)];
        return new Convex(
            images is [var a, var b, var c, ..] && (b - a).Cross(c - a).Sign < 0 ? [.. images.Reverse()] : images
        );
    }

    private static Func<Place, Fraction> Edge(Place from, Place along) => p => along.Cross(p - from);
}
