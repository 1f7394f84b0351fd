namespace LocationGame.Checker;

/// <summary>Writes the Weber costs of similar weighted sets as multiples of one unknown, so that they cancel.</summary>
internal sealed class SimilarSets(Market market)
{
    private readonly List<(Shape Shape, Surd Unknown)> known = [];

    /// <summary>Offsets from the centroid with shares of the demand, and the greatest squared offset.</summary>
    private sealed record Shape((Place Offset, Fraction Share)[] Members, Fraction Demand, Fraction Reach)
    {
        public IEnumerable<Place> Farthest => Members.Select(m => m.Offset).Where(p => p.Dot(p) == Reach);

        /// <summary>The members after the similarity about the centroid that takes an offset to (1, 0).</summary>
        public IEnumerable<(Place, Fraction)> Aligned(Place axis, int handedness) => Members.Select(m =>
            (new Place(axis.Dot(m.Offset) / Reach, handedness * axis.Cross(m.Offset) / Reach), m.Share));
    }

    /// <summary>The cost is demand × √reach × the cost of the aligned set, which is the unknown.</summary>
    public Surd Cost(int[] set, Tower tower, int bits)
    {
        Fraction Total(Func<int, Fraction> value) =>
            set.Aggregate((Fraction)0, (sum, i) => sum + market.ExactDemands[i] * value(i));
        var demand = Total(_ => 1);
        var centroid = new Place(Total(i => market.Places[i].X) / demand, Total(i => market.Places[i].Y) / demand);
        (Place Offset, Fraction)[] members =
            [.. set.Select(i => (market.Places[i] - centroid, market.ExactDemands[i] / demand))];
        var shape = new Shape(members, demand, members.Max(m => m.Offset.Dot(m.Offset))!);

        var aligned = shape.Aligned(shape.Farthest.First(), 1).ToHashSet();
        var unknown = known.Find(other => other.Shape.Members.Length == set.Length && other.Shape.Farthest.Any(axis =>
            other.Shape.Aligned(axis, 1).All(aligned.Contains) || other.Shape.Aligned(axis, -1).All(aligned.Contains)))
            .Unknown;
        if (unknown is null)
            known.Add((shape, unknown = tower.NewUnknown()));
        return tower.Multiply(unknown, (shape.Demand * ((Real)shape.Reach).Sqrt()).Exact(tower, bits));
    }
}
