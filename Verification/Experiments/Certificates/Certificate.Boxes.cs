using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

// The proof of a box search.
public static partial class Certificate
{
    private static void WriteBoxes(Utf8JsonWriter json, BoxProof proof, PointSet points)
    {
        json.WriteLine("scale", Quoted(points.Frame.Scale));
        if (proof.Root is { Lines: null } root)
            json.WriteLine("root", Invariant($"[{root.Left}, {root.Right}, {root.Bottom}, {root.Top}]"));
        json.WriteObjects("trees", proof.Trees, tree =>
        {
            json.WriteLine("firms", $"[{string.Join(", ", tree.Firms)}]");

            // A line for each step would be mostly indentation.
            json.WriteLine(
                "steps",
                $"[\n{string.Join(",\n", Preorder(tree.Tree).Select(node => Step(node, points)).Chunk(8).Select(line => string.Join(',', line)))}]"
            );
        });
    }

    private static IEnumerable<BoxNode> Preorder(BoxNode root)
    {
        Stack<BoxNode> waiting = new([root]);
        while (waiting.TryPop(out BoxNode? node))
        {
            yield return node;
            for (int child = node.Children.Length - 1; child >= 0; child--)
                waiting.Push(node.Children[child]);
        }
    }

    private static string Step(BoxNode node, PointSet points)
    {
        double[] customer = node.Customer is int position ? [points.SourceIndex[position]] : [];
        IEnumerable<double> numbers = [.. node.Firms, .. customer, .. node.Numbers];
        return $"[\"{node.Step.ToString().ToLowerInvariant()}\"{string.Concat(numbers.Select(number => Invariant($",{number}")))}]";
    }
}
