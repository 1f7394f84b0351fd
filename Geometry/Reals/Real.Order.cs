using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace LocationGame.Geometry;

// Comparing by value, for callers who would rather fail than branch on "undecided".
public abstract partial class Real : IComparable<Real>, IComparable
{
    /// <summary>Whether the two values are equal, as proved. Null equals only null.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator ==(Real? left, Real? right) =>
        left is null || right is null ? ReferenceEquals(left, right) : left.CompareTo(right) == 0;

    /// <summary>Whether the two values differ, as proved.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator !=(Real? left, Real? right) =>
        left is null || right is null ? !ReferenceEquals(left, right) : left.CompareTo(right) != 0;

    /// <summary>Whether the first is less, as proved.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator <(Real left, Real right) => Order(left, right) < 0;

    /// <summary>Whether the first is greater, as proved.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator >(Real left, Real right) => Order(left, right) > 0;

    /// <summary>Whether the first is at most the second, as proved.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator <=(Real left, Real right) => Order(left, right) <= 0;

    /// <summary>Whether the first is at least the second, as proved.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public static bool operator >=(Real left, Real right) => Order(left, right) >= 0;

    /// <summary>−1, 0 or 1 as this value is proved less than, equal to or greater than the other. Null comes first.</summary>
    /// <exception cref="InvalidOperationException">It is undecided.</exception>
    public int CompareTo(Real? other) => other is null ? 1 : Order(this, other);

    /// <inheritdoc cref="CompareTo(Real?)"/>
    /// <exception cref="ArgumentException">The other is no <see cref="Real"/>.</exception>
    public int CompareTo(object? obj) =>
        obj is null or Real
            ? CompareTo(obj as Real)
            : throw new ArgumentException("A Real can be compared only with another.", nameof(obj));

    /// <summary>
    /// Whether the two are one object. A hash table cannot wait for a proof, so it tells equal values apart, and so do
    /// <c>Distinct</c> and <c>GroupBy</c>. Use <c>==</c> for values, or a <see cref="SortedSet{T}"/>.
    /// </summary>
    public override bool Equals([NotNullWhen(true)] object? obj) => ReferenceEquals(this, obj);

    /// <summary>A hash of the object, not of its value.</summary>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    private static int Order(Real left, Real right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return Compare(left, right) switch
        {
            Sign.Negative => -1,
            Sign.Zero => 0,
            Sign.Positive => 1,
            _ => throw new InvalidOperationException(
                "It is undecided how these two numbers compare: they agree to the default precision budget, but are not proved equal. "
                    + "Real.Compare takes a larger budget, and answers Undecided rather than throwing."
            ),
        };
    }
}
