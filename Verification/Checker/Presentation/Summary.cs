namespace LocationGame.Checker;

/// <summary>What a certificate is about, and a sentence on how much its bounds say.</summary>
internal sealed record Summary(CheckedMarket Market, string Precision)
{
    public static Summary Of(Certificate certificate, CancellationToken cancellationToken)
    {
        Fraction Widest(IEnumerable<Bounds?> all) =>
            all.OfType<Bounds>()
                .Aggregate((Fraction)0, (widest, bounds) =>
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    return bounds.Hi - bounds.Lo is var width && width > widest ? width : widest;
                });

        var (customers, result) = (certificate.Customers, certificate.Result);
        Entry[] entries = [.. result.Nash, .. result.Local];
        var ofSites = Widest(entries.SelectMany(entry => entry.Coordinates));
        var ofValues = Widest(entries.SelectMany(entry => entry.Values).Append(result.PriceOfAnarchy));
        bool Spans(Func<Customer, Fraction> axis) => !(customers.Max(axis)! - customers.Min(axis)! > ofSites);
        var widest = ofSites > ofValues ? ofSites : ofValues;
        var precision =
            entries.Length == 0 ? ""
            : widest.Sign == 0 ? " All bounds are exact."
            : $" The widest bounds are {Decimals.Up(widest, 2)} apart.";
        if (customers.Length > 1 && Spans(customer => customer.At.X) && Spans(customer => customer.At.Y))
            precision += " A site's bounds are as wide as the market.";
        return new Summary(new CheckedMarket(customers, cancellationToken), precision);
    }
}
