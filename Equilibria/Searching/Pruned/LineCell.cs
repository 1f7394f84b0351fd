using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A corner of a <see cref="LineCell"/>.</summary>
/// <param name="From">A customer on the corner's line.</param>
/// <param name="To">Another, further along it. The first firm's side is to the left.</param>
/// <param name="Hinge">The customer that this line turns about on its way to the next corner.</param>
internal readonly record struct Corner(int From, int To, int Hinge);

/// <summary>
/// All the directed lines that have certain customers on prescribed sides. As a line is a linear form, they are the
/// positive combinations of a few corner lines, each through two customers. So a cell is known exactly, it follows the
/// market's own shape however thin that is, and collinear customers need no special care.
/// </summary>
internal sealed class LineCell(Corner[] corners)
{
    public Corner[] Corners => corners;

    /// <summary>Four cells that hold every line in one of its two directions: with a, b or c alone on the right, or none.</summary>
    public static LineCell[] CoverOf(PointSet points, int a, int b, int c) => Array.ConvertAll([a, b, c, -1], right =>
        {
            Corner Through(int from, int to, int third) =>
                Directed(points, from, to, third, third == right ? -1 : 1, hinge: to);
            return new LineCell([Through(a, b, c), Through(b, c, a), Through(c, a, b)]);
        });

    /// <summary>The lines that have a customer on their left (1) or right (−1). Both kinds must occur in the cell.</summary>
    public LineCell Keep(PointSet points, int customer, int side)
    {
        List<Corner> kept = new(corners.Length + 1);
        int SideAt(Corner corner) => side * points.Orientation(corner.From, corner.To, customer);
        for (int i = 0; i < corners.Length; i++)
        {
            (Corner here, Corner next) = (corners[i], corners[(i + 1) % corners.Length]);
            (int sideHere, int sideNext) = (SideAt(here), SideAt(next));
            if (sideHere >= 0)
                kept.Add(sideHere == 0 && sideNext < 0 ? here with { Hinge = customer } : here);
            if (sideHere * sideNext >= 0)
                continue;

            // The new line is a positive combination of the two, so off the hinge it agrees with the next where this one is zero.
            int witness = points.Orientation(next.From, next.To, here.From) != 0 ? here.From : here.To;
            kept.Add(
                Directed(
                    points,
                    here.Hinge,
                    customer,
                    witness,
                    points.Orientation(next.From, next.To, witness),
                    sideHere > 0 ? customer : here.Hinge
                )
            );
        }

        return new([.. kept]);
    }

    private static Corner Directed(PointSet points, int a, int b, int witness, int side, int hinge) =>
        points.Orientation(a, b, witness) == side ? new(a, b, hinge) : new(b, a, hinge);
}
