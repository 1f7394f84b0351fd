namespace LocationGame.Checker;

/// <summary>Replaces the customers on a mirror axis by one marker, so that sets which differ by sliding them match.</summary>
internal static class Sliding
{
    /// <summary>
    /// The set with its marker, and Σ s·q·e·(p − c). Null if there is no axis, or if the other customers balance at
    /// their centroid. A set that is left whole has no axis or several customers on it, so it matches no marked one.
    /// </summary>
    public static (Shape Shape, Real AxisCost)? Of(
        Market market,
        Customer[] set,
        Shape whole,
        Point site,
        Precision precision
    )
    {
        if (whole.MirrorAxis is not { } axis)
            return null;
        var ladder = market.Ladder;
        Fraction Height(Customer customer) => axis.Cross(customer.At - whole.Centroid);
        Customer[] off = [.. ladder.Polling(set).Where(customer => Height(customer).Sign != 0)];
        var others = new Shape(market, off);
        var along = site.X * axis.X + site.Y * axis.Y;
        Fraction net = 0,
            moment = 0,
            squared = axis.Dot(axis);
        foreach (var (at, demand) in ladder.Polling(set).Where(customer => Height(customer).Sign == 0))
        {
            var side = (axis.Dot(at) - along).Enclose(precision).Sign ?? throw new NoExactFormException();
            (net, moment) = (net + side * demand, moment + side * demand * axis.Dot(at - others.Centroid));
        }
        var axisCost = moment / squared * market.Norm.Length(axis);
        if (net.Sign == 0)
            return others.HasRotation ? null : (others, axisCost);
        var marker = others.Centroid + net.Sign * off.Max(Height)! / squared * axis;
        return (new Shape(market, [.. off, new Customer(marker, net.Abs())]), axisCost);
    }
}
