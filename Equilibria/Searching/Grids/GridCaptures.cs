using System.Numerics;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>One firm's captures against its one rival under a grid distance, in whole numbers. Places are in the grid's axes.</summary>
internal sealed class GridCaptures(FramedGame game, Grid grid, int mover)
{
    private readonly FirmCosts own = game.Firms[mover],
        other = game.Firms[1 - mover];

    /// <summary>A capture that brings the social cost below a target; null if there is none.</summary>
    /// <param name="target">The social cost, in the frame.</param>
    /// <param name="rival">The rival's site.</param>
    /// <param name="linearOver">If given, the rival pays nothing along an axis for a customer whose line passes through this range.</param>
    public Subset? FindBelow(Rational target, Point rival, GridRange? linearOver = null)
    {
        (CrossingSearch search, Rational unit, BigInteger shortfall) = Against(rival, linearOver);
        return search.FindBelow(
            Exact.Ceiling((target - own.ProductionCost * grid.Demand(game.Points.All)) / unit) + shortfall
        );
    }

    /// <summary>For every best response, the customers that it wins outright.</summary>
    public IReadOnlyCollection<Subset> Best(Point rival) => Against(rival, null).Search.Best();

    /// <summary>
    /// The social cost is the mover's production for everybody, plus its rate times Σ q·min(d, r), where r is the radius within which it
    /// wins a customer. That sum is the search's, less a shortfall for the negative radii, in the given unit.
    /// </summary>
    private (CrossingSearch Search, Rational Unit, BigInteger Shortfall) Against(Point rival, GridRange? linearOver)
    {
        Rational surcharge =
                ((other.ProductionCost - own.ProductionCost) / own.TransportRate * grid.Unit).CanonicalForm,
            ratio = (other.TransportRate / own.TransportRate).CanonicalForm;
        Rational[] at = [(rival.X * ratio * grid.Unit).CanonicalForm, (rival.Y * ratio * grid.Unit).CanonicalForm];

        // The factor 2 makes the middles between lines whole too.
        BigInteger scale = 2 * Exact.CommonDenominator([surcharge, ratio, .. at]),
            pace = Exact.Floor(ratio * scale);
        BigInteger[][] lines = [.. grid.Axes.Select(axis => Array.ConvertAll(axis.Steps, step => step * scale))];
        BigInteger[] Carriage(int axis)
        {
            BigInteger from = Exact.Floor(at[axis] * scale);
            return
            [
                .. grid.Axes[axis]
                    .Steps.Select(
                        (step, line) =>
                            linearOver?[axis].Surrounds(line) == true ? 0 : BigInteger.Abs(step * pace - from)
                    ),
            ];
        }

        (BigInteger[] alongU, BigInteger[] alongV) = (Carriage(0), Carriage(1));
        BigInteger least = Exact.Floor(surcharge * scale),
            beyond = lines[0][^1] - lines[0][0] + lines[1][^1] - lines[1][0] + 1,
            shortfall = 0;
        var radii = new BigInteger[game.Points.Count];
        for (int i = 0; i < radii.Length; i++)
        {
            BigInteger radius = least + alongU[grid.Axes[0].LineOf[i]] + alongV[grid.Axes[1].LineOf[i]];
            shortfall -= radius.Sign < 0 ? radius * grid.Weights[i] : 0;
            radii[i] = BigInteger.Clamp(radius, 0, beyond);
        }

        return (
            CrossingSearch.Of(grid, lines, radii),
            own.TransportRate / (scale * grid.Unit * grid.WeightUnit),
            shortfall
        );
    }
}

/// <summary>Under a grid distance the best captures are found exactly, so no others are proposed.</summary>
internal sealed class BestGridCaptures(FramedGame game, Grid grid) : ICaptureSearch
{
    public IReadOnlyCollection<Subset> ProposeCaptures(Rivals rivals, DoubleInterval socialCost, bool seekBest) =>
        new GridCaptures(game, grid, rivals.Mover).Best(
            grid.Distance.ToAxes(rivals.Sites.Values.Single().From.Exact!.Value)
        );
}
