using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>
/// Finds the deviations of least loss, best bound first. A set costs least at its Weber point. There it costs more than the set that is
/// won there, by the price gaps of the customers in which the two differ. So a rectangle of sites bounds the loss of every set.
/// </summary>
internal sealed class MarginSearch(Certifier certifier, int count, OpenQuestions questions)
{
    private const int MostSteps = 200_000,
        FewInDoubt = 3,
        FewCustomers = 16;
    private const double U = DoubleInterval.Roundoff,
        SmallestRectangle = 1.0 / (1 << 24);

    private readonly FramedGame game = certifier.Game;
    private readonly Subdivision subdivision = Subdivision.For(certifier.Game);
    private readonly PriorityQueue<Action, double> waiting = new();
    private readonly Dictionary<(int Mover, Subset Taken), (Losses From, WeberSet? Captured, Real Loss)> found = [];

    // The least upper bounds so far, with the greatest of them on top.
    private readonly PriorityQueue<double, double> least = new();

    // At an equilibrium no loss is negative, so enough zeros end the search, however many more ties there are.
    private int zeros;

    private BoxCustomers Customers => field ??= new(game, subdivision, 1);

    private FirmBounds Distances => field ??= FirmBounds.Under(game.Distance, Customers, 0, 1);

    private double Ceiling => least.Count < count ? double.PositiveInfinity : least.Peek();

    public Margins Run(IEnumerable<Losses> movers)
    {
        try
        {
            foreach (Losses losses in movers)
            {
                Evaluate(losses, game.Nobody);
                foreach (Rivals rivals in losses.Places)
                    Visit(new(losses, rivals), subdivision.Root);
            }

            for (
                int steps = 0;
                waiting.TryDequeue(out Action? step, out double bound) && bound <= Ceiling && zeros < count;
                steps++
            )
            {
                Deadline.Check();
                (steps < MostSteps ? step : throw new TooManyTiesException())();
            }
        }
        catch (Exception limit) when (limit is TooManyTiesException or TimeLimitException)
        {
            questions.Leave("there is a closer deviation, since its search was not finished");
        }

        List<(Losses From, WeberSet? Captured, Real Loss)> sorted = [];
        foreach (
            var next in found
                .Where(pair => pair.Value.Loss.Rough.Lower <= Ceiling)
                .OrderBy(pair => pair.Key.Mover)
                .ThenBy(pair => pair.Key.Taken, Subset.Order)
                .Select(pair => pair.Value)
        )
        {
            int place = sorted.Count;
            while (
                place > 0
                && questions.Compare(next.Loss, sorted[place - 1].Loss, () =>
                    $"two deviations lose the same, about {game.Points.Frame.LeaveCost(next.Loss).ToString(3)}"
                ) == Sign.Negative
            )
            {
                place--;
            }

            sorted.Insert(place, next);
        }

        return new(
            game.Game,
            [
                .. sorted
                    .Take(count)
                    .Select(each => new CloseDeviation(
                        new(game.Game.Market, each.From.Mover, each.From.Own, each.Captured),
                        game.Points.Frame.LeaveCost(each.Loss)
                    )),
            ],
            Deadline.WithQuestion(questions.Open)
        );
    }

    private void Later(double bound, Action step)
    {
        if (!(bound > Ceiling))
            waiting.Enqueue(step, double.IsNaN(bound) ? double.NegativeInfinity : bound);
    }

