using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A connected part of a Weber set, in the frame.</summary>
internal abstract record WeberPart(WeberSet Set)
{
    public abstract bool IsPoint { get; }

    /// <summary>The point, or the lexicographically first end or corner.</summary>
    public abstract RealPoint FramedFrom { get; }

    public static WeberPart AllOf(WeberSet set) =>
        set.Polygon is { } polygon ? new PolygonalPart(set, PolygonUnion.Of(polygon)) : Subsegment.Whole(set);

    public abstract Verdict Contains(Point site, SignLadder ladder);

    /// <summary>Whether it lies within another part, given that both belong to best responses or to Nash families of one game.</summary>
    public abstract Verdict LiesWithin(WeberPart outer, SignLadder ladder);

    public abstract Site ToSite();
}

/// <summary>A connected part of a Weber set under a grid distance.</summary>
internal sealed record PolygonalPart(WeberSet Set, PolygonUnion Sites) : WeberPart(Set)
{
    public override bool IsPoint => Sites.Parts is [{ IsPoint: true }];

    public override RealPoint FramedFrom => Sites.Parts[0].Corners[0];

    public override Verdict Contains(Point site, SignLadder ladder) => Verdicts.Of(Sites.Contains(site));

    // Only a crossing leaves anybody tied, so a larger part belongs to one assignment alone.
    public override Verdict LiesWithin(WeberPart outer, SignLadder ladder) =>
        IsPoint ? outer.Contains(Sites.Parts[0].Corners[0], ladder) : Verdict.No;

    public override Site ToSite() => Site.Of(Sites, Set.Points.Frame);
}
