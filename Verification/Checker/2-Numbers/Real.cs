namespace LocationGame.Checker;

/// <summary>
/// An exactly defined real number. It is enclosed in doubles at once, and more finely or exactly only on demand.
/// A cache is written only after its evaluation has returned, so a cancellation leaves it as it was.
/// </summary>
internal sealed class Real(Interval rough, Func<Precision, BigInterval> enclose, Func<Tower, Surd> evaluate)
{
    private BigInterval enclosure;
    private int enclosedBits;
    private Evaluation? exact;

    private sealed record Evaluation(Surd Value, Tower Tower, int ValidToBits);

    public Interval Rough { get; } = rough;

    /// <summary>How deeply this nests choices of a lesser or greater number that doubles did not settle.</summary>
    public int OpenChoices { get; private init; }

    private bool IsConstantZero { get; init; }

    /// <summary>An enclosure that cannot be cancelled, for showing a number.</summary>
    public BigInterval Enclose(int bits) => Enclose(new Precision(bits, CancellationToken.None));

    public BigInterval Enclose(Precision precision)
    {
        precision.StopIfCancelled();
        if (enclosedBits < precision.Bits)
        {
            (enclosure, enclosedBits) = (enclose(precision), precision.Bits);

            // Operands come first, so without this a chain of operations would run unwatched on the way back.
            precision.StopIfCancelled();
        }
        return enclosure.At(precision.Bits);
    }

    /// <summary>The exact value. With more bits, a closed form may replace an unknown in it.</summary>
    public Surd Exact(Tower tower)
    {
        tower.Precision.StopIfCancelled();
        if (exact?.Tower != tower || exact.ValidToBits < tower.Precision.Bits)
        {
            var value = evaluate(tower);
            exact = new Evaluation(value, tower, value.HasUnknown ? tower.Precision.Bits : int.MaxValue);
        }
        return exact.Value;
    }

    /// <summary>A number of which only enclosures are known. In exact arguments it is a symbol.</summary>
    public static Real Unknown(Real value) => new(value.Rough, value.Enclose, tower => tower.Unknown(value));

    /// <summary>A number whose long expression is built only if these doubles are not enough.</summary>
    public static Real Deferred(Interval rough, Func<Real> build)
    {
        Real? value = null;
        return new(rough, p => (value ??= build()).Enclose(p), t => (value ??= build()).Exact(t));
    }

    public static implicit operator Real(int value) => Constant(value, value);

    public static implicit operator Real(Fraction value) => Constant(value, Interval.Of(value));

    public static Real operator -(Real a) => new(-a.Rough, p => -a.Enclose(p), t => t.Times(a.Exact(t), -1));

    public static Real operator +(Real a, Real b) =>
        new(a.Rough + b.Rough, p => a.Enclose(p) + b.Enclose(p), t => t.Sum([a.Exact(t), b.Exact(t)]));

    public static Real operator -(Real a, Real b) =>
        ReferenceEquals(a, b)
            ? 0
            : new Real(a.Rough - b.Rough, p => a.Enclose(p) - b.Enclose(p), t => t.Subtract(a.Exact(t), b.Exact(t)));

    // A product with zero is exact even when the other factor has no exact form.
    public static Real operator *(Real a, Real b) =>
        a.IsConstantZero || b.IsConstantZero
            ? 0
            : new Real(a.Rough * b.Rough, p => a.Enclose(p) * b.Enclose(p), t => t.Multiply(a.Exact(t), b.Exact(t)));

    /// <summary>The quotient by a number that is known not to be zero.</summary>
    public static Real operator /(Real a, Real b) =>
        new(a.Rough / b.Rough, p => a.Enclose(p) / b.Enclose(p), t => t.Multiply(a.Exact(t), t.Inverse(b.Exact(t))));

    public Real Square() => this * this;

    /// <summary>The root of a number that is known not to be negative.</summary>
    public Real Sqrt() => new(Rough.Sqrt(), p => Enclose(p).Sqrt(), t => t.Sqrt(Exact(t)));

    /// <summary>One node for the whole sum, so that long sums do not make deep expressions.</summary>
    public static Real Sum(IEnumerable<Real> summands)
    {
        Real[] terms = [.. summands];
        return new(
            terms.Aggregate((Interval)0, (sum, term) => sum + term.Rough),
            p => terms.Aggregate(new BigInterval(0, 0, p.Bits), (sum, term) => sum + term.Enclose(p)),
            t => t.Sum(terms.Select(term => term.Exact(t)))
        );
    }

    /// <summary>The lesser number. A tie between the two need not be settled.</summary>
    public static Real Min(Real a, Real b) =>
        a.Rough.Hi <= b.Rough.Lo ? a
        : b.Rough.Hi <= a.Rough.Lo ? b
        : Choice(a, b, -1, Interval.Min(a.Rough, b.Rough), BigInterval.Min);

    public static Real Max(Real a, Real b) =>
        a.Rough.Lo >= b.Rough.Hi ? a
        : b.Rough.Lo >= a.Rough.Hi ? b
        : Choice(a, b, 1, Interval.Max(a.Rough, b.Rough), (x, y) => -BigInterval.Min(-x, -y));

    // The number a if a − b has the given sign, and otherwise b.
    private static Real Choice(Real a, Real b, int sign, Interval rough, Func<BigInterval, BigInterval, BigInterval> of)
    {
        int Order(Tower tower) => (a - b).Enclose(tower.Precision).Sign ?? tower.Sign((a - b).Exact(tower));
        return new(rough, p => of(a.Enclose(p), b.Enclose(p)), t => (Order(t) == sign ? a : b).Exact(t))
        {
            OpenChoices = Math.Max(a.OpenChoices, b.OpenChoices) + 1,
        };
    }

    private static Real Constant(Fraction value, Interval rough) =>
        new(rough, p => BigInterval.Of(value, p.Bits), _ => Surd.Of(value)) { IsConstantZero = value.Sign == 0 };
}
