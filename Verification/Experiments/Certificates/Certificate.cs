using System.Text;
using System.Text.Json;
using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using Rationals;
using static System.FormattableString;

namespace LocationGame.Experiments;

/// <summary>Writes proofs that a separate checker can confirm.</summary>
public static partial class Certificate
{
    /// <summary>
    /// The exact market, the solution with bounds of so many digits, and the proof that nothing is missing, as JSON. Unless it was
    /// solved with <see cref="SolveOptions.ForCertificate"/>, the first call may solve the game again, by a search whose proof can be checked.
    /// </summary>
    public static string ToCertificate(this Solution solution, int digits = Digits.Default) =>
        JsonOutput.Text(json => Write(json, solution, digits));

    /// <summary>The same as UTF-8, passed on as it is written, since a proof may run to a gigabyte. The stream is left open.</summary>
    public static void WriteCertificate(this Solution solution, Stream destination, int digits = Digits.Default) =>
        JsonOutput.WriteTo(destination, json => Write(json, solution, digits));

    private static void Write(Utf8JsonWriter json, Solution solution, int digits)
    {
        // Once time is up, the result still fits, but its proof does not.
        bool hasProof = !Deadline.IsUp() && (solution = solution.ForCertificate).WasSearched;
        ISearchProof? proof = hasProof ? solution.Proof : null;
        json.WriteStartObject();
        json.WriteNumber(
            "formatVersion",
            proof is SearchTree { Core: not null } ? 3 : Schema.Of(solution.Game).Version
        );
        json.WriteLines(
            "market",
            solution.Market.Customers.Select(customer =>
                $$"""{ "x": {{Quoted(customer.Location.X)}}, "y": {{Quoted(customer.Location.Y)}},"""
                + $$""" "demand": {{Quoted(customer.Demand)}} }"""
            )
        );
        json.WriteObject("result", () =>
        {
            json.WriteHead(solution.Game);
            SolutionJson.WriteFields(json, solution, Digits.InThePlane(solution.Game, digits), withCustomers: false);
        });
        json.WriteObject("proof", () => WriteProof(json, solution, hasProof, proof));
        json.WriteEndObject();
    }

    /// <summary>Writes the solution's certificate, and has the separate checker read it.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static CheckResult Verify(this Solution solution, CancellationToken cancellationToken = default)
    {
        using MemoryStream certificate = new(Encoding.UTF8.GetBytes(solution.ToCertificate()));
        return CertificateChecker.Check(certificate, new CheckOptions(), cancellationToken);
    }

    /// <summary>Has the separate checker read a certificate, and reject it unless it is about this market.</summary>
    /// <param name="market">The market. The order of its customers does not matter.</param>
    /// <param name="certificate">UTF-8 JSON. It is left open.</param>
    /// <param name="options">How to check. Its own market is ignored.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static CheckResult Verify(
        this Market market,
        Stream certificate,
        CheckOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        CheckOptions withMarket = new()
        {
            TimeLimit = options?.TimeLimit,
            Progress = options?.Progress,
            Threads = options?.Threads ?? Environment.ProcessorCount,
            Firms = options?.Firms,
            Costs = options?.Costs,
            Rates = options?.Rates,
            Distance = options?.Distance,
            Market = market.Customers.Select(customer =>
                (
                    ExactNumber.Format(customer.Location.X),
                    ExactNumber.Format(customer.Location.Y),
                    ExactNumber.Format(customer.Demand)
                )
            ),
        };
        return CertificateChecker.Check(certificate, withMarket, cancellationToken);
    }

    private static void WriteProof(Utf8JsonWriter json, Solution solution, bool hasProof, ISearchProof? proof)
    {
        PointSet points = solution.Market.Points;
        json.WriteString(
            "search",
            !hasProof ? "none"
                : proof is SearchTree ? "pruned"
                : proof is BoxProof ? "boxes"
                : solution.Game.IsPapers ? "sweep"
                : "assignments"
        );
        if (solution.Budget > PrecisionBudget.Default)
            json.WriteNumber("precisionBudget", solution.Budget);
        if (proof is null)
            return;
        Frame frame = points.Frame;
        Point origin = proof is SearchTree { Origin: int centre } ? points.Original(centre) : frame.Origin;
        json.WriteLine("origin", $"[{Quoted(origin.X)}, {Quoted(origin.Y)}]");
        if (proof is not SearchTree tree)
        {
            WriteBoxes(json, (BoxProof)proof, frame);
            return;
        }

        string Scaled(double value) => Quoted(ExactNumber.FromDouble(value) / frame.Scale);
        json.WriteLine("turn", $"[{Scaled(tree.Cos)}, {Scaled(tree.Sin)}]");
        if (tree.Core is { } core)
            json.WriteLine("core", Invariant($"{core}"));
        json.WriteLine(
            "triangle",
            $"[{string.Join(", ", tree.Triangle.Select(position => Invariant($"{points.SourceIndex[position]}")))}]"
        );
        json.WriteLines("cells", Preorder(tree).Select(node => Cell(node, points)));
    }

    private static IEnumerable<CellNode> Preorder(SearchTree tree)
    {
        Stack<CellNode> waiting = new(Enumerable.Reverse(tree.Roots));
        while (waiting.TryPop(out CellNode? node))
        {
            Deadline.Check();
            yield return node;
            if (node.Split is not { } split)
                continue;
            waiting.Push(split.Right);
            waiting.Push(split.Left);
        }
    }

    private static string Cell(CellNode node, PointSet points)
    {
        static string Numbers(Probe probe) =>
            probe switch
            {
                { Kind: ProbeKind.Majority } => Invariant($"{probe.Trial}"),
                { Kind: ProbeKind.Axial } => Invariant($"\"axial\",{probe.X},{probe.Y}"),
                { Towns: { } towns } => "\"centroids\","
                    + string.Join(",", towns.Select(town => Invariant($"{town.X},{town.Y},{town.Radius}"))),
                { Trial: > 0 } => Invariant($"{probe.X},{probe.Y},{probe.Trial}"),
                _ => Invariant($"{probe.X},{probe.Y}"),
            };
        static string Probes(string side, Probe[] probes) =>
            probes.Length == 0 ? "" : $"\"{side}\":[[{string.Join("],[", probes.Select(Numbers))}]],";
        string step = node switch
        {
            { Split: { } split } => Invariant($"\"split\":{points.SourceIndex[split.Customer]}"),
            { Drop: { } drop } => Invariant($"\"drop\":[{drop.Across},{drop.Along}]"),
            { Mirror: { } mirror } => $"\"mirror\":[\"{(mirror.OfLeft ? "left" : "right")}\",{Numbers(mirror.Probe)}]",
            _ => "\"leaf\":true",
        };
        return $"{{{Probes("left", node.LeftProbes)}{Probes("right", node.RightProbes)}{step}}}";
    }

    private static string Quoted(Rational value) => $"\"{ExactNumber.Format(value)}\"";
}
