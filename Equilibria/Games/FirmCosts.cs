using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>What it costs a firm to deliver one unit: its production cost, plus its transport rate times the distance.</summary>
/// <remarks>Firms with equal costs are called like.</remarks>
public sealed record FirmCosts
{
    /// <summary>Creates the costs.</summary>
    /// <exception cref="ArgumentException">The production cost is negative, or the rate is not positive.</exception>
    public FirmCosts(Rational productionCost, Rational transportRate)
    {
        ProductionCost = Exact.Require(productionCost, nameof(productionCost));
        TransportRate = Exact.Require(transportRate, nameof(transportRate));
        if (ProductionCost.Sign < 0)
            throw new ArgumentException("A production cost cannot be negative.", nameof(productionCost));
        if (TransportRate.Sign <= 0)
            throw new ArgumentException("A transport rate must be positive.", nameof(transportRate));
    }

    /// <summary>The paper's firm: no production cost, and a rate of 1.</summary>
    public static FirmCosts Usual { get; } = new(0, 1);

    /// <summary>The cost of making one unit.</summary>
    public Rational ProductionCost { get; }

    /// <summary>The cost of carrying one unit over one unit of distance.</summary>
    public Rational TransportRate { get; }

    /// <summary>Both, exactly.</summary>
    public override string ToString() =>
        $"cost {ExactNumber.Format(ProductionCost)}, rate {ExactNumber.Format(TransportRate)}";
}
