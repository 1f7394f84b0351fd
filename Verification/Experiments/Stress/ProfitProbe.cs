using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace LocationGame.Experiments;

/// <summary>Looks for a paying move by Nelder–Mead on the profit itself. It knows nothing of partitions or Weber points.</summary>
internal sealed class ProfitProbe(FloatMarket market, Random random)
{
    private const int RandomStarts = 3,
        MostEvaluations = 150;

    // Sites are rounded to 10⁻¹², and a profit moves by at most as much as a site does.
    private const double Noise = 1e-10;

    private readonly Dictionary<Spot, double> bestAgainst = [];

    public bool FindsGain(Sketch entry) =>
        entry.Samples(2).Any(pair => Gains(pair.First, pair.Second) || Gains(pair.Second, pair.First));

    private bool Gains(Spot own, Spot rival)
    {
        if (!bestAgainst.TryGetValue(rival, out double best))
        {
            IEnumerable<Spot> starts = market.Spots.Concat(
                Enumerable.Range(0, RandomStarts).Select(_ => new Spot(random.NextDouble(), random.NextDouble()))
            );
            bestAgainst[rival] = best = starts.Append(own).Max(start => Climb(start, rival));
        }

        return best > market.Profit(own, rival) + Noise;
    }

    private double Climb(Spot start, Spot rival)
    {
        double best = 0;
        int evaluations = 0;
        IObjectiveFunction loss = ObjectiveFunction.Value(site =>
        {
            // Nelder–Mead throws when it runs out of steps; a flat function lets it stop quietly instead.
            if (++evaluations > MostEvaluations)
                return -best;
            double profit = market.Profit(new Spot(site[0], site[1]), rival);
            best = Math.Max(best, profit);
            return -profit;
        });
        NelderMeadSimplex.Minimum(
            loss,
            CreateVector.Dense([start.X, start.Y]),
            CreateVector.Dense([0.07, 0.05]),
            1e-7,
            10 * MostEvaluations
        );
        return best;
    }
}
