using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>Where one side's firm may stand in a local equilibrium, whichever of the undecided customers join it: in a rectangle and in a disc.</summary>
/// <remarks>
/// Every step is in plain doubles, on numbers whose errors are already allowed for. Its few further roundings are covered
/// by <see cref="Widening"/> and <see cref="Floor"/>, which also keep it wider than a checker's recomputation.
/// </remarks>
internal readonly record struct Territory(
    double Left,
    double Right,
    double Bottom,
    double Top,
    double DiscX,
    double DiscY,
    double DiscRadius
)
{
    /// <summary>Beyond this distance from a probe, times the probe's magnitude, a customer that stands at it pulls back with all but 2⁻¹⁰ of its weight.</summary>
    public const double Floor = 1.0 / (1 << 27);

    /// <summary>The factor by which every bound is widened.</summary>
    public const double Widening = 1 + 1.0 / (1 << 8);

    /// <summary>More than a customer that stands at a probe can save, for each unit of its weight.</summary>
    public const double StandingSlack = Floor / 1024;

    // With this radius the kernel's H is Σ q·nnᵀ over twice the radius.
    private const double Boundless = 1L << 50;

    public static Territory Everywhere => new(-1, 1, -1, 1, 0, 0, 2);

    /// <summary>The customers' bounding box, which holds every Weber point.</summary>
    public static Territory Around(AlignedMarket market)
    {
        double[] xs = market.Buffer.X[..market.Points.Count],
            ys = market.Buffer.Y[..market.Points.Count];
        double floor = Floor * market.Magnitude(xs.Max(Math.Abs), ys.Max(Math.Abs));
        return Everywhere with
        {
            Left = xs.Min() - floor,
            Right = xs.Max() + floor,
            Bottom = ys.Min() - floor,
            Top = ys.Max() + floor,
        };
    }

    /// <summary>A polygon that also holds them, if one is known.</summary>
    public CentroidHull? Hull { get; private init; }

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public bool IsEmpty => Left > Right || Bottom > Top;

    public double Size => Math.Min(Doubles.Length(Width, Height) / 2, DiscRadius);

    /// <summary>Whether it is smaller than another in some measure, by more than a share.</summary>
    public bool IsSmallerThan(in Territory other, double share) =>
        Width < share * other.Width
        || Height < share * other.Height
        || DiscRadius < share * Math.Min(other.DiscRadius, 2 * other.Size);

    public bool Holds(double x, double y) => Left <= x && x <= Right && Bottom <= y && y <= Top;

    /// <summary>A lower bound on dx·x + dy·y, and where it is reached.</summary>
    /// <param name="dx">The first factor.</param>
    /// <param name="dy">The second.</param>
    /// <param name="margin">What to allow for rounding at a magnitude of 1.</param>
    /// <param name="core">The least magnitude.</param>
    public (double Value, double X, double Y) Least(double dx, double dy, double margin, double core)
    {
        (double x, double y, double length) = (dx > 0 ? Left : Right, dy > 0 ? Bottom : Top, Doubles.Length(dx, dy));
        double inRectangle = dx * x + dy * y - margin * Magnitude(core),
            inDisc =
                dx * DiscX
                + dy * DiscY
                - DiscRadius * length
                - margin * Math.Max(core, Math.Max(Math.Abs(DiscX), Math.Abs(DiscY)) + DiscRadius);
        if (Hull?.Least(dx, dy) is { } inHull && inHull.Value - margin > Math.Max(inRectangle, inDisc))
            return inHull with { Value = inHull.Value - margin };
        return inRectangle >= inDisc
            ? (inRectangle, x, y)
            : (inDisc, DiscX - DiscRadius * dx / length, DiscY - DiscRadius * dy / length);
    }

    /// <summary>
    /// From a distance D, the customers within a radius R pull back with at least √(1 − R²/D²) of their weight. So if they outweigh
    /// all that may be beyond, that bounds D. Null if they do not.
    /// </summary>
    public Territory? NearMajority(in SideSums sums, double radius)
    {
        (double inside, double outside) = sums.Around(radius);
        double ratio = (outside + DistanceSums.Underflow) * Widening / inside,
            bound = radius * Widening / Math.Sqrt(1 - ratio * ratio);
        return ratio < 0.9 ? Within(0, 0, bound, bound, bound) : null;
    }

    /// <summary>Narrows the territory by the sums of the side's customers and the undecided ones.</summary>
    public Territory Narrow(in SideSums sums, Probe probe, out Reading reading)
    {
        double magnitude = sums.Market.Magnitude(probe.X, probe.Y),
            floor = Floor * magnitude;
        (double x, double y, double trial) = probe;
        double farthest = Math.Min(
            Doubles.Length(Math.Max(x - Left, Right - x), Math.Max(y - Bottom, Top - y)),
            Doubles.Length(x - DiscX, y - DiscY) + DiscRadius
        );
        double radius = (trial > 0 ? trial : farthest) * Widening + floor;
        PullSums own = sums.Own(x, y, radius),
            open = sums.Open(x, y, Boundless);

        // Whoever joins, the undecided add half their gradient, give or take ½Σ q·|u·h| ≤ √(hᵀMh), by Cauchy–Schwarz
        // with M = ¼·Q·Σ q·uuᵀ. And uuᵀ is the identity less nnᵀ.
        double quarter = open.Weight / 4 * Widening,
            whole = open.Weight + 2 * Boundless * open.CurvatureError(Boundless) + PullSums.Relative * open.Weight;
        Symmetric spread = new(
            quarter * (whole - 2 * Boundless * open.Hxx),
            -quarter * 2 * Boundless * open.Hxy,
            quarter * (whole - 2 * Boundless * open.Hyy)
        );
        double gx = own.Gx + open.Gx / 2,
            gy = own.Gy + open.Gy / 2,
            error = own.GradientError + open.GradientError;
        double noise = own.CurvatureError(radius);
        Symmetric curvature = new(own.Hxx - noise, own.Hxy, own.Hyy - noise);

        Territory narrowed = MoveEdges(
            x,
            y,
            gx,
            gy,
            Math.Sqrt(spread.Xx) + error,
            Math.Sqrt(spread.Yy) + error,
            StandingSlack * magnitude * (own.Here + open.Here),
            floor
        );
        double pull = Doubles.Length(gx, gy),
            held = own.Here / Widening,
            share = pull > held ? 1 - held / pull : 0;
        (double offCentre, double unavoidable, bool fits) = (0, 0, true);
        if (held > pull + error + open.Weight / 2 * Widening)
        {
            narrowed = narrowed.Within(x, y, floor, floor, floor);
        }
        else if (curvature.IsPositive(noise))
        {
            // The lemma: hᵀHh ≤ G·√(hᵀHh), where G is the size of everything that pulls, measured with H⁻¹.
            Symmetric inverse = curvature.Inverse();
            (offCentre, unavoidable) = (
                share * Math.Sqrt(inverse.Form(gx, gy)),
                Math.Sqrt(inverse.LargestEigenvalueOfProduct(spread))
            );
            double bound = (offCentre + unavoidable + error * Math.Sqrt(inverse.LargestEigenvalue)) * Widening;
            (double wide, double tall) = (bound * Math.Sqrt(inverse.Xx) + floor, bound * Math.Sqrt(inverse.Yy) + floor);
            double disc = bound * Math.Sqrt(inverse.LargestEigenvalue) + floor;

            // The ellipse binds Weber points within the radius. Inside a trial radius, convexity allows none beyond it.
            bool binds = trial == 0 || disc < trial;
            fits = binds && Math.Max(wide, tall) < 1.5 * Size;
            narrowed = binds ? narrowed.Within(x, y, wide, tall, disc) : narrowed;
        }
        else
        {
            fits = false;
        }

        reading = new(
            x,
            y,
            own,
            open,
            true,
            fits,
            offCentre > unavoidable / 3 || (unavoidable == 0 && pull > open.Weight)
        );
        return narrowed;
    }

    /// <summary>Moves the left or right edge in, by a gradient at a place, each component give or take its slack.</summary>
    public Territory MoveSideEdges(
        (double X, double Y) at,
        (double X, double Y) gradient,
        (double X, double Y) slack,
        double floor
    ) => MoveEdges(at.X, at.Y, gradient.X, gradient.Y, slack.X, slack.Y, 0, floor) with { Bottom = Bottom, Top = Top };

    /// <summary>The part that is no further than a shift to the left or right of another territory, if that is most of it.</summary>
    public Territory Beside(in Territory other, double shift, double core)
    {
        double bound = shift + Floor * other.Magnitude(core);
        Territory part = this with
        {
            Left = Math.Max(Left, other.Left - bound),
            Right = Math.Min(Right, other.Right + bound),
        };

        // Probes aim inside the territory, so in a sliver where two only touch they could not pull the two apart.
        return part.Width > Width / 2 ? part : this;
    }

    public Territory Within(CentroidHull hull)
    {
        Rectangle bounds = hull.Bounds;
        return this with
        {
            Left = Math.Max(Left, bounds.Left),
            Right = Math.Min(Right, bounds.Right),
            Bottom = Math.Max(Bottom, bounds.Bottom),
            Top = Math.Min(Top, bounds.Top),
            Hull = hull,
        };
    }

    /// <summary>
    /// The edge rule. A Weber point z + h is no dearer than z, so by convexity gx·hx + gy·hy ≤ slackX·|hx| + slackY·|hy| + loose.
    /// Where a component of g beats its slack, that bounds h on that side. This works where the lemma does not: along a thin
    /// market, whose curvature comes from passing customers.
    /// </summary>
    private Territory MoveEdges(
        double x,
        double y,
        double gx,
        double gy,
        double slackX,
        double slackY,
        double loose,
        double floor
    )
    {
        double Bound(double along, double slack, double across, double acrossSlack, double low, double high)
        {
            double gain = Math.Max(
                0,
                Math.Max(acrossSlack * Math.Abs(low) - across * low, acrossSlack * Math.Abs(high) - across * high)
            );
            return along > slack * Widening
                ? (gain + loose) / (along - slack * Widening) * Widening + floor
                : double.PositiveInfinity;
        }

        return this with
        {
            Left = Math.Max(Left, x - Bound(-gx, slackX, gy, slackY, Bottom - y, Top - y)),
            Right = Math.Min(Right, x + Bound(gx, slackX, gy, slackY, Bottom - y, Top - y)),
            Bottom = Math.Max(Bottom, y - Bound(-gy, slackY, gx, slackX, Left - x, Right - x)),
            Top = Math.Min(Top, y + Bound(gy, slackY, gx, slackX, Left - x, Right - x)),
        };
    }

    private double Magnitude(double core) => Math.Max(core, Math.Max(Math.Max(-Left, Right), Math.Max(-Bottom, Top)));

    private Territory Within(double x, double y, double wide, double tall, double radius) =>
        (radius < DiscRadius ? this with { DiscX = x, DiscY = y, DiscRadius = radius } : this) with
        {
            Left = Math.Max(Left, x - wide),
            Right = Math.Min(Right, x + wide),
            Bottom = Math.Max(Bottom, y - tall),
            Top = Math.Min(Top, y + tall),
        };
}

/// <summary>What a probe saw, kept only to aim the next one.</summary>
/// <param name="X">The probe's first coordinate.</param>
/// <param name="Y">Its second coordinate.</param>
/// <param name="Own">The side's sums there.</param>
/// <param name="Open">The undecided customers' sums there.</param>
/// <param name="IsParents">Whether it is of the parent cell's side, so that adding those who joined brings it up to date.</param>
/// <param name="LemmaFits">Whether the lemma's ellipse was about as small as the territory, or smaller.</param>
/// <param name="IsOffCentre">Whether a better aim would have made the ellipse clearly smaller.</param>
internal readonly record struct Reading(
    double X,
    double Y,
    PullSums Own,
    PullSums Open,
    bool IsParents,
    bool LemmaFits,
    bool IsOffCentre
);
