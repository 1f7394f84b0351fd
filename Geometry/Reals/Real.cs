using System.Runtime.CompilerServices;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>
/// An exactly defined real number, such as a Weber point's coordinate or a social cost, that can be enclosed as
/// tightly as you ask. It is immutable and safe to share between threads. Its <c>==</c>, <c>&lt;</c> and
/// <see cref="CompareTo(Real?)"/> are proved, and throw in the rare case that is undecided.
/// </summary>
public abstract partial class Real
{
    internal static readonly Real Zero = Of(0),
        One = Of(1);

    // A racing thread may lose its entry, but never sees a different enclosure: each depends on its precision alone.
    private BigInterval[] enclosures = [];

    private protected Real(DoubleInterval rough) => Rough = rough;

    /// <summary>The enclosure in doubles.</summary>
    internal DoubleInterval Rough { get; }

    /// <summary>The value, where it is rational by construction.</summary>
    internal virtual Rational? Constant => null;

    /// <summary>The number with this exact value.</summary>
    /// <exception cref="ArgumentException">The value is NaN.</exception>
    public static Real Of(Rational value) => new RationalReal(Exact.Require(value, nameof(value)));

    /// <inheritdoc cref="Of"/>
    public static implicit operator Real(Rational value) => Of(value);

    /// <summary>The number with this whole value. There is no conversion from double, which is seldom the value meant.</summary>
    public static implicit operator Real(long value) => Of(value);

    /// <summary>The number with this decimal's exact value.</summary>
    public static implicit operator Real(decimal value) => Of(ExactNumber.FromDecimal(value));

    /// <summary>The exact sum.</summary>
    public static Real operator +(Real left, Real right) => LinearCombination.Of([(1, left), (1, right)]);

    /// <summary>The exact difference.</summary>
    public static Real operator -(Real left, Real right) => LinearCombination.Of([(1, left), (-1, right)]);

    /// <summary>The exact negative.</summary>
    public static Real operator -(Real value) => LinearCombination.Of([(-1, value)]);

    /// <summary>The exact product.</summary>
    public static Real operator *(Real left, Real right) =>
        left.Constant is { } leftFactor ? LinearCombination.Of([(leftFactor, right)])
        : right.Constant is { } rightFactor ? LinearCombination.Of([(rightFactor, left)])
        : new Product(left, right);

    /// <summary>The exact quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    /// <exception cref="ArithmeticException">The divisor cannot be told from zero.</exception>
    public static Real operator /(Real left, Real right) =>
        Compare(right, Zero) switch
        {
            Sign.Zero => throw new DivideByZeroException(),
            Sign.Undecided => throw new ArithmeticException("The divisor cannot be told from zero."),
            _ => left.Over(right),
        };

    /// <summary>The exact square root.</summary>
    /// <exception cref="ArithmeticException">The value is negative, or cannot be proved not to be.</exception>
    public static Real Sqrt(Real value) =>
        Compare(value, Zero).IsNotNegative() == Verdict.Yes
            ? value.Root()
            : throw new ArithmeticException("A square root needs a value that is proved not to be negative.");

    /// <summary>The proved sign of <paramref name="left"/> − <paramref name="right"/>, or that it is undecided.</summary>
    /// <remarks>
    /// Compare the result with a member of <see cref="Sign"/>, never with 0. Its numbers are not −1, 0 and 1, so
    /// <c>Real.Compare(1, 2) &gt; 0</c> compiles, and is true. Write <c>a &gt; b</c> instead.
    /// </remarks>
    /// <param name="left">The first number.</param>
    /// <param name="right">The second number.</param>
    /// <param name="precisionBudget">The most bits to spend before answering <see cref="Sign.Undecided"/>.</param>
    public static Sign Compare(Real left, Real right, int precisionBudget = PrecisionBudget.Default) =>
        new SignLadder(precisionBudget).Compare(left, right);

    internal static Real Sum(IEnumerable<Real> terms) =>
        LinearCombination.Of(terms.Select(term => (Rational.One, term)));

    /// <summary>The smaller of two numbers, without deciding which it is.</summary>
    internal static Real Min(Real a, Real b) =>
        a.Rough.Upper <= b.Rough.Lower ? a
        : b.Rough.Upper <= a.Rough.Lower ? b
        : a.Constant is { } first && b.Constant is { } second ? (first <= second ? a : b)
        : new Minimum(a, b);

    internal static Real Max(Real a, Real b) =>
        a.Rough.Lower >= b.Rough.Upper ? a
        : b.Rough.Lower >= a.Rough.Upper ? b
        : -Min(-a, -b);

    /// <summary>The quotient by a divisor that the caller knows is not zero.</summary>
    internal Real Over(Real divisor) =>
        divisor.Constant is { } value ? LinearCombination.Of([(1 / value, this)]) : new Quotient(this, divisor);

    /// <summary>The square root of a number that the caller knows is not negative.</summary>
    internal Real Root() => Constant is { } value && Exact.Sqrt(value) is { } root ? root : new SquareRoot(this);

    internal Real Square() => this * this;

    /// <summary>The enclosure in big floats. It shrinks to the number as the precision grows.</summary>
    internal BigInterval At(Precision precision)
    {
        foreach (BigInterval known in enclosures)
        {
            if (known.Precision == precision)
                return known;
        }

        // One operation at the first step is quick, so enclosures at hand can still be combined when time is up.
        if (precision.Bits > PrecisionBudget.FirstStep)
            Deadline.Check();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        BigInterval enclosure = Compute(precision);
        enclosures = [.. enclosures, enclosure];
        return enclosure;
    }

    /// <summary>The number in radicals, or null when it has no such form that we can find.</summary>
    internal abstract Surd? Evaluate(ExactEvaluation evaluation);

    /// <summary>Adds the number, times a factor, to a sum. Sums open up so that their terms can cancel.</summary>
    internal virtual void AddTo(FormalSum sum, Rational factor) => sum.Add(factor, this);

    private protected abstract BigInterval Compute(Precision precision);
}
