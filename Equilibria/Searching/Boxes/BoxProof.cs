namespace LocationGame.Equilibria;

/// <summary>What the box search can do with a box, by the rules of docs/reference/general-certificates.md.</summary>
internal enum BoxRule : byte
{
    Open,
    Leaf,
    Cells,
    X,
    Y,
    Pin,
    Order,
    Empty,
    Idle,
    Slope,
    Move,
}

/// <summary>What the search did with one box, and the numbers that a certificate gives for it.</summary>
internal readonly record struct BoxStep(BoxRule Rule, params int[] Numbers)
{
    /// <summary>A move's site is recorded in whole numbers, over this.</summary>
    public const double SiteDenominator = 1e7;
}

/// <summary>A subtree in preorder: the steps that one task took, at a few bytes each, and then the subtrees that it handed on.</summary>
internal sealed class BoxTree
{
    private byte[] packed = [];
    private BoxTree[] rest = [];

    /// <returns>The bytes that it now takes.</returns>
    public int Fill(List<BoxStep> steps, BoxTree[] handedOn)
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        foreach ((BoxRule rule, int[] numbers) in steps)
        {
            writer.Write((byte)((int)rule << 4 | numbers.Length));

            // The sign goes into the lowest bit, so that small negative numbers are short too.
            foreach (int number in numbers)
                writer.Write7BitEncodedInt(number << 1 ^ number >> 31);
        }

        (packed, rest) = (bytes.ToArray(), handedOn);
        return packed.Length;
    }

    public IEnumerable<BoxStep> Steps()
    {
        Stack<BoxTree> waiting = new([this]);
        while (waiting.TryPop(out BoxTree? part))
        {
            using BinaryReader reader = new(new MemoryStream(part.packed));
            while (reader.BaseStream.ReadByte() is >= 0 and var head)
            {
                int[] numbers = new int[head & 15];
                for (int k = 0; k < numbers.Length; k++)
                    numbers[k] = reader.Read7BitEncodedInt() is var code && code % 2 == 0 ? code >> 1 : ~(code >> 1);
                yield return new((BoxRule)(head >> 4), numbers);
            }

            foreach (BoxTree next in Enumerable.Reverse(part.rest))
                waiting.Push(next);
        }
    }
}

/// <summary>The rectangle that every firm starts from, and a tree for each set of active firms.</summary>
internal sealed record BoxProof(Rectangle Root, (int[] Firms, BoxTree Tree)[] Trees) : ISearchProof;