    /// <summary>Bounds every loss from a rectangle, by the planes below the distances, and says how to go on.</summary>
    private void Visit(Prices prices, Rectangle sites)
    {
        Distances.Measure(sites);
        (double northEast, double northWest, double southEast, double southWest, double size, int doubt) = (
            0,
            0,
            0,
            0,
            0,
            0
        );
        for (int slot = 0; slot < game.Points.Count; slot++)
        {
            int position = (int)Customers.Numbers[slot] - 1;
            (double q, double price) = (Customers.Weights[slot], prices.AsDistances[position]);
            double paid = prices.Losses.Own.Contains(position) ? 0 : price,
                centre = Distances.Tangent.Centre[slot] - paid,
                rising = Distances.Tangent.Right[slot] + Distances.Tangent.Up[slot],
                falling = Distances.Tangent.Right[slot] - Distances.Tangent.Up[slot],
                without = price - paid;
            (northEast, southWest) = (
                northEast + q * double.MinNative(centre + rising, without),
                southWest + q * double.MinNative(centre - rising, without)
            );
            (southEast, northWest) = (
                southEast + q * double.MinNative(centre + falling, without),
                northWest + q * double.MinNative(centre - falling, without)
            );
            size += q * (8 + Math.Abs(double.MinNative(centre, without)));
            doubt += Distances.Low[slot] <= price && price <= Distances.High[slot] ? 1 : 0;
        }

        double bound = prices.Loss(
                Math.Min(Math.Min(northEast, northWest), Math.Min(southEast, southWest))
                    - (game.Points.Count + 512) * U * size
                    - DistanceSums.Underflow
            ),
            side = Math.Max(sites.Width, sites.Height);
        bool isSettled = doubt <= (side * game.Points.Count < 1.0 / 16 ? FewInDoubt : 0) || side < SmallestRectangle;
        if (game.Points.Count <= FewCustomers && prices.Rivals.Sites.Values.Count(site => !site.IsPoint) > 1)
            Later(bound, () => List(prices, sites, bound));
        else if (prices.LongestPiece > (isSettled ? 1.0 / game.Points.Count : Math.Max(side, 1.0 / game.Points.Count)))
            Later(bound, () => Array.ForEach(prices.Halves, half => Visit(half, sites)));
        else if (isSettled)
            Later(bound, () => List(prices, sites, bound));
        else
            Later(bound, () => Array.ForEach(Parts(sites), part => Visit(prices, part)));
    }

    /// <summary>On a grid every set has a Weber point at a crossing, so a cell's corners stand for it.</summary>
    private Rectangle[] Parts(Rectangle sites) =>
        game.Grid is null || subdivision.Size(sites) > 0
            ? subdivision.Split(sites).Parts
            :
            [
                .. from x in new[] { sites.Left, sites.Right }
                from y in new[] { sites.Bottom, sites.Top }
                select new Rectangle(x, x, y, y),
            ];

    /// <summary>Lists a rectangle's sets in the order of their gaps. Each choice of customers to change leads to two dearer ones.</summary>
    private void List(Prices prices, Rectangle sites, double bound)
    {
        Distances.Measure(sites);
        List<int> won = [];
        List<(double Cost, int Position)> changes = [];
        for (int slot = 0; slot < game.Points.Count; slot++)
        {
            int position = (int)Customers.Numbers[slot] - 1;
            double price = prices.AsDistances[position],
                gap =
                    Math.Max(Distances.Low[slot] - price, price - Distances.High[slot]) * (1 - 1.0 / (1 << 20))
                    - BoxTests.Slack,
                cost = Math.Max(0, gap * Customers.Weights[slot] * prices.Rate.Lower - DistanceSums.Underflow);
            if (price > Distances.High[slot])
                won.Add(position);
            if (!(bound + cost > Ceiling))
                changes.Add((cost, position));
        }

        changes.Sort();
        Subset first = game.Nobody.With(won);
        void Change(Subset before, double spent, int next)
        {
            if (next == changes.Count)
                return;
            Later(Math.BitDecrement(bound + spent + changes[next].Cost), () =>
            {
                Subset changed = game.Nobody.With([changes[next].Position]),
                    after = before.Contains(changes[next].Position) ? before.Except(changed) : before.Union(changed);
                Consider(prices, after);
                Change(after, spent + changes[next].Cost, next + 1);
                Change(before, spent, next + 1);
            });
        }

        Consider(prices, first);
        Change(first, 0, 0);
    }

