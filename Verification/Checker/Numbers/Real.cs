namespace LocationGame.Checker;

/// <summary>
/// An exactly defined real number. It is enclosed in doubles at once, and more finely or exactly only on demand.
/// </summary>
internal sealed class Real(Interval rough, Func<int, BigInterval> enclose, Func<Tower, int, Surd> evaluate)
{
    private BigInterval enclosure;
    private Surd? exact;
    private int exactBits;

    public Interval Rough { get; } = rough;
    private bool IsConstantZero { get; init; }

    public BigInterval Enclose(int bits)
    {
        if (enclosure.Bits < bits)
            enclosure = enclose(bits);
        return enclosure.At(bits);
    }

    /// <summary>The exact value. Guesses draw on enclosures of so many bits, so more bits may find more.</summary>
    public Surd Exact(Tower tower, int bits)
    {
        if (exact is null || (exact.HasUnknown && exactBits < bits))
            (exact, exactBits) = (evaluate(tower, bits), bits);
        return exact;
    }

    public static implicit operator Real(int value) => Constant(value, value);
    public static implicit operator Real(Fraction value) => Constant(value, Interval.Of(value));

    public static Real operator -(Real a) =>
        new(-a.Rough, bits => -a.Enclose(bits), (tower, bits) => -a.Exact(tower, bits));

    public static Real operator +(Real a, Real b) => new(a.Rough + b.Rough,
        bits => a.Enclose(bits) + b.Enclose(bits), (tower, bits) => a.Exact(tower, bits) + b.Exact(tower, bits));

    public static Real operator -(Real a, Real b) => ReferenceEquals(a, b) ? 0 : new Real(a.Rough - b.Rough,
        bits => a.Enclose(bits) - b.Enclose(bits), (tower, bits) => a.Exact(tower, bits) - b.Exact(tower, bits));

    // A product with zero is exact even when the other factor has no exact form.
    public static Real operator *(Real a, Real b) => a.IsConstantZero || b.IsConstantZero ? 0 : new Real(
        a.Rough * b.Rough, bits => a.Enclose(bits) * b.Enclose(bits),
        (tower, bits) => tower.Multiply(a.Exact(tower, bits), b.Exact(tower, bits)));

    /// <summary>The quotient by a number that is known not to be zero.</summary>
    public static Real operator /(Real a, Real b) => new(a.Rough / b.Rough, bits => a.Enclose(bits) / b.Enclose(bits),
        (tower, bits) => tower.Multiply(a.Exact(tower, bits), tower.Inverse(b.Exact(tower, bits))));

    public Real Square() => this * this;

    /// <summary>The root of a number that is known not to be negative.</summary>
    public Real Sqrt() =>
        new(Rough.Sqrt(), bits => Enclose(bits).Sqrt(), (tower, bits) => tower.Sqrt(Exact(tower, bits)));

    /// <summary>One node for the whole sum, so that long sums do not make deep expressions.</summary>
    public static Real Sum(IEnumerable<Real> summands)
    {
        Real[] terms = [.. summands];
        return new(terms.Aggregate((Interval)0, (sum, term) => sum + term.Rough),
            bits => terms.Aggregate(new BigInterval(0, 0, bits), (sum, term) => sum + term.Enclose(bits)),
            (tower, bits) => Surd.Sum(terms.Select(term => term.Exact(tower, bits))));
    }

    /// <summary>The lesser number. A tie between the two need not be settled.</summary>
    public static Real Min(Real a, Real b)
    {
        if (a.Rough.Hi <= b.Rough.Lo || b.Rough.Hi <= a.Rough.Lo)
            return a.Rough.Hi <= b.Rough.Lo ? a : b;
        return new(Interval.Min(a.Rough, b.Rough), bits => BigInterval.Min(a.Enclose(bits), b.Enclose(bits)),
            (tower, bits) => (((a - b).Enclose(bits).Sign ?? tower.Sign((a - b).Exact(tower, bits))) < 0 ? a : b)
                .Exact(tower, bits));
    }

    public static Real Max(Real a, Real b) =>
        a.Rough.Lo >= b.Rough.Hi ? a : b.Rough.Lo >= a.Rough.Hi ? b : -Min(-a, -b);

    private static Real Constant(Fraction value, Interval rough) =>
        new(rough, bits => BigInterval.Of(value, bits), (_, _) => Surd.Of(value)) { IsConstantZero = value.Sign == 0 };
}
