namespace LocationGame.Checker;

// This part decides signs, by removing one generator after another.
internal sealed partial class Tower
{
    private const int MostRemovals = 100;

    public int Sign(Surd x) => Sign(x, MostRemovals);

    // Each level of the recursion uses up one removal, and the stack holds that many with ease.
    private int Sign(Surd x, int removalsLeft)
    {
        if (x.IsFlat)
            return FlatSign(x);
        if (x.EvidentSign(Precision) is { } evident)
            return evident;
        if (removalsLeft == 0)
            throw new NoExactFormException();
        Spend(x.Terms.Count);
        int SignOf(Surd part) => Sign(part, removalsLeft - 1);

        var top = NextToRemove(x);
        var coefficients = x.Coefficients(top);
        switch (top.Kind)
        {
            case GeneratorKind.Unknown:
                // Only an identity is a tie. Any other polynomial waits for finer intervals.
                return coefficients.Reverse().All(c => SignOf(c) == 0) ? 0 : throw new NoExactFormException();
            case GeneratorKind.Reciprocal:
                // Σ c_k·r⁻ᵏ, of degree n, is Σ c_k·rⁿ⁻ᵏ over rⁿ.
                var cleared = coefficients.Aggregate((sum, c) => Sum([Multiply(sum, top.Argument), c]));
                return SignOf(cleared) * (coefficients.Length % 2 == 0 ? SignOf(top.Argument) : 1);
            default:
                // When a and b have opposite signs, a + b√r has the sign of a if a² is the greater square.
                var (a, b) = (coefficients[0], coefficients[1]);
                int aSign = SignOf(a),
                    bSign = SignOf(b);
                return aSign * bSign >= 0
                    ? Math.Sign(aSign + bSign)
                    : aSign * SignOf(Subtract(Multiply(a, a), Multiply(Multiply(b, b), top.Argument)));
        }
    }

    // Any choice is sound. An unknown that is under no root goes first, since a near miss then ends with no squaring.
    private static Generator NextToRemove(Surd x)
    {
        Generator[] all = [.. x.Generators];
        var free = all.Where(g => g.Kind == GeneratorKind.Unknown).Except(all.SelectMany(g => g.InnerUnknowns));
        return free.FirstOrDefault() ?? all.MaxBy(g => g.Rank)!;
    }

    private int FlatSign(Surd x)
    {
        if (x.Terms.Values.All(coefficient => coefficient.Sign == x.Terms.Values.First().Sign))
            return x.IsEmpty ? 0 : x.Terms.Values.First().Sign;

        // The roots are independent, so the sum is not zero, and enough bits show its sign.
        return ladder.Rungs.Select(x.EvidentSign).FirstOrDefault(sign => sign is not null)
            ?? throw new NoExactFormException();
    }
}
