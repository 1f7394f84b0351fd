namespace LocationGame.Equilibria;

/// <summary>What the pruned search did with one cell of lines. The tree of these is a certificate's proof.</summary>
internal sealed class CellNode
{
    /// <summary>The probes that narrowed the left side's territory, in order.</summary>
    public Probe[] LeftProbes { get; set; } = [];

    /// <summary>The same for the right side.</summary>
    public Probe[] RightProbes { get; set; } = [];

    /// <summary>The multipliers that show that none of the lines is a bisector.</summary>
    public (int Across, int Along)? Drop { get; set; }

    /// <summary>A probe of one side that excludes the mirror image of the other's territory.</summary>
    public (bool OfLeft, Probe Probe)? Mirror { get; set; }

    /// <summary>The customer that the cell was split by, and the halves with it on the left and on the right.</summary>
    public (int Customer, CellNode Left, CellNode Right)? Split { get; set; }
}
