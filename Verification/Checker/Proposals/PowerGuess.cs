using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Guesses powers and roots. The platform's logarithm and exponential have no error bound.</summary>
internal static class PowerGuess
{
    private const int BitsOfDoubles = 44,
        SpareBits = 12;

    public static Vector<double> Of(Vector<double> x, double exponent) =>
        exponent == 0.5 ? Vector.SquareRoot(x) : Vector.Exp(Vector.Log(x) * exponent);

    /// <summary>The root of an upper end from 1 to 2^degree, to a little over half its bits, by Newton's method.</summary>
    public static BigInterval Root(BigInterval x, int degree, Precision precision)
    {
        var near = Of(new Vector<double>(Math.ScaleB((double)x.At(60).Hi, -60)), 1.0 / degree)[0];
        var start = new BigInteger(Math.ScaleB(near, 60));
        BigInterval root = new(start, start, 60),
            top = x with { Lo = x.Hi };
        for (var good = BitsOfDoubles; good < x.Bits / 2 + SpareBits; )
        {
            good = Math.Min(2 * good - SpareBits / 2, x.Bits / 2 + SpareBits);
            root = root.At(good + SpareBits).Mid;
            var lower = top.At(root.Bits) / root.Power(degree - 1, precision);
            root = (root + (lower - root) / root.Whole(degree)).Mid;
        }
        return root.At(x.Bits);
    }
}
