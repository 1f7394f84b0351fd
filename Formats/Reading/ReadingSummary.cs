using System.Numerics;
using System.Runtime.CompilerServices;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Formats;

/// <summary>The few figures from which a person can tell that a file was misread.</summary>
internal static class ReadingSummary
{
    private const int LongestNumber = 24,
        MostBits = 4096;

    /// <summary>The total demand and the first customer, of rows of which at least one has a demand.</summary>
    public static string At(IReadOnlyList<Customer> rows)
    {
        Customer first = rows.First(row => !row.Demand.IsZero);
        return $"total demand {Total(rows)}; first customer {(first.Name is { } name ? Phrases.Quote(name) + " " : "")}"
            + $"at ({Short(first.Location.X)}, {Short(first.Location.Y)}) with demand {Short(first.Demand)}";
    }

    // This runs once over every row, and would be over before the runtime chose to optimise it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Total(IReadOnlyList<Customer> rows)
    {
        BigInteger sum = 0,
            common = 1;
        foreach (Customer row in rows)
        {
            BigInteger denominator = row.Demand.Denominator;
            if (denominator == common)
            {
                sum += row.Demand.Numerator;
                continue;
            }

            if (!(common % denominator).IsZero)
            {
                BigInteger factor = denominator / BigInteger.GreatestCommonDivisor(common, denominator);
                (sum, common) = (sum * factor, common * factor);

                // Unrelated denominators would make the exact sum as long as the file.
                if (common.GetBitLength() > MostBits)
                    return RoughTotal(rows);
            }

            sum += row.Demand.Numerator * (common / denominator);
        }

        return Short(new Rational(sum, common));
    }

    private static string RoughTotal(IReadOnlyList<Customer> rows)
    {
        double largest = rows.Max(row => Log10(row.Demand));
        return About(1, largest + Math.Log10(rows.Sum(row => Math.Pow(10, Log10(row.Demand) - largest))));
    }

    private static string Short(Rational value) =>
        ExactNumber.Format(value) is { Length: <= LongestNumber } exact ? exact : About(value.Sign, Log10(value));

    private static double Log10(Rational value) =>
        BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator);

    /// <summary>Takes a logarithm, since the number may lie beyond the range of doubles.</summary>
    private static string About(int sign, double log)
    {
        int exponent = Math.Abs(log) < 300 ? 0 : (int)Math.Floor(log);
        return Invariant($"about {sign * Math.Pow(10, log - exponent):g6}{exponent:'e+'0;'e-'0;''}");
    }
}
