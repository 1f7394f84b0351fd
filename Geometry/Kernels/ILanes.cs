namespace LocationGame.Geometry;

/// <summary>
/// A SIMD vector of doubles, so that a kernel is written once for every width. Each operation is IEEE 754's own,
/// with no fusing or estimates, so one error bound holds on x64 and Arm alike.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Width { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract T Indices { get; }

    static abstract T All(double value);

    static abstract T Load(ReadOnlySpan<double> values);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T Sqrt(T a);

    /// <summary>The lanes' minima. Processors differ on NaN, which no kernel produces.</summary>
    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    /// <summary>⌊log₂ a⌋ for a positive, normal number. Under the bits of 2⁵², its exponent's bits count in ones.</summary>
    static abstract T Exponent(T a);

    /// <summary>2ᵏ for a whole k from −1022 to 1023, by the reverse of that.</summary>
    static abstract T PowerOfTwo(T k);

    /// <summary>In each lane, <c>a &lt; b ? then : otherwise</c>.</summary>
    static abstract T IfLess(T a, T b, T then, T otherwise);

    /// <summary>A mask: all bits are set in the lanes where <c>a &lt; b</c>, and none in the others.</summary>
    static abstract T Less(T a, T b);

    static abstract T LessOrEqual(T a, T b);

    /// <summary>The mask of the lanes in which two runs of words agree.</summary>
    static abstract T Agree(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b);

    static abstract T Select(T mask, T then, T otherwise);

    static abstract T operator &(T a, T b);

    static abstract T operator |(T a, T b);

    static abstract T operator ~(T a);

    /// <summary>A mask as one bit for each lane.</summary>
    ulong Bits();

    /// <summary>The lower half's sum plus the upper half's.</summary>
    double Sum();

    double Lane(int index);
}
