namespace LocationGame.Checker;

/// <summary>Replays a proof by boxes, and examines the assignments that it does not rule out.</summary>
internal sealed class BoxTreeCheck(Market market, Customer[] customers, BoxProof proof, Assignments assignments)
{
    private const int MostWays = 4096;

    private readonly Place[] places =
    [
        .. market.Ladder.Polling(customers).Select(customer => 1 / proof.Scale * (customer.At - proof.Origin)),
    ];

    public IEnumerable<Findings> Run(bool claimsAll, Action<double> progress)
    {
        RequireRootAndTrees();
        double done = 0,
            steps = proof.Trees.Sum(tree => (double)tree.Steps.Length);
        var isOpen = false;
        foreach (var (number, tree) in proof.Trees.Index())
        {
            var game = new RoughGame(market, tree.Firms, places, proof.Scale);
            var waiting = new Stack<Box>([
                new Box(game, [.. tree.Firms.Select((_, k) => new Reach(game, k, proof.Root))]),
            ]);
            var seen = new HashSet<byte[]>(SameItems<byte>.Comparer);
            foreach (var (index, step) in tree.Steps.Index())
            {
                market.Ladder.StopIfCancelled();
                progress(done++ / steps);
                RejectionException Failure(string reason) => new($"Step {index} of tree {number} {reason}.");
                if (!waiting.TryPop(out var box))
                    throw Failure("comes after the end of the tree");
                if (step.Kind == StepKind.Leaf)
                {
                    var ways = Ways(game, box) ?? throw Failure("is a leaf with more than 4,096 ways");
                    foreach (var owners in market.Ladder.Polling(ways).Where(seen.Add))
                        yield return assignments.Examine(tree.Firms, owners);
                }
                else if (step.Kind == StepKind.Open)
                {
                    if (claimsAll)
                        throw Failure("is open, though nothing is undecided");
                    if (!isOpen)
                        yield return assignments.Unexamined();
                    isOpen = true;
                }
                else if (!Takes(game, box, step, waiting))
                {
                    throw Failure($"is a step \"{step.Kind.ToString().ToLowerInvariant()}\" that does not hold");
                }
            }
            if (waiting.Count > 0)
                throw new RejectionException($"The steps of tree {number} end before the tree does.");
        }
    }

    private void RequireRootAndTrees()
    {
        Place low = new(Fraction.Of(proof.Root.Left), Fraction.Of(proof.Root.Bottom)),
            high = new(Fraction.Of(proof.Root.Right), Fraction.Of(proof.Root.Top));
        if (market.Ladder.Polling(places).Any(p => p.X < low.X || p.X > high.X || p.Y < low.Y || p.Y > high.Y))
            throw new RejectionException("The proof's root does not hold all customers.");
        var needed = market.Firms.ActiveSets(places.Length).ToHashSet(SameItems<int>.Comparer);
        foreach (var (number, tree) in proof.Trees.Index())
        {
            if (!needed.Remove(tree.Firms))
                throw new RejectionException($"Tree {number} of the proof is repeated or needless.");
        }
        if (needed.FirstOrDefault() is { } missing)
            throw new RejectionException($"The proof has no tree for the firms {string.Join(", ", missing)}.");
    }

    // Whether a step that splits, pins or drops the box holds. What is left of the box joins those waiting.
    private bool Takes(RoughGame game, Box box, BoxStep step, Stack<Box> waiting)
    {
        if (step.Kind is StepKind.Idle or StepKind.Slope)
            return step.Kind == StepKind.Idle ? box.IsUndercutAt(step.Other) : box.SlopesUp(step.Numbers);
        var firm = Array.IndexOf(game.Active, step.Firm);
        if (firm < 0)
            return false;
        switch (step.Kind)
        {
            case StepKind.X or StepKind.Y when box[firm].Pin is null:
                var (lower, upper) = box[firm].Area.Halves(alongX: step.Kind == StepKind.X);
                waiting.Push(box.With(firm, new Reach(game, firm, upper)));
                waiting.Push(box.With(firm, new Reach(game, firm, lower)));
                return true;
            case StepKind.Pin when box.Pins(firm, step.Other):
                waiting.Push(box.With(firm, Reach.Pinned(game, firm, step.Other)));
                return true;
            case StepKind.Order:
                var later = Array.IndexOf(game.Active, step.Other);
                return firm < later
                    && market.Firms[step.Firm] == market.Firms[step.Other]
                    && IsRightOf(box[firm], box[later]);
            case StepKind.Empty:
                return box.CustomersOf(firm) is ([], []);
            case StepKind.Move:
                return box.MovePays(firm, step.Numbers[0], step.Numbers[1]);
            default:
                return false;
        }
    }

    private bool IsRightOf(Reach a, Reach b) =>
        (a.Pin is { } i ? places[i].X : Fraction.Of(a.Area.Left))
        > (b.Pin is { } j ? places[j].X : Fraction.Of(b.Area.Right));

    // Each customer's firm, in every way. Null if there are too many.
    private IEnumerable<byte[]>? Ways(RoughGame game, Box box)
    {
        var owners = new byte[game.Count];
        var contested = new SortedSet<int>();
        for (var k = 0; k < box.Count; k++)
        {
            var (sure, others) = box.CustomersOf(k);
            sure.ForEach(i => owners[i] = (byte)k);
            contested.UnionWith(others);
        }

        // A pinned firm keeps its one Weber point whoever joins it, so a tie among such firms changes no family.
        int[] Options(int i)
        {
            Real Cost(int k) => market.Delivery(game.Active[k], i, market.Points[box[k].Pin!.Value]);
            var possible = box.PossibleFor(i);
            return possible.All(k => box[k].Pin is not null)
                ? [possible.Aggregate((best, k) => market.Ladder.Sign(Cost(k) - Cost(best)) < 0 ? k : best)]
                : possible;
        }
        int[][] options = [.. market.Ladder.Polling(contested).Select(Options)];
        return Choices.Count(options) > MostWays
            ? null
            : Choices
                .Of(options)
                .Select(choice =>
                {
                    byte[] way = [.. owners];
                    foreach (var (i, k) in contested.Zip(choice))
                        way[i] = (byte)k;
                    return way;
                });
    }
}
