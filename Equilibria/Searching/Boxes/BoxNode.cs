namespace LocationGame.Equilibria;

/// <summary>What the box search can do with a box, by the rules of docs/reference/general-certificates.md.</summary>
internal enum BoxStep
{
    Open,
    Leaf,
    Cells,
    X,
    Y,
    Pin,
    Order,
    Empty,
    Idle,
    Slope,
    Move,
}

/// <summary>What the search did with one box. The tree of these is a certificate's proof.</summary>
internal sealed class BoxNode
{
    public BoxStep Step { get; private set; }

    /// <summary>The firms that the step names, by their numbers in the game.</summary>
    public int[] Firms { get; private set; } = [];

    /// <summary>The position of the customer that it names, if any.</summary>
    public int? Customer { get; private set; }

    /// <summary>A slope's vectors, or a move's site.</summary>
    public double[] Numbers { get; private set; } = [];

    public BoxNode[] Children { get; set; } = [];

    /// <returns>True, so that a test can record its step and succeed at once.</returns>
    public bool Take(BoxStep step, int[] firms, int? customer = null, double[]? numbers = null)
    {
        (Step, Firms, Customer, Numbers) = (step, firms, customer, numbers ?? []);
        return true;
    }
}

/// <summary>The rectangle that every firm starts from, and a tree for each set of active firms.</summary>
internal sealed record BoxProof(Rectangle Root, (int[] Firms, BoxNode Tree)[] Trees) : ISearchProof;
