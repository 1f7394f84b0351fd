using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>A demand at a place. Two customers are equal when place, demand and name are.</summary>
public sealed record Customer
{
    /// <summary>Creates a customer. A market leaves out those of zero demand.</summary>
    /// <exception cref="ArgumentException">The demand is negative or NaN.</exception>
    public Customer(Point location, Rational demand, string? name = null)
    {
        Demand = Exact.Require(demand, nameof(demand));
        if (Demand.Sign < 0)
            throw new ArgumentException($"The demand at {location} is negative.", nameof(demand));
        (Location, Name) = (location, name);
    }

    /// <summary>Where the customer is.</summary>
    public Point Location { get; }

    /// <summary>How much the customer buys, whatever the price.</summary>
    public Rational Demand { get; }

    /// <summary>A label for people; it plays no part in the game.</summary>
    public string? Name { get; }

    /// <summary>The name, if any, then the place and the demand.</summary>
    public override string ToString() => $"{Name} {Location}, demand {ExactNumber.Format(Demand)}".TrimStart();
}
