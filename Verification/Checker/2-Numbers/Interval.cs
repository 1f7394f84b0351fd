using System.Numerics;

namespace LocationGame.Checker;

/// <summary>An outward-rounded interval of doubles. An end that is NaN is unknown, and fails every test.</summary>
internal readonly record struct Interval(double Lo, double Hi) : IEnclosure<Interval>
{
    /// <summary>2⁻⁵². This fraction of a double is at least the gap to its neighbours.</summary>
    public const double Ulp = 1.0 / (1L << 52);

    // Covers underflow, and keeps the arithmetic clear of slow subnormal numbers.
    private const double Tiny = 1e-200;

    public bool IsPositive => Lo > 0;
    public bool IsNegative => Hi < 0;
    public Interval Mid => (Lo + Hi) / 2;
    public Interval Width => Hi - Lo;

    public static implicit operator Interval(double value) => new(value, value);

    public static Interval Of(Real value, Precision precision) => value.Rough;

    public static Interval Of(Fraction value)
    {
        // The floor has at most 53 bits, so it and its successor are doubles.
        var bits = 51 - value.Exponent;
        var floor = (long)value.Floor(bits);
        return value.Sign == 0 ? 0 : Outward(Math.ScaleB(floor, -bits), Math.ScaleB(floor + 1, -bits));
    }

    public static Interval operator -(Interval a) => new(-a.Hi, -a.Lo);

    public static Interval operator +(Interval a, Interval b) => Outward(a.Lo + b.Lo, a.Hi + b.Hi);

    public static Interval operator -(Interval a, Interval b) => Outward(a.Lo - b.Hi, a.Hi - b.Lo);

    public static Interval operator *(Interval a, Interval b) =>
        Hull(a.Lo * b.Lo, a.Lo * b.Hi, a.Hi * b.Lo, a.Hi * b.Hi);

    public static Interval operator /(Interval a, Interval b) =>
        b.IsPositive || b.IsNegative ? Hull(a.Lo / b.Lo, a.Lo / b.Hi, a.Hi / b.Lo, a.Hi / b.Hi) : double.NaN;

    public static Interval Min(Interval a, Interval b) => new(Math.Min(a.Lo, b.Lo), Math.Min(a.Hi, b.Hi));

    public static Interval Max(Interval a, Interval b) => -Min(-a, -b);

    public static Interval Length(Interval x, Interval y) => (x.Square() + y.Square()).Sqrt();

    public Interval Abs() => Max(Max(this, -this), 0);

    public Interval Square() => this * this;

    public Interval Sqrt() => Outward(Math.Sqrt(Math.Max(Lo, 0)), Math.Sqrt(Hi));

    public Interval Power(Exponent exponent, Precision precision)
    {
        // Roots bring a tiny number into range. No double needs more than four.
        if (Hi is > 0 and < Exponent.SmallestBase)
            return Sqrt().Power(exponent, precision).Square();
        if (!(Hi > 0))
            return Hi == 0 ? 0 : double.NaN;
        var hasLowerEnd = Lo >= Exponent.SmallestBase;
        var ends = exponent.Raise(new Vector<double>(Hi).WithElement(0, hasLowerEnd ? Lo : Hi));
        return Outward(hasLowerEnd ? ends[0] * (1 - Exponent.Error) : 0, ends[1] * (1 + Exponent.Error));
    }

    public Interval Whole(int value) => value;

    public static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Lo, b.Lo), Math.Max(a.Hi, b.Hi));

    public Interval Widen(Interval radius) => Outward(Lo - radius.Hi, Hi + radius.Hi);

    private static Interval Hull(double a, double b, double c, double d) =>
        Outward(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)));

    private static Interval Outward(double lo, double hi) =>
        new(lo - (Math.Abs(lo) * Ulp + Tiny), hi + (Math.Abs(hi) * Ulp + Tiny));
}
