namespace LocationGame.Geometry;

/// <summary>Functions of doubles from correctly rounded operations alone, so their errors are known and the same everywhere.</summary>
internal static class Doubles
{
    private static readonly double Rescaling = Math.ScaleB(1, 600);

    /// <summary>√(x² + y²), within a factor (1 ± u)² and any final underflow.</summary>
    /// <remarks>Squaring and adding give a factor (1 ± u)², which the root halves before it adds a rounding of its own.</remarks>
    public static double Length(double x, double y)
    {
        double squared = x * x + y * y;
        if (squared is > 1e-280 and < 1e280)
            return Math.Sqrt(squared);

        // A power of two moves the larger square clear of underflow and overflow, and changes no digit.
        double scale = squared < 1 ? Rescaling : 1 / Rescaling;
        (x, y) = (x * scale, y * scale);
        return Math.Sqrt(x * x + y * y) / scale;
    }
}
