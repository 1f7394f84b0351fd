namespace LocationGame.Geometry;

/// <summary>The exact arguments that can prove an equality. One tie may need several.</summary>
[Flags]
public enum TieArguments
{
    /// <summary>No argument beyond exact arithmetic on rationals.</summary>
    RationalArithmetic = 0,

    /// <summary>Square roots of rationals cancel within each class of radicands.</summary>
    SumOfSquareRoots = 1,

    /// <summary>A Weber point, or the end of a cut, was guessed to be rational and then proved to be so.</summary>
    RationalPoint = 2,

    /// <summary>Two sets of customers are congruent or similar, so their Weber costs cancel.</summary>
    Congruence = 4,

    /// <summary>Nested square roots were removed by repeated squaring.</summary>
    NestedSquareRoots = 8,

    /// <summary>A Weber point with no closed form was treated as an unknown, and the equality holds whatever it is.</summary>
    Identity = 16,

    /// <summary>Under a p-norm, powers of equal numbers cancel without being known.</summary>
    EqualPowers = 32,
}

/// <summary>An equality that intervals could not prove, and the exact arguments that did.</summary>
/// <param name="Equality">The equality, in words.</param>
/// <param name="Arguments">What proved it.</param>
public sealed record Tie(string Equality, TieArguments Arguments);
