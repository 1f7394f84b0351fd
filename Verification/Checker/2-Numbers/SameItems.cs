using System.Runtime.InteropServices;

namespace LocationGame.Checker;

/// <summary>Compares arrays by their items.</summary>
internal sealed class SameItems<T> : IEqualityComparer<T[]>
    where T : struct, IEquatable<T>
{
    public static SameItems<T> Comparer { get; } = new();

    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(T[] items)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(items.AsSpan()));
        return hash.ToHashCode();
    }
}
