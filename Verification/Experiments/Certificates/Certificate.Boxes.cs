using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;
using static System.FormattableString;

namespace LocationGame.Experiments;

// The proof of a box search.
public static partial class Certificate
{
    private static void WriteBoxes(Utf8JsonWriter json, BoxProof proof, Frame frame)
    {
        json.WriteLine("scale", Quoted(frame.Scale));
        if (proof.Root is { Lines: null } root)
            json.WriteLine("root", Invariant($"[{root.Left}, {root.Right}, {root.Bottom}, {root.Top}]"));
        json.WriteObjects("trees", proof.Trees, tree =>
        {
            json.WriteLine("firms", $"[{string.Join(", ", tree.Firms)}]");

            // A line for each step would be mostly indentation.
            json.WriteStartArray("steps");
            foreach (BoxStep[] line in tree.Tree.Steps().Chunk(8))
            {
                Deadline.Check();
                json.WriteRaw($"\n{string.Join(',', line.Select(Step))}");
            }

            json.WriteEndArray();
        });
    }

    private static string Step(BoxStep step)
    {
        IEnumerable<double> numbers = step.Numbers.Select(
            (number, index) => step.Rule == BoxRule.Move && index > 0 ? number / BoxStep.SiteDenominator : number
        );
        return $"[\"{step.Rule.ToString().ToLowerInvariant()}\"{string.Concat(numbers.Select(number => Invariant($",{number}")))}]";
    }
}
