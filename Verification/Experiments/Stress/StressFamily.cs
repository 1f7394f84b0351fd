namespace LocationGame.Experiments;

/// <summary>The kinds of degenerate market that a stress campaign draws from.</summary>
public enum StressFamily
{
    /// <summary>Subsets of a small lattice.</summary>
    Lattice,

    /// <summary>All customers on one line, slanted or not.</summary>
    Line,

    /// <summary>Customers on two lines, parallel or not.</summary>
    TwoLines,

    /// <summary>Rational points of one circle, sometimes with its centre.</summary>
    Cocircular,

    /// <summary>Markets with a mirror symmetry.</summary>
    Mirror,

    /// <summary>Markets with a half-turn or a quarter-turn symmetry.</summary>
    Rotation,

    /// <summary>Two heavy customers, with others planted on their bisector.</summary>
    Bisector,

    /// <summary>Few places, each in several rows.</summary>
    Repeated,

    /// <summary>One of the above with a place or a demand off by between 10⁻⁶ and 10⁻⁶⁰.</summary>
    Perturbed,

    /// <summary>One of the above, scaled by up to 10^±200, moved far away, partly squashed, or with demands 18 orders of magnitude apart.</summary>
    Extreme,

    /// <summary>A town in UTM metres, and one row that was geocoded to the origin.</summary>
    Stray,

    /// <summary>Two small towns, 100,000 times their width apart.</summary>
    Islands,

    /// <summary>Customers exactly on one line, and one off it.</summary>
    Spur,

    /// <summary>Two thin roads that cross at a slant.</summary>
    Cross,

    /// <summary>A thin ring road.</summary>
    Ring,

    /// <summary>Customers exactly on the lines of a street grid.</summary>
    Streets,

    /// <summary>A lattice of cells with heavy-tailed whole populations, many of them empty.</summary>
    Census,
}
