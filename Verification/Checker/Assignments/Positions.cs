namespace LocationGame.Checker;

/// <summary>Some of an assignment's profiles: a range of each Weber segment, and a box around them.</summary>
internal sealed record Positions(Assignment Assignment, Box Box, (Fraction From, Fraction To)[] Ranges)
{
    public static Positions AllOf(Assignment assignment) =>
        new(
            assignment,
            new Box(assignment.Game, [.. assignment.Shares.Select(share => share.Bounds)]),
            [.. assignment.Firms.Select(_ => ((Fraction)0, (Fraction)1))]
        );

    /// <summary>The mover's rival with the longest piece of a segment, if any has one.</summary>
    public int? WidestRival(int mover) =>
        Assignment
            .Firms.Where(k => k != mover && Assignment.Shares[k].Segment is not null)
            .Select(k => (int?)k)
            .MaxBy(k => Box[k!.Value].Area.LongerSide);

    public Positions With(int firm, FirmRectangle rectangle) => this with { Box = Box.With(firm, rectangle) };

    public Positions[] Halves(int firm)
    {
        var (share, (from, to)) = (Assignment.Shares[firm], Ranges[firm]);
        Positions Between(Fraction a, Fraction b) =>
            With(firm, share.Around(share.Segment!.At(a), share.Segment.At(b))) with
            {
                Ranges = [.. Ranges[..firm], (a, b), .. Ranges[(firm + 1)..]],
            };
        return [Between(from, (from + to) / 2), Between((from + to) / 2, to)];
    }
}
