using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>A rival that stands within <paramref name="Slack"/> of a segment, which may be a point, in the frame's units.</summary>
internal readonly record struct Rival(double X0, double Y0, double X1, double Y1, double Slack)
{
    /// <summary>How much more its production costs than the mover's, over the mover's rate.</summary>
    public DoubleInterval Surcharge { get; init; } = DoubleInterval.Exactly(0);

    /// <summary>Its rate over the mover's.</summary>
    public DoubleInterval Ratio { get; init; } = DoubleInterval.Exactly(1);

    /// <summary>How far its cost at any customer may be from that, over the mover's rate, because the firms' costs vary.</summary>
    public double Blur { get; init; }

    /// <summary>The position of the customer that it stands on, if neither it nor the mover produces more dearly than anybody.</summary>
    public int? Customer { get; init; }

    public bool IsPoint => X0 == X1 && Y0 == Y1;

    public double MiddleX => (X0 + X1) / 2;

    public double MiddleY => (Y0 + Y1) / 2;

    /// <summary>The rivals that could keep a customer from the mover. One like the mover is then within 4 of the origin on each axis.</summary>
    public static Rival[] Within(Rivals rivals, SmoothDistance distance)
    {
        // A rival whose cost lets the mover carry farther than this loses every customer to any site in the frame.
        double tooFar = Math.Ceiling(2 * distance.Diagonal);
        FirmCosts own = rivals.Game.Firms[rivals.Mover];
        static DoubleInterval Beyond(DoubleInterval coordinate) =>
            DoubleInterval.Exactly(Math.Max(0, Math.BitDecrement(Math.Max(coordinate.Lower, -coordinate.Upper) - 1)));
        return
        [
            .. from rival in rivals.Sites
            let costs = rivals.Game.Firms[rival.Key]
            let surcharge = DoubleInterval.Of((costs.ProductionCost - own.ProductionCost) / own.TransportRate)
            let ratio = DoubleInterval.Of(costs.TransportRate / own.TransportRate)
            where
                !new[] { rival.Value.From.X, rival.Value.From.Y }.Any(coordinate =>
                    (surcharge + ratio * Beyond(coordinate.Rough)).Lower > tooFar
                )
            select Between(rival.Value.From, rival.Value.To) with
            {
                Surcharge = surcharge,
                Ratio = ratio,
                Customer =
                    costs.ProductionCost.IsZero
                    && own.ProductionCost.IsZero
                    && rival.Value is { IsPoint: true, From.Exact: { } site }
                        ? rivals.Game.Points.PositionOf(site)
                        : null,
            },
        ];
    }

    public static Rival Between(RealPoint from, RealPoint to) =>
        new(
            from.X.Rough.Middle,
            from.Y.Rough.Middle,
            to.X.Rough.Middle,
            to.Y.Rough.Middle,
            2
                * Math.Max(
                    Math.Max(from.X.Rough.Radius, from.Y.Rough.Radius),
                    Math.Max(to.X.Rough.Radius, to.Y.Rough.Radius)
                )
        );

    /// <summary>The two halves. Segments lie in the frame, so rounding moves the midpoint by less than 2u.</summary>
    public (Rival First, Rival Second) Halves()
    {
        double slack = Math.BitIncrement(Slack + 2 * DoubleInterval.Roundoff);
        return (
            this with
            {
                X1 = MiddleX,
                Y1 = MiddleY,
                Slack = slack,
            },
            this with
            {
                X0 = MiddleX,
                Y0 = MiddleY,
                Slack = slack,
            }
        );
    }
}
