namespace LocationGame.Geometry;

/// <summary>The number that one level of a tower adds to those below it.</summary>
internal abstract class Generator(int level, bool isSymbolic)
{
    private BigInterval? enclosure;

    public int Level => level;

    public bool IsSymbolic => isSymbolic;

    public Surd AsSurd => new NestedSurd(this, RootSum.Zero, RootSum.Of(1));

    public BigInterval At(Precision precision) =>
        enclosure?.Precision == precision ? enclosure : enclosure = Compute(precision);

    protected abstract BigInterval Compute(Precision precision);

    /// <summary>The square root of a positive number of a lower level.</summary>
    internal sealed class Root(int level, Surd radicand) : Generator(level, radicand.IsSymbolic)
    {
        public Surd Radicand => radicand;

        protected override BigInterval Compute(Precision precision) => radicand.At(precision).Sqrt();
    }

    /// <summary>A number of which nothing is assumed, and only enclosures are known.</summary>
    internal sealed class Unknown(int level, Real value) : Generator(level, true)
    {
        protected override BigInterval Compute(Precision precision) => value.At(precision);
    }

    /// <summary>One over a symbolic number of a lower level that is not zero. Such a divisor cannot be made rational.</summary>
    internal sealed class Reciprocal(int level, Surd divisor) : Generator(level, true)
    {
        public Surd Divisor => divisor;

        protected override BigInterval Compute(Precision precision) =>
            BigInterval.Of(Rationals.Rational.One, precision) / divisor.At(precision);
    }
}
