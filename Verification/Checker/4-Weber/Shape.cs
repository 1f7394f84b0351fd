namespace LocationGame.Checker;

/// <summary>
/// A weighted set of two places or more, seen from its centroid. A similarity between two sets maps centroid to
/// centroid and a farthest customer to a farthest one, so it maps any frame of one to some frame of the other.
/// A norm that is not round is kept only if axes map to axes. Its frames lie along those, and are as long as the
/// greatest coordinate.
/// </summary>
internal sealed class Shape
{
    private readonly Ladder ladder;
    private readonly (Place Offset, Fraction Share)[] members;
    private readonly Dictionary<(Place, Fraction), int> inFirstFrame;

    public Shape(Market market, Customer[] set)
    {
        ladder = market.Ladder;
        var all = ladder.Polling(set);
        Demand = all.Aggregate((Fraction)0, (sum, customer) => sum + customer.Demand);
        Centroid = 1 / Demand * all.Select(customer => customer.Demand * customer.At).Aggregate((a, b) => a + b);
        members = [.. all.Select(customer => (customer.At - Centroid, customer.Demand / Demand))];
        Fraction[] squares = [.. ladder.Polling(members).Select(member => member.Offset.Dot(member.Offset))];
        var sizes = members.SelectMany(member => new[] { member.Offset.X.Abs(), member.Offset.Y.Abs() });
        var greatest = ladder.Polling(market.Smooth.IsRound ? squares : sizes).Max()!;
        Place[] axes = market.Smooth.IsRound
            ? [.. members.Where((_, i) => squares[i] == greatest).Select(member => member.Offset)]
            : [new(greatest, 0), new(0, greatest), new(-greatest, 0), new(0, -greatest)];
        SquaredRadius = axes[0].Dot(axes[0]);
        Frames = [.. axes.SelectMany(_ => new[] { 1, -1 }, (axis, handedness) => new Axes(axis, handedness))];
        inFirstFrame = In(Frames[0]).Index().ToDictionary(member => member.Item, member => member.Index);
        Fingerprint =
            inFirstFrame.Count
            + ladder.Polling(squares).Aggregate(0L, (sum, square) => sum + (square / SquaredRadius).GetHashCode());
        Symmetry = Frames.Skip(1).Where(frame => Matches(frame, this)).Take(2).ToArray();
    }

    /// <summary>A frame: a vector, and its quarter turn to the left or right.</summary>
    public sealed record Axes(Place First, int Handedness)
    {
        public Place Second => Handedness * First.QuarterTurn();
    }

    public Fraction Demand { get; }
    public Place Centroid { get; }
    public Fraction SquaredRadius { get; }
    public Axes[] Frames { get; }

    /// <summary>Equal for similar sets.</summary>
    public long Fingerprint { get; }

    /// <summary>Whether a rotation maps the set onto itself. Two reflections make one.</summary>
    public bool HasRotation => Symmetry is [_, _] or [{ Handedness: 1 }];

    /// <summary>The direction of the axis, if the set's only symmetry is a reflection.</summary>
    public Place? MirrorAxis =>
        Symmetry is not [{ Handedness: -1, First: var image }] ? null
        : image == -1 * Frames[0].First ? image.QuarterTurn()
        : image + Frames[0].First;

    // The images of the first frame under at most two isometries of the set, other than the identity.
    private Axes[] Symmetry { get; }

    /// <summary>Whether this set in a frame is the other in its first frame, with the same shares of demand.</summary>
    public bool Matches(Axes frame, Shape other) =>
        members.Length == other.members.Length && In(frame).All(other.inFirstFrame.ContainsKey);

    /// <summary>Each isometry of the set onto itself but the identity, as the image of each member.</summary>
    public IEnumerable<int[]> Isometries() =>
        (Symmetry.Length < 2 ? Symmetry : Frames.Skip(1).Where(frame => Matches(frame, this))).Select(frame =>
            In(frame).Select(member => inFirstFrame[member]).ToArray()
        );

    public Place Coordinates(Place offset, Axes frame) =>
        new(frame.First.Dot(offset) / SquaredRadius, frame.Handedness * frame.First.Cross(offset) / SquaredRadius);

    private IEnumerable<(Place, Fraction)> In(Axes frame) =>
        ladder.Polling(members).Select(member => (Coordinates(member.Offset, frame), member.Share));
}
