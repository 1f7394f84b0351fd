using Rationals;

namespace LocationGame.Geometry;

/// <summary>Proved bounds on a number: a closed interval with exact ends. Two are equal when their ends are.</summary>
public sealed record Interval
{
    /// <summary>Creates the interval from one end to the other, both included.</summary>
    /// <exception cref="ArgumentException">An end is NaN, or the ends are reversed.</exception>
    public Interval(Rational lower, Rational upper)
    {
        Lower = Exact.Require(lower, nameof(lower));
        Upper = Exact.Require(upper, nameof(upper));
        if (Lower > Upper)
            throw new ArgumentException("The lower end is above the upper end.", nameof(lower));
    }

    /// <summary>The lower end.</summary>
    public Rational Lower { get; }

    /// <summary>The upper end.</summary>
    public Rational Upper { get; }

    /// <summary>The distance between the ends; zero when the number is known exactly.</summary>
    public Rational Width => (Upper - Lower).CanonicalForm;

    /// <summary>Whether the value lies between the ends or on one.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>Both ends, exactly, as in <c>[1.41, 1.42]</c>.</summary>
    public override string ToString() => $"[{ExactNumber.Format(Lower)}, {ExactNumber.Format(Upper)}]";
}
