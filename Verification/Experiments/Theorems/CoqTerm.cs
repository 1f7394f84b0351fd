using System.Globalization;
using System.Numerics;
using LocationGame.Equilibria;
using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Experiments;

/// <summary>A piece of evidence, as a constructor of the Coq library and its arguments.</summary>
internal sealed class CoqTerm(string head, params CoqTerm[] arguments)
{
    // Coq's time and memory grow faster than the length of one definition.
    private const int LargestDefinition = 1000;

    private const string ListHead = "[",
        PairHead = "(";

    public static implicit operator CoqTerm(bool value) => new(value ? "true" : "false");

    public static implicit operator CoqTerm(BigInteger value) =>
        new(value.Sign < 0 ? $"({Whole(value)})" : Whole(value));

    public static implicit operator CoqTerm(Rational value) => new($"({Numeral(value, " # ")})%Q");

    public static implicit operator CoqTerm(Point point) => Pair(point.X, point.Y);

    /// <summary>A plain decimal, or else a fraction. Statement and evidence must spell a number alike, or Coq sees two.</summary>
    public static string Numeral(Rational value, string over) =>
        value.CanonicalForm is var lowest && Decimals.Places(lowest) is null
            ? Whole(lowest.Numerator) + over + Whole(lowest.Denominator)
            : Decimals.Plain(lowest);

    public static CoqTerm Market(Game game) =>
        new(
            "Market",
            [
                List(
                    game.Market.Customers.Select(customer => new CoqTerm(
                        "Customer",
                        customer.Location,
                        customer.Demand
                    ))
                ),
                .. game.Firms.Select(firm => new CoqTerm("Firm", firm.ProductionCost, firm.TransportRate)),
            ]
        );

    public static CoqTerm List(IEnumerable<CoqTerm> items) => new(ListHead, [.. items]);

    public static CoqTerm Pair(CoqTerm first, CoqTerm second) => new(PairHead, first, second);

    public static CoqTerm Option(CoqTerm? value) => value is null ? new("None") : new("Some", value);

    /// <summary>Definitions of large parts, and last of the whole under this name.</summary>
    public IEnumerable<string> Definitions(string name)
    {
        List<string> parts = [];
        string whole = Write(parts).Text;
        return parts.Append($"Definition {name} := {whole}.");
    }

    private static string Whole(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    private (string Text, int Size) Write(List<string> parts)
    {
        (string Text, int Size)[] written = Array.ConvertAll(arguments, argument => argument.Write(parts));
        IEnumerable<string> texts = written.Select(argument => argument.Text);
        int size = 1 + written.Sum(argument => argument.Size);
        string text = head switch
        {
            ListHead => $"[{string.Join(";\n", texts)}]",
            PairHead => $"({string.Join(", ", texts)})",
            _ => arguments.Length == 0 ? head : $"({head} {string.Join(' ', texts)})",
        };
        if (size < LargestDefinition || head is ListHead or PairHead)
            return (text, size);
        string name = FormattableString.Invariant($"part{parts.Count + 1}");
        parts.Add($"Definition {name} := {text}.");
        return (name, 1);
    }
}
