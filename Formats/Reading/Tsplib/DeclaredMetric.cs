namespace LocationGame.Formats;

/// <summary>What a TSPLIB file's EDGE_WEIGHT_TYPE says of its coordinates and its distances.</summary>
internal sealed record DeclaredMetric(string Name, int Line)
{
    /// <summary>Latitude, then longitude.</summary>
    public bool IsOnGlobe => IsInMinutes || Name is "GEOM" or "GEOM_MEEUS";

    public bool IsInMinutes => Name is "GEO" or "GEO_MEEUS";

    public bool IsInSpace => Name.EndsWith("_3D", StringComparison.Ordinal);

    /// <summary>
    /// Rounding to whole numbers is the format's convention, not another metric. On the globe, the projection states
    /// its own distortion.
    /// </summary>
    private bool IsTheOneUsed => IsOnGlobe || Name is "" or "EUC_2D" or "CEIL_2D" or "FLOOR_2D" or "EXACT_2D";

    public void WarnUnlessUsed(RowCollector rows)
    {
        if (IsTheOneUsed)
            return;
        rows.Warn(
            Line,
            $"the file declares the metric {Phrases.Quote(Name)}, but that is not applied: distances here are "
                + "Euclidean in the plane, unless --distance gives another."
                + (IsInSpace ? "" : $" If that is meant, give {rows.SkipFlag(Line)}.")
        );
    }
}
