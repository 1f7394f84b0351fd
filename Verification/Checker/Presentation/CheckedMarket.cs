using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace LocationGame.Checker;

/// <summary>Which market a certificate is about.</summary>
public sealed class CheckedMarket
{
    // An exact sum grows with each new denominator, so beyond this many bits of them the total is only enclosed.
    private const int MostDenominatorBits = 4096;

    internal CheckedMarket(Customer[] customers, CancellationToken cancellationToken)
    {
        var lines = new string[customers.Length];
        var numerators = new Dictionary<BigInteger, BigInteger>();
        static string Canonical(Fraction value) => Invariant($"{value.Numerator}/{value.Denominator}");
        foreach (var (i, (at, demand)) in customers.Index())
        {
            cancellationToken.ThrowIfCancellationRequested();
            lines[i] = $"{Canonical(at.X)} {Canonical(at.Y)} {Canonical(demand)}\n";
            numerators[demand.Denominator] = numerators.GetValueOrDefault(demand.Denominator) + demand.Numerator;
        }
        Array.Sort(lines, StringComparer.Ordinal);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var line in lines)
            hash.AppendData(Encoding.ASCII.GetBytes(line));
        (Customers, Digest) = (customers.Length, Convert.ToHexStringLower(hash.GetHashAndReset()));
        TotalDemand =
            numerators.Keys.Sum(denominator => denominator.GetBitLength()) <= MostDenominatorBits
                ? Rounded(numerators.Aggregate((Fraction)0, (sum, pair) => sum + new Fraction(pair.Value, pair.Key)))
                : EncloseSum(customers, cancellationToken);
    }

    /// <summary>How many customers it has.</summary>
    public int Customers { get; }

    /// <summary>Decimal bounds on the sum of the demands. They are equal when it is known to be that decimal.</summary>
    public (string Lower, string Upper) TotalDemand { get; }

    /// <summary>Its SHA-256 in hexadecimal, whatever the order of the customers and the spelling of numbers.</summary>
    public string Digest { get; }

    private static (string, string) Rounded(Fraction total) => (Decimals.Down(total), Decimals.Up(total));

    private static (string, string) EncloseSum(Customer[] customers, CancellationToken cancellationToken)
    {
        var places = Decimals.MostDigits - 1 - customers.Max(customer => Decimals.Magnitude(customer.Demand));
        var floors = BigInteger.Zero;
        foreach (var customer in customers)
        {
            cancellationToken.ThrowIfCancellationRequested();
            floors += Decimals.FloorTimesPowerOfTen(customer.Demand, places);
        }
        return (Decimals.Spell(floors, places), Decimals.Spell(floors + customers.Length, places));
    }
}
