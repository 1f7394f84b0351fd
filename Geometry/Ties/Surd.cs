using Rationals;

namespace LocationGame.Geometry;

/// <summary>A number built from rationals by + − × ÷ and square roots, in a tower of quadratic extensions.</summary>
internal abstract class Surd
{
    /// <summary>Zero for a plain sum of roots; else the position in the tower of its outermost nested root.</summary>
    public abstract int Level { get; }

    public abstract Surd Times(Rational factor);
}

/// <summary>A + B·√r, where r is the tower's positive radicand at this level, and A, B and r are of lower levels.</summary>
internal sealed class NestedSurd(int level, Surd a, Surd b) : Surd
{
    public override int Level => level;

    public Surd A => a;

    public Surd B => b;

    public override Surd Times(Rational factor) =>
        factor.IsZero ? RootSum.Zero : new NestedSurd(level, a.Times(factor), b.Times(factor));
}
