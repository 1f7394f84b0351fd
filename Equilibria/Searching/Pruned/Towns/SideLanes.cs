using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector512;

namespace LocationGame.Equilibria;

/// <summary>One side's customers and the undecided ones, eight slots at a time. Runs of slots that hold neither are passed over.</summary>
internal struct SideLanes(ulong[] own, ulong[] open)
{
    public int Slot { get; private set; } = -Columns.Width;

    public readonly int Cluster => Slot >> 6;

    /// <summary>The side's own members of the current cluster.</summary>
    public readonly ulong Own => own[Cluster];

    /// <summary>All bits are set in the lanes of the side's own customers.</summary>
    public readonly Vector512<double> IsOwn => Expand(own);

    public readonly Vector512<double> IsOpen => Expand(open);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        for (Slot += Columns.Width; Slot < own.Length * Clusters.Size; )
        {
            ulong ahead = (own[Cluster] | open[Cluster]) >> Slot;
            if ((byte)ahead != 0)
                return true;
            Slot = ahead == 0 ? (Slot | (Clusters.Size - 1)) + 1 : Slot + Columns.Width;
        }

        return false;
    }

    /// <summary>Makes the next move leave the current cluster.</summary>
    public void SkipCluster() => Slot = (Cluster + 1) * Clusters.Size - Columns.Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector512<double> Expand(ulong[] masks)
    {
        Vector512<ulong> bits = Create(1UL, 2, 4, 8, 16, 32, 64, 128);
        return Vector512.Equals(Create(masks[Cluster] >> Slot) & bits, bits).AsDouble();
    }
}
