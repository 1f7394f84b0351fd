using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LocationGame.Geometry;

/// <summary>An immutable set of positions in a <see cref="PointSet"/>, equal to another with the same members.</summary>
internal sealed class Subset : IEquatable<Subset>
{
    private readonly ulong[] words;
    private readonly int universe,
        hash;

    /// <summary>Takes over <see cref="Words"/> in which bit i % 64 of word i / 64 is set for each member i.</summary>
    public Subset(int universe, ulong[] words)
    {
        (this.universe, this.words) = (universe, words);
        foreach (ulong word in words)
            Count += BitOperations.PopCount(word);
        HashCode code = default;
        code.AddBytes(MemoryMarshal.AsBytes(words.AsSpan()));
        hash = code.ToHashCode();
    }

    public static IComparer<Subset> Order { get; } = Comparer<Subset>.Create(Compare);

    public int Count { get; }

    public static ulong[] Words(int universe) => new ulong[(universe + 63) / 64];

    public static Subset Empty(int universe) => new(universe, Words(universe));

    public static Subset Of(int universe, IEnumerable<int> members) => Empty(universe).With(members);

    /// <summary>A fixed order: the set that holds the first position where they differ comes first.</summary>
    public static int Compare(Subset a, Subset b)
    {
        int word = a.words.AsSpan().CommonPrefixLength(b.words);
        if (word == a.words.Length)
            return 0;
        return a.Contains(64 * word + BitOperations.TrailingZeroCount(a.words[word] ^ b.words[word])) ? -1 : 1;
    }

    public bool Contains(int position) => (words[position >> 6] >> position & 1) != 0;

    public Subset With(IEnumerable<int> members)
    {
        ulong[] more = [.. words];
        foreach (int member in members)
            more[member >> 6] |= 1UL << member;
        return new(universe, more);
    }

    public Subset Except(Subset other)
    {
        ulong[] fewer = [.. words];
        for (int i = 0; i < fewer.Length; i++)
            fewer[i] &= ~other.words[i];
        return new(universe, fewer);
    }

    public Subset Union(Subset other) => new(universe, [.. words.Zip(other.words, (mine, theirs) => mine | theirs)]);

    public Subset Complement()
    {
        ulong[] flipped = Array.ConvertAll(words, word => ~word);
        flipped[^1] &= ulong.MaxValue >> (64 * words.Length - universe);
        return new(universe, flipped);
    }

    /// <summary>The members in rising order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Members()
    {
        int[] members = GC.AllocateUninitializedArray<int>(Count);
        int next = 0;
        for (int i = 0; i < words.Length; i++)
        {
            for (ulong word = words[i]; word != 0; word &= word - 1)
                members[next++] = 64 * i + BitOperations.TrailingZeroCount(word);
        }

        return members;
    }

    public bool Equals(Subset? other) =>
        other is not null && hash == other.hash && words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => Equals(obj as Subset);

    public override int GetHashCode() => hash;
}
