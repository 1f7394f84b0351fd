namespace LocationGame.Checker;

/// <summary>Rejects a certificate that is about another market than the caller expects.</summary>
internal static class MarketComparison
{
    public static void Require(
        Customer[] customers,
        IEnumerable<(string X, string Y, string Demand)> expected,
        CancellationToken cancellationToken
    )
    {
        static Fraction Number(string text) => Numeral.Parse(text, "expected market");
        static RejectionException Difference(string what) => new($"The certificate is about another market: {what}.");
        var demands = new Dictionary<Place, Fraction>();
        foreach (var (x, y, demand) in expected)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var at = new Place(Number(x), Number(y));
            demands[at] = demands.TryGetValue(at, out var earlier) ? earlier + Number(demand) : Number(demand);
        }
        foreach (var (index, (at, demand)) in customers.Index())
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!demands.Remove(at, out var wanted))
                throw Difference($"its customer {index} is at {Decimals.Of(at)}, where the given market has none");
            if (demand != wanted)
            {
                throw Difference(
                    $"its customer {index} at {Decimals.Of(at)} has demand {Decimals.Of(demand)}, "
                        + $"and the given market's has {Decimals.Of(wanted)}"
                );
            }
        }
        if (demands.Count > 0)
            throw Difference($"it lacks the given market's customer at {Decimals.Of(demands.Keys.First())}");
    }
}
