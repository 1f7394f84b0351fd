using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>One side's territory, and the last reading that was taken near its middle.</summary>
internal readonly record struct ProbedTerritory(Territory Territory, Reading Reading)
{
    public static ProbedTerritory Of(Territory territory) => new(territory, default(Reading) with { IsParents = true });

    /// <summary>The same, for a cell that is sorted afresh, so that it cannot tell which customers are new.</summary>
    public ProbedTerritory Detached => this with { Reading = Reading with { IsParents = false } };
}

/// <summary>Chooses where to probe. Any probe is valid, so nothing here affects what is proved, only how soon.</summary>
internal readonly struct ProbeChoice(SideSums sums, List<Probe> probes)
{
    private const int MostRounds = 6,
        DescentSteps = 3;
    private const double Progress = 0.8,
        WorthKeeping = 0.96;

    /// <summary>Probes where Newton's step from the last reading expects the middle to be now.</summary>
    public ProbedTerritory First(ProbedTerritory probed)
    {
        Reading last = probed.Reading;
        if (sums.IsEmpty)
            return probed;
        if (last.IsParents)
        {
            (PullSums joined, PullSums open) = sums.Guess(last.X, last.Y, probed.Territory.Size);
            last = last with { Own = last.Own + joined, Open = open };
        }

        return Aim(NearTheCore(probed.Territory), last);
    }

    /// <summary>Probes on for as long as that pays: nearer to the middle, and where the lemma fails, toward both far ends.</summary>
    public ProbedTerritory Refine(ProbedTerritory probed, ProbedTerritory before, (double X, double Y)[] heavy)
    {
        if (sums.IsEmpty || probed.Reading.Open.Weight > probed.Reading.Own.Weight)
            return probed;

        for (int round = 0; round < MostRounds; round++)
        {
            double size = probed.Territory.Size;
            if (probed.Reading is { LemmaFits: true, IsOffCentre: false } && size > before.Territory.Size / 3)
                break;
            before = probed;
            if (probed.Reading.LemmaFits)
            {
                probed = Aim(probed.Territory, probed.Reading);

                // Newton's steps circle a heavy customer that holds the Weber point.
                if (probed.Reading.IsOffCentre && probed.Territory.Size > Progress * size)
                    probed = Descend(probed, heavy);
            }
            else if (probed.Reading.IsOffCentre || 8 * probed.Reading.Open.Weight < probed.Reading.Own.Weight)
            {
                probed = Descend(probed, heavy);
            }

            if (!probed.Reading.LemmaFits)
                probed = probed with { Territory = ProbeEnds(probed) };
            if (
                probed.Territory.Size > Progress * size
                || probed.Territory.Size < 16 * Territory.Floor * Magnitude(probed)
            )
            {
                break;
            }
        }

        return probed;
    }

    /// <summary>Far from its minimum, a sum of distances is nearly flat along a valley; near it, a small radius may do.</summary>
    private ProbedTerritory Descend(ProbedTerritory probed, (double X, double Y)[] heavy)
    {
        double unit = Math.ScaleB(1, Math.ILogB(Magnitude(probed)));
        Descent<double, Blend> descent = new(
            new Blend(sums, heavy, unit),
            probed.Reading.X / unit,
            probed.Reading.Y / unit
        );
        descent.Run(DescentSteps);
        Derivatives<double> at = descent.Last;
        double softest = (at.Hxx + at.Hyy - new Symmetric(at.Hxx, at.Hxy, at.Hyy).LargestEigenvalue) / unit;
        double trial =
            3 * (Math.Max(0, Doubles.Length(at.Gx, at.Gy) - at.Here) + probed.Reading.Open.Weight / 2) / softest
            + 16 * Territory.Floor * Magnitude(probed);
        return Math.Abs(descent.X * unit) <= 1 && Math.Abs(descent.Y * unit) <= 1
            ? new(
                ProbeAt(
                    probed.Territory,
                    descent.X * unit,
                    descent.Y * unit,
                    out Reading reading,
                    trial > 0 && trial < probed.Territory.Size ? trial : 0
                ),
                reading
            )
            : probed;
    }

    private double Magnitude(ProbedTerritory probed) => sums.Market.Magnitude(probed.Reading.X, probed.Reading.Y);

    /// <summary>The edge rule would need a probe for every factor of four between the whole market and its core.</summary>
    private Territory NearTheCore(Territory territory)
    {
        foreach (double radius in (ReadOnlySpan<double>)[sums.Market.Core, 4 * sums.Market.Core, 32 * sums.Market.Core])
        {
            if (territory.Size > 8 * radius && territory.NearMajority(sums, radius) is { } narrowed)
            {
                probes.Add(new(0, 0, radius) { Kind = ProbeKind.Majority });
                return narrowed;
            }
        }

        return territory;
    }

    private Territory ProbeEnds(ProbedTerritory probed)
    {
        Territory territory = probed.Territory;
        (double x, double y) = Newton(territory, probed.Reading);
        foreach (double share in (ReadOnlySpan<double>)[0.25, 0.7])
        {
            territory =
                territory.Width > territory.Height
                    ? ProbeAt(territory, territory.Left + share * territory.Width, y, out _)
                    : ProbeAt(territory, x, territory.Bottom + share * territory.Height, out _);
        }

        return territory;
    }

    private ProbedTerritory Aim(Territory territory, in Reading last)
    {
        (double x, double y) = Newton(territory, last);
        return new(ProbeAt(territory, x, y, out Reading reading), reading);
    }

    /// <summary>Newton's step; but along an axis where that leaves the territory, its middle.</summary>
    private static (double X, double Y) Newton(Territory territory, in Reading last)
    {
        PullSums own = last.Own;

        // The lemma's H understates the curvature, but has about its shape; the stiffness is its true trace.
        double damping = (own.Hxx + own.Hyy) / (own.Stiffness + last.Open.Stiffness / 2);
        double gx = damping * (own.Gx + last.Open.Gx / 2),
            gy = damping * (own.Gy + last.Open.Gy / 2),
            determinant = own.Hxx * own.Hyy - own.Hxy * own.Hxy;
        double x = last.X - (own.Hyy * gx - own.Hxy * gy) / determinant,
            y = last.Y - (own.Hxx * gy - own.Hxy * gx) / determinant;
        if (territory.Holds(x, y))
            return (x, y);
        (x, y) = (last.X - gx / own.Hxx, last.Y - gy / own.Hyy);
        return (
            territory.Left <= x && x <= territory.Right ? x : (territory.Left + territory.Right) / 2,
            territory.Bottom <= y && y <= territory.Top ? y : (territory.Bottom + territory.Top) / 2
        );
    }

    public void Record(Probe probe) => probes.Add(probe);

    /// <summary>Probes at a place, and keeps the probe if it shrinks the territory to less than a share.</summary>
    public Territory ProbeAt(
        Territory territory,
        double x,
        double y,
        out Reading reading,
        double trial = 0,
        double worthKeeping = WorthKeeping
    )
    {
        var probe = Probe.Near(sums.Market, x, y, trial);
        Territory narrowed = territory.Narrow(sums, probe, out reading);
        if (reading.Own.Here + reading.Open.Here > 0 && sums.Borderline(probe) is { } customer)
        {
            probe = Probe.Near(sums.Market, customer.X, customer.Y, trial);
            if (sums.Borderline(probe) is not null)
                return territory;
            narrowed = territory.Narrow(sums, probe, out reading);
        }

        // A checker must pass over all customers for each probe that is kept.
        if (!narrowed.IsSmallerThan(territory, worthKeeping))
            return territory;
        probes.Add(probe);
        return narrowed;
    }

    /// <summary>The side's cost plus half the undecided customers'. Only heavy customers count as kinks worth a jump. Lengths are in a given unit.</summary>
    private readonly struct Blend(SideSums sums, (double X, double Y)[] heavy, double unit) : IObjective<double>
    {
        public double Noise => Territory.Floor * Territory.Floor * 1024;

        public Derivatives<double> At(double x, double y)
        {
            (PullSums a, PullSums b) = (sums.Own(x * unit, y * unit, 0), sums.Open(x * unit, y * unit, 0));
            (double kinkX, double kinkY) = NearestPoint(x, y);
            return new(
                (a.Cost + b.Cost / 2) / unit,
                a.Gx + b.Gx / 2,
                a.Gy + b.Gy / 2,
                (a.Hxx + b.Hxx / 2) * unit,
                (a.Hxy + b.Hxy / 2) * unit,
                (a.Hyy + b.Hyy / 2) * unit,
                a.Here + b.Here / 2,
                heavy.Length == 0 ? 1 : Doubles.Length(kinkX - x, kinkY - y)
            );
        }

        public (double X, double Y) NearestPoint(double x, double y)
        {
            ((double, double) nearest, double least) = ((x, y), double.PositiveInfinity);
            foreach ((double X, double Y) customer in heavy)
            {
                (double X, double Y) kink = (customer.X / unit, customer.Y / unit);
                double squared = (kink.X - x) * (kink.X - x) + (kink.Y - y) * (kink.Y - y);
                if (squared < least)
                    (nearest, least) = (kink, squared);
            }

            return nearest;
        }

        public double Number(double value) => value;

        public double Sqrt(double value) => Math.Sqrt(value);
    }
}
