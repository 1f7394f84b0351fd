namespace LocationGame.Checker;

/// <summary>Rejects a certificate that is about another market or game than the caller expects.</summary>
internal static class MarketComparison
{
    /// <summary>Compares only what the options give.</summary>
    public static void RequireGame(ClaimedResult result, CheckOptions expected)
    {
        static void Compare(string what, string own, string? given)
        {
            if (given is not null && own != given)
                throw new RejectionException($"The certificate is about another game: its {what} {own}, not {given}.");
        }

        static string Spell(IEnumerable<Fraction> numbers) => string.Join(",", numbers.Select(Decimals.Exactly));
        static string? Given(IEnumerable<string>? numbers) =>
            numbers is null ? null : Spell(numbers.Select(text => Numeral.Parse(text, "expected game")));
        var firms = result.Firms ?? Firms.OfPaper;
        Compare("number of firms is", $"{firms.Count}", expected.Firms is { } count ? $"{count}" : null);
        Compare("production costs are", Spell(firms.Numbers.Select(k => firms[k].Cost)), Given(expected.Costs));
        Compare("transport rates are", Spell(firms.Numbers.Select(k => firms[k].Rate)), Given(expected.Rates));
        Compare("distance is", result.Norm.Name, expected.Distance);
    }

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
                throw Difference($"its customer {index + 1} is at {Decimals.Of(at)}, where the given market has none");
            if (demand != wanted)
            {
                throw Difference(
                    $"its customer {index + 1} at {Decimals.Of(at)} has demand {Decimals.Of(demand)}, "
                        + $"and the given market's has {Decimals.Of(wanted)}"
                );
            }
        }
        if (demands.Count > 0)
            throw Difference($"it lacks the given market's customer at {Decimals.Of(demands.Keys.First())}");
    }
}
