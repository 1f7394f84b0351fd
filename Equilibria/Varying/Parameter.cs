using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>Which of a firm's two numbers varies.</summary>
public enum ParameterKind
{
    /// <summary>Its production cost.</summary>
    Cost,

    /// <summary>Its transport rate.</summary>
    Rate,
}

/// <summary>One number of one firm, and the closed range that it varies over.</summary>
public sealed class Parameter
{
    internal Parameter(ParameterKind kind, int firm, Rational from, Rational to) =>
        (Kind, Firm, From, To) = (kind, firm, from.CanonicalForm, to.CanonicalForm);

    /// <summary>Which number it is.</summary>
    public ParameterKind Kind { get; }

    /// <summary>The firm, numbered from 0.</summary>
    public int Firm { get; }

    /// <summary>The least value.</summary>
    public Rational From { get; }

    /// <summary>The greatest value.</summary>
    public Rational To { get; }

    /// <summary>Such as "firm 2's production cost".</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"firm {Firm + 1}'s {(Kind == ParameterKind.Cost ? "production cost" : "transport rate")}"
        );
}

/// <summary>A quantity that is linear in a <see cref="Parameter"/>.</summary>
public sealed class LinearFunction
{
    internal LinearFunction(Real intercept, Real slope) => (Intercept, Slope) = (intercept, slope);

    /// <summary>The value where the parameter is 0.</summary>
    public Real Intercept { get; }

    /// <summary>What one more unit of the parameter adds.</summary>
    public Real Slope { get; }

    /// <summary>The exact value at a value of the parameter.</summary>
    public Real At(Real parameter) => Intercept + Slope * parameter;

    /// <summary>Such as "2.5 + 7·p", in proved digits.</summary>
    public override string ToString() => Describe(number => number.ToString(), "p");

    internal LinearFunction Minus(LinearFunction other) => new(Intercept - other.Intercept, Slope - other.Slope);

    internal string Describe(Func<Real, string> write, string variable) =>
        write(Slope) switch
        {
            "0" => write(Intercept),
            ['-', .. string size] => $"{write(Intercept)} − {size}·{variable}",
            string size => $"{write(Intercept)} + {size}·{variable}",
        };
}
