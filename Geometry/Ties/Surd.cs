using Rationals;

namespace LocationGame.Geometry;

/// <summary>A number built from rationals and unknowns by + − × ÷ and square roots, in a tower of extensions.</summary>
internal abstract class Surd
{
    /// <summary>Zero for a plain sum of roots; else the level of its outermost generator.</summary>
    public abstract int Level { get; }

    /// <summary>Whether it depends on an unknown.</summary>
    public abstract bool IsSymbolic { get; }

    public abstract Surd Times(Rational factor);

    public abstract BigInterval At(Precision precision);
}

/// <summary>
/// A + B·g for a generator g, where A is of a lower level. So is B when g is a root; otherwise B may hold g again,
/// which makes this a polynomial in Horner's form.
/// </summary>
internal sealed class NestedSurd(Generator generator, Surd a, Surd b) : Surd
{
    public Generator Generator => generator;

    public override int Level => generator.Level;

    public override bool IsSymbolic { get; } = generator.IsSymbolic || a.IsSymbolic || b.IsSymbolic;

    public Surd A => a;

    public Surd B => b;

    /// <summary>The coefficients of the generator's powers, from the constant one up.</summary>
    public IEnumerable<Surd> Coefficients =>
        (b is NestedSurd rest && rest.Level == Level ? rest.Coefficients : [b]).Prepend(a);

    public override Surd Times(Rational factor) =>
        factor.IsZero ? RootSum.Zero : new NestedSurd(generator, a.Times(factor), b.Times(factor));

    public override BigInterval At(Precision precision) => a.At(precision) + b.At(precision) * generator.At(precision);
}
