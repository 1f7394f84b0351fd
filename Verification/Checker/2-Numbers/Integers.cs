using System.Numerics;

namespace LocationGame.Checker;

/// <summary>Integer operations that round in a known direction.</summary>
internal static class Integers
{
    public static BigInteger FloorDivide(BigInteger a, BigInteger positive)
    {
        var (quotient, remainder) = BigInteger.DivRem(a, positive);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    public static BigInteger FloorSqrt(BigInteger n)
    {
        // Newton's iteration falls to the root from any start above it. The root of the leading half is a close one,
        // and the recursion halves the length.
        var shift = (int)(n.GetBitLength() / 4);
        var root =
            n.GetBitLength() <= 100
                ? new BigInteger(Math.Sqrt((double)n)) + 2
                : (FloorSqrt(n >> (2 * shift)) + 1) << shift;
        while (root * root > n)
            root = (root + n / root) >> 1;
        return root;
    }

    /// <summary>A positive n as a cofactor times a power of the divisor. Each level squares the divisor.</summary>
    public static (BigInteger Cofactor, int Power) DivideOut(BigInteger n, BigInteger divisor)
    {
        if (!(n % divisor).IsZero)
            return (n, 0);
        var (rest, squares) = DivideOut(n, divisor * divisor);
        return (rest % divisor).IsZero ? (rest / divisor, 2 * squares + 1) : (rest, 2 * squares);
    }

    public static BigInteger? ExactSqrt(BigInteger n) =>
        n.Sign >= 0 && FloorSqrt(n) is var root && root * root == n ? root : null;
}
