using System.Numerics;

namespace LocationGame.Checker;

/// <summary>
/// The interval [Lo, Hi] / 2^Bits. The default, with no bits, is unbounded, as is any result of mixing precisions.
/// </summary>
internal readonly record struct BigInterval(BigInteger Lo, BigInteger Hi, int Bits) : IEnclosure<BigInterval>
{
    public bool IsBounded => Bits > 0;
    public bool IsPositive => IsBounded && Lo.Sign > 0;
    public bool IsNegative => IsBounded && Hi.Sign < 0;
    public int? Sign =>
        IsPositive ? 1
        : IsNegative ? -1
        : null;
    public BigInterval Mid => new((Lo + Hi) >> 1, (Lo + Hi) >> 1, Bits);
    public BigInterval Width => new(Hi - Lo, Hi - Lo, Bits);
    public Fraction Lower => new(Lo, BigInteger.One << Bits);
    public Fraction Upper => new(Hi, BigInteger.One << Bits);
    public Interval Rough => IsBounded ? new Interval(Interval.Of(Lower).Lo, Interval.Of(Upper).Hi) : double.NaN;

    public static BigInterval Of(Real value, Precision precision) => value.Enclose(precision);

    public static BigInterval Of(Fraction value, int bits)
    {
        var floor = value.Floor(bits);
        return new(floor, floor + 1, bits);
    }

    public static BigInterval operator -(BigInterval a) => new(-a.Hi, -a.Lo, a.Bits);

    public static BigInterval operator +(BigInterval a, BigInterval b) => Join(a, b, a.Lo + b.Lo, a.Hi + b.Hi);

    public static BigInterval operator -(BigInterval a, BigInterval b) => Join(a, b, a.Lo - b.Hi, a.Hi - b.Lo);

    public static BigInterval operator *(BigInterval a, BigInterval b)
    {
        if (a.Hi.Sign < 0)
            return -(-a * b);
        if (b.Hi.Sign < 0)
            return -(a * -b);

        // Widths are usually short, so this gets both a.Lo·b.Lo and a.Hi·b.Hi from one long product.
        BigInteger lows = a.Lo * b.Lo,
            highs = lows + (a.Hi - a.Lo) * b.Lo + a.Hi * (b.Hi - b.Lo);
        var (lo, hi) =
            a.Lo.Sign >= 0 && b.Lo.Sign >= 0
                ? (lows, highs)
                : (BigInteger.Min(a.Lo * b.Hi, a.Hi * b.Lo), BigInteger.Max(lows, highs));
        return Join(a, b, lo >> a.Bits, (hi >> a.Bits) + 1);
    }

    public static BigInterval operator /(BigInterval a, BigInterval b)
    {
        if (!b.IsPositive)
            return b.IsNegative ? -a / -b : default;
        var lo = Integers.FloorDivide(a.Lo << a.Bits, a.Lo.Sign < 0 ? b.Lo : b.Hi);
        var hi = Integers.FloorDivide(a.Hi << a.Bits, a.Hi.Sign < 0 ? b.Hi : b.Lo);
        return Join(a, b, lo, hi + 1);
    }

    public static BigInterval Min(BigInterval a, BigInterval b) =>
        Join(a, b, BigInteger.Min(a.Lo, b.Lo), BigInteger.Min(a.Hi, b.Hi));

    /// <summary>√(x² + y²). The squares are not rounded, which would lose half the bits of a short length.</summary>
    public static BigInterval Length(BigInterval x, BigInterval y)
    {
        // The length changes by no more than the point moves.
        var corner = Integers.FloorSqrt(x.Lo * x.Lo + y.Lo * y.Lo);
        var spread = x.Hi - x.Lo + y.Hi - y.Lo;
        return Join(x, y, BigInteger.Max(corner - spread, 0), corner + spread + 1);
    }

    public BigInterval Square() => this * this;

    public BigInterval Widen(BigInterval radius) => Join(this, radius, Lo - radius.Hi, Hi + radius.Hi);

    public BigInterval Sqrt() =>
        !IsBounded || Hi.Sign < 0
            ? default
            : new(Integers.FloorSqrt(BigInteger.Max(Lo, 0) << Bits), Integers.FloorSqrt(Hi << Bits) + 1, Bits);

    public BigInterval Whole(int value) => new((BigInteger)value << Bits, (BigInteger)value << Bits, Bits);

    public static BigInterval Hull(BigInterval a, BigInterval b) =>
        Join(a, b, BigInteger.Min(a.Lo, b.Lo), BigInteger.Max(a.Hi, b.Hi));

    public BigInterval Power(Exponent exponent, Precision precision) =>
        (exponent.Below == 1 ? this : Root(exponent.Below, precision)).Power(exponent.Above, precision);

    /// <summary>A whole positive power, by repeated squaring.</summary>
    public BigInterval Power(int count, Precision precision)
    {
        var even = count < 2 ? this : Power(count / 2, precision).Square();
        precision.StopIfCancelled();
        return count > 1 && count % 2 == 1 ? even * this : even;
    }

    /// <summary>The same interval, or a little more, at another precision.</summary>
    public BigInterval At(int bits) =>
        !IsBounded || bits == Bits ? this
        : bits > Bits ? new(Lo << (bits - Bits), Hi << (bits - Bits), bits)
        : new(Lo >> (Bits - bits), (Hi >> (Bits - bits)) + 1, bits);

    // For any w > 0 and ρ = x/wⁿ, the root is w·ρ^(1/n), and 1 + (1 − 1/ρ)/n ≤ ρ^(1/n) ≤ 1 + (ρ − 1)/n.
    private BigInterval Root(int degree, Precision precision)
    {
        if (!IsPositive)
        {
            return IsBounded && Hi.Sign >= 0
                ? (this with { Lo = Hi + 1, Hi = Hi + 1 }).Root(degree, precision) with
                {
                    Lo = 0,
                }
                : default;
        }

        // Scaling it to at least 1 keeps the leading bits of the guess's power.
        var shift = (int)Integers.FloorDivide(Hi.GetBitLength() - 1 - Bits, degree);
        BigInterval scaled = Doubled(-shift * degree),
            guess = PowerGuess.Root(scaled, degree, precision).Mid;
        BigInterval ratio = scaled / guess.Power(degree, precision),
            one = Whole(1),
            part = guess / Whole(degree);
        BigInterval lower = guess + part * (one - one / ratio),
            upper = guess + part * (ratio - one);
        return guess.IsPositive && upper.IsBounded
            ? new BigInterval(lower.IsBounded ? BigInteger.Max(lower.Lo, 0) : 0, upper.Hi, Bits).Doubled(shift)
            : default;
    }

    private BigInterval Doubled(int times) =>
        times >= 0 ? new(Lo << times, Hi << times, Bits) : new(Lo >> -times, (Hi >> -times) + 1, Bits);

    private static BigInterval Join(BigInterval a, BigInterval b, BigInteger lo, BigInteger hi) =>
        a.IsBounded && a.Bits == b.Bits ? new(lo, hi, a.Bits) : default;
}
