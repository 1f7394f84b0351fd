namespace LocationGame.Checker;

/// <summary>An interval whose operations contain every true result. One that is unbounded proves nothing.</summary>
internal interface IEnclosure<T>
    where T : IEnclosure<T>
{
    bool IsPositive { get; }

    /// <summary>A single number near the middle.</summary>
    T Mid { get; }

    T Width { get; }
    T Square();

    /// <summary>The root of a number that is known not to be negative.</summary>
    T Sqrt();

    /// <summary>Everything within <paramref name="radius"/> of this.</summary>
    T Widen(T radius);

    /// <summary>The power of a number that is known not to be negative.</summary>
    T Power(Exponent exponent, Precision precision);

    /// <summary>An integer, at the precision of this.</summary>
    T Whole(int value);

    static abstract T Hull(T a, T b);
    static abstract T Of(Real value, Precision precision);
    static abstract T Length(T x, T y);
    static abstract T Min(T a, T b);

    static abstract T operator -(T a);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);
}
