namespace LocationGame.Checker;

/// <summary>
/// Writes Weber points and costs with no closed form in unknowns. A similarity maps the one Weber point of a set to
/// that of its image, so similar sets share their unknowns, and a set's own reflection fixes its Weber point.
/// </summary>
internal sealed class SimilarSets
{
    private readonly Dictionary<long, List<Model>> models = [];

    /// <summary>The first set met of its kind: its Weber point in its first frame, and its cost at unit size.</summary>
    private sealed record Model(Shape Shape, Point Site, Real Cost);

    public (Point Site, Real Cost) InUnknowns(Shape shape, Point site, Real cost)
    {
        if (!models.TryGetValue(shape.Fingerprint, out var alike))
            models[shape.Fingerprint] = alike = [];
        var size = shape.Demand * ((Real)shape.SquaredRadius).Sqrt();
        var (model, frame) = alike
            .SelectMany(_ => shape.Frames, (known, axes) => (known, axes))
            .FirstOrDefault(pair => shape.Matches(pair.axes, pair.known.Shape));
        if (model is null)
        {
            (model, frame) = (new Model(shape, Site(shape, site), Real.Unknown(cost / size)), shape.Frames[0]);
            alike.Add(model);
        }
        var offset = model.Site.X * (Point)frame.First + model.Site.Y * (Point)frame.Second;
        return (shape.Centroid + offset, model.Cost * size);
    }

    private static Point Site(Shape shape, Point site)
    {
        var (offset, frame) = (site - shape.Centroid, shape.Frames[0]);
        Real Along(Place direction)
        {
            var dual = 1 / direction.Dot(direction) * direction;
            return Real.Unknown(offset.X * dual.X + offset.Y * dual.Y);
        }
        return shape.MirrorAxis is { } axis
            ? Along(axis) * (Point)shape.Coordinates(axis, frame)
            : new Point(Along(frame.First), Along(frame.Second));
    }
}
