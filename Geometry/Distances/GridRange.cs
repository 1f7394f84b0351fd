namespace LocationGame.Geometry;

/// <summary>The closed range between two lines of a grid, by their numbers.</summary>
internal readonly record struct LineRange(int First, int Last)
{
    public int Gaps => Last - First;

    public int Middle => (First + Last) / 2;

    public int[] Ends => Gaps == 0 ? [First] : [First, Last];

    /// <summary>Whether a line lies strictly inside.</summary>
    public bool Surrounds(int line) => First < line && line < Last;
}

/// <summary>A closed rectangle whose edges are on a grid's lines. It may be a segment or a crossing.</summary>
internal readonly record struct GridRange(LineRange U, LineRange V)
{
    /// <summary>Whether no line passes through it, so that every point's distance is linear on it.</summary>
    public bool IsCell => U.Gaps <= 1 && V.Gaps <= 1;

    public IEnumerable<(int U, int V)> Corners
    {
        get
        {
            int[] across = V.Ends;
            return U.Ends.SelectMany(_ => across, (u, v) => (u, v));
        }
    }

    public LineRange this[int axis] => axis == 0 ? U : V;

    public bool Contains(GridRange other) =>
        U.First <= other.U.First && other.U.Last <= U.Last && V.First <= other.V.First && other.V.Last <= V.Last;

    /// <summary>The two parts on either side of a line, which both include.</summary>
    public GridRange[] Split(int axis, int line) =>
        axis == 0
            ? [this with { U = U with { Last = line } }, this with { U = U with { First = line } }]
            : [this with { V = V with { Last = line } }, this with { V = V with { First = line } }];

    /// <summary>The split that halves the larger number of gaps. It must not be a cell.</summary>
    public GridRange[] Halves() => U.Gaps >= V.Gaps ? Split(0, U.Middle) : Split(1, V.Middle);
}
