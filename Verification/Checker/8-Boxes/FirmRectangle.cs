namespace LocationGame.Checker;

/// <summary>A closed rectangle in [−2, 2]².</summary>
internal readonly record struct Rectangle(double Left, double Right, double Bottom, double Top)
{
    public double CentreX => (Left + Right) / 2;
    public double CentreY => (Bottom + Top) / 2;
    public double LongerSide => Math.Max(Right - Left, Top - Bottom);

    public (Rectangle Lower, Rectangle Upper) Halves(bool alongX) =>
        alongX
            ? (this with { Right = CentreX }, this with { Left = CentreX })
            : (this with { Top = CentreY }, this with { Bottom = CentreY });
}

/// <summary>Where one firm may stand, and its least and greatest cost at each customer. Boxes share it.</summary>
internal sealed class FirmRectangle(RoughGame game, int firm, Rectangle area)
{
    private (double[] Low, double[] High)? costs;

    public RoughGame Game => game;
    public double Cost => game.Costs[firm];
    public double Rate => game.Rates[firm];
    public Rectangle Area => area;

    /// <summary>The customer on which the firm is pinned, whose place the rectangle then only rounds.</summary>
    public int? Pin { get; private init; }

    /// <summary>In a proof on a grid, the exact rectangle, which the other then only rounds.</summary>
    public Block? Block { get; private init; }

    public double[] Low => (costs ??= CostColumns.Ranges(this)).Low;
    public double[] High => (costs ??= CostColumns.Ranges(this)).High;

    public static FirmRectangle OnGrid(RoughGame game, int firm, Block block) =>
        new(game, firm, game.Market.Grid!.Area(game, block)) { Block = block };

    public static FirmRectangle Pinned(RoughGame game, int firm, int i) =>
        new(game, firm, new Rectangle(game.X[i], game.X[i], game.Y[i], game.Y[i])) { Pin = i };
}