    /// <summary>An exact loss is dear along segments, so it waits for its turn by a bound in doubles.</summary>
    private void Consider(Prices prices, Subset taken)
    {
        if (taken.Count == 0 || !prices.Considered.Add(taken))
            return;
        DoubleInterval sum = certifier.Weber(taken).FramedCost.Rough;
        foreach (int position in taken.Except(prices.Losses.Own).Union(prices.Losses.Own.Except(taken)).Members())
        {
            sum +=
                game.RoughWeight(position)
                * DoubleInterval.Exactly(
                    taken.Contains(position) ? -prices.AsDistances[position] : prices.AsDistances[position]
                );
        }

        if (prices.Losses.Places[0].ArePoints && prices.Loss(sum.Lower) <= Ceiling)
            Evaluate(prices.Losses, taken);
        else
            Later(prices.Loss(sum.Lower), () => Evaluate(prices.Losses, taken));
    }

    private void Evaluate(Losses losses, Subset taken)
    {
        if (
            (taken.Equals(losses.Own) && (losses.IsAtEquilibrium || taken.Count == 0))
            || found.ContainsKey((losses.Mover, taken))
        )
        {
            return;
        }

        WeberSet? captured = taken.Count == 0 ? null : certifier.Weber(taken);
        Real loss = losses.Of(captured);
        found[(losses.Mover, taken)] = (losses, captured, loss);
        zeros += losses.IsAtEquilibrium && loss.Constant is { IsZero: true } ? 1 : 0;
        least.Enqueue(loss.Rough.Upper, -loss.Rough.Upper);
        if (least.Count > count)
            least.Dequeue();
    }

    /// <summary>The rivals' costs as distances from the mover: from below for its own customers and from above for the others, so that no loss is overstated.</summary>
    private sealed class Prices
    {
        private readonly DoubleInterval ownTransport;

        public Prices(Losses losses, Rivals rivals)
        {
            (Losses, Rivals) = (losses, rivals);
            (FramedGame game, FirmCosts costs) = (rivals.Game, rivals.Game.Firms[losses.Mover]);
            (DoubleInterval production, Rate) = (
                DoubleInterval.Of(costs.ProductionCost),
                DoubleInterval.Of(costs.TransportRate)
            );
            ownTransport = losses.OwnCost.Rough - game.Producing(losses.Mover, losses.Own).Rough;
            AsDistances = Array.ConvertAll(game.Points.All.Members(), position =>
                (rivals.RoughPrice(position) - production) / Rate is var price && losses.Own.Contains(position)
                    ? price.Lower
                    : price.Upper
            );
            if (!Array.TrueForAll(AsDistances, double.IsFinite))
                throw new TooManyTiesException();
            LongestPiece = rivals.Sites.Values.Max(Length);
        }

        public Losses Losses { get; }

        public Rivals Rivals { get; }

        public DoubleInterval Rate { get; }

        public double[] AsDistances { get; }

        public double LongestPiece { get; }

        public HashSet<Subset> Considered { get; } = [];

        /// <summary>The same on each half of the longest piece of a segment.</summary>
        public Prices[] Halves => field ??= Halve();

        /// <summary>At most the loss, given the mover's new distances plus the prices that it gives up, less those that it takes.</summary>
        public double Loss(double distances) => (Rate * DoubleInterval.Exactly(distances) - ownTransport).Lower;

        private static double Length(Whereabouts piece) =>
            Doubles.Length(
                piece.To.X.Rough.Middle - piece.From.X.Rough.Middle,
                piece.To.Y.Rough.Middle - piece.From.Y.Rough.Middle
            );

        private Prices[] Halve()
        {
            (int longest, Whereabouts piece) = Rivals.Sites.MaxBy(site => Length(site.Value));
            RealPoint middle = piece.From.Toward(piece.To, Exact.Half);
            return Array.ConvertAll([piece with { To = middle }, piece with { From = middle }], half => new Prices(
                Losses,
                new(
                    Rivals.Game,
                    Rivals.Mover,
                    [
                        .. Rivals.Game.AllFirms.Select(firm =>
                            firm == longest ? half : Rivals.Sites.GetValueOrDefault(firm)
                        ),
                    ],
                    Rivals.Ladder
                )
            ));
        }
    }
}
