namespace LocationGame.Checker;

/// <summary>Replays a proof by boxes, and examines the assignments that it does not rule out.</summary>
internal sealed class BoxTreeCheck(Market market, Customer[] customers, BoxProof proof, Assignments assignments)
{
    private const int MostWays = 4096;

    private readonly Place[] places =
    [
        .. market
            .Ladder.Polling(customers)
            .Select(customer => 1 / proof.Scale * market.Norm.ToAxes(customer.At - proof.Origin)),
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
            FirmRectangle Root(int k) =>
                market.Grid is { } grid
                    ? FirmRectangle.OnGrid(game, k, grid.Whole)
                    : new FirmRectangle(game, k, proof.Root);
            var waiting = new Stack<Box>([new Box(game, [.. tree.Firms.Select((_, k) => Root(k))])]);
            var seen = new HashSet<byte[]>(SameItems<byte>.Comparer);
            foreach (var (index, step) in tree.Steps.Index())
            {
                market.Ladder.StopIfCancelled();
                progress(done++ / steps);
                RejectionException Failure(string reason) => new($"Step {index} of tree {number} {reason}.");
                if (!waiting.TryPop(out var box))
                    throw Failure("comes after the end of the tree");
                if (step.Kind is StepKind.Leaf or StepKind.Cells)
                {
                    var ways =
                        step.Kind == StepKind.Leaf
                            ? Ways(game, box) ?? throw Failure("is a leaf with more than 4,096 ways")
                            : AtCentres(game, box)
                                ?? throw Failure("is a step \"cells\" in a box that a line of the grid crosses");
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
        {
            throw new RejectionException(
                market.Grid is null
                    ? "The proof's root does not hold all customers."
                    : "The proof's working coordinates put a customer beyond -2 to 2."
            );
        }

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
            case StepKind.X or StepKind.Y when box[firm].Block is { } block:
                var line = (step.Kind == StepKind.X ? market.Grid!.Columns : market.Grid!.Rows)[step.Other];
                foreach (var part in block.Split(alongX: step.Kind == StepKind.X, line).Reverse())
                    waiting.Push(box.With(firm, FirmRectangle.OnGrid(game, firm, part)));
                return block.IsCrossedBy(alongX: step.Kind == StepKind.X, line);
            case StepKind.X or StepKind.Y when box[firm].Pin is null:
                var (lower, upper) = box[firm].Area.Halves(alongX: step.Kind == StepKind.X);
                waiting.Push(box.With(firm, new FirmRectangle(game, firm, upper)));
                waiting.Push(box.With(firm, new FirmRectangle(game, firm, lower)));
                return true;
            case StepKind.Pin when box.Pins(firm, step.Other):
                waiting.Push(box.With(firm, FirmRectangle.Pinned(game, firm, step.Other)));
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

    private bool IsRightOf(FirmRectangle a, FirmRectangle b) =>
        a.Block is { } block
            ? block.Left > b.Block!.Value.Right
            : (a.Pin is { } i ? places[i].X : Fraction.Of(a.Area.Left))
                > (b.Pin is { } j ? places[j].X : Fraction.Of(b.Area.Right));

    // The firm of each customer that has only one possible, and the other customers.
    private static (byte[] Owners, int[] Contested) Sort(RoughGame game, Box box)
    {
        var owners = new byte[game.Count];
        var contested = new SortedSet<int>();
        for (var k = 0; k < box.Count; k++)
        {
            var (sure, others) = box.CustomersOf(k);
            sure.ForEach(i => owners[i] = (byte)k);
            contested.UnionWith(others);
        }
        return (owners, [.. contested]);
    }

    private static byte[] Way(byte[] owners, int[] contested, IEnumerable<int> choice)
    {
        byte[] way = [.. owners];
        foreach (var (i, k) in contested.Zip(choice))
            way[i] = (byte)k;
        return way;
    }

    // Each customer's first cheapest firm, with the firms at the centres of any faces. Null unless all are in cells.
    private IEnumerable<byte[]>? AtCentres(RoughGame game, Box box)
    {
        Block[] blocks = [.. game.Active.Select((_, k) => box[k].Block!.Value)];
        if (!blocks.All(block => block.IsCell))
            return null;
        var (grid, (owners, contested)) = (market.Grid!, Sort(game, box));
        Fraction[] Costs(int k, Place site) =>
            [.. market.Ladder.Polling(contested).Select(i => grid.Delivery(game.Active[k], i, site))];
        Fraction[][][] options =
        [
            .. blocks.Select((block, k) => grid.Centres(block).Select(site => Costs(k, site)).ToArray()),
        ];
        return Choices
            .Of(options)
            .Select(costs => Way(owners, contested, costs[0].Select((first, i) => costs[^1][i] < first ? 1 : 0)));
    }

    // Each customer's firm, in every way. Null if there are too many.
    private IEnumerable<byte[]>? Ways(RoughGame game, Box box)
    {
        var (owners, contested) = Sort(game, box);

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
            : Choices.Of(options).Select(choice => Way(owners, contested, choice));
    }
}
