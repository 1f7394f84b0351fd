using System.Numerics;

namespace LocationGame.Tests;

internal static class Seeded
{
    /// <summary>Signed rationals of very different lengths and sizes, zero among them.</summary>
    public static readonly Gen<Rational> Rationals = Gen.Frequency(
        (1, Gen.Int[-3, 3].Select(k => (Rational)k)),
        (
            6,
            Gen.Select(
                Gen.Long,
                Gen.Long[1, long.MaxValue],
                Gen.Int[1, 5],
                Gen.Int[-300, 300],
                (top, bottom, power, shift) =>
                    Exact.TimesPowerOfTwo(new Rational(BigInteger.Pow(top, power), bottom), shift)
            )
        ),
        (
            2,
            Gen.Select(Gen.Int[-2, 2], Gen.Int[0, 300], (k, shift) =>
                (k + Exact.TimesPowerOfTwo(1, -shift)).CanonicalForm
            )
        )
    );

    public static Gen<Point[]> Lattice(int side, int fewest, int most) =>
        Gen.Select(Gen.Int[0, side - 1], Gen.Int[0, side - 1], (x, y) => new Point(x, y))
            .Array[fewest, most]
            .Select(points => points.Distinct().ToArray());

    /// <summary>Checks a property on the same values at every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> values, int count, Action<T> property)
    {
        for (uint seed = 1; seed <= count; seed++)
            values.Sample(property, seed: new PCG(seed, 2011 * seed).ToString(), iter: 1, threads: 1);
    }

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static Rational Number(string text) => ExactNumber.Parse(text);
}
