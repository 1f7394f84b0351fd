namespace LocationGame.Geometry;

/// <summary>
/// The turns by right angles and the reflections in axes and diagonals that map a lattice's points and weights onto themselves. They keep
/// every distance, so they show that large sets cost the same without a pass over either in big floats.
/// </summary>
internal sealed class Symmetries
{
    private readonly int[][] images;

    /// <param name="points">The point set.</param>
    /// <param name="lattice">Its whole coordinates, in lexicographic order; null if it has none, and then no symmetry is found.</param>
    public Symmetries(PointSet points, (long X, long Y)[]? lattice)
    {
        if (lattice is null)
        {
            images = [];
            return;
        }

        // Coordinates are doubled about the middle of the bounding box, which every symmetry leaves where it is.
        (long sumX, long sumY) = (lattice[0].X + lattice[^1].X, lattice.Min(at => at.Y) + lattice.Max(at => at.Y));
        int[]? Image(int symmetry)
        {
            int[] image = new int[lattice.Length];
            for (int position = 0; position < image.Length; position++)
            {
                (long x, long y) = (
                    (2 * lattice[position].X - sumX) * (1 - 2 * (symmetry & 1)),
                    (2 * lattice[position].Y - sumY) * (1 - (symmetry & 2))
                );
                (x, y) = symmetry < 4 ? (x + sumX, y + sumY) : (y + sumX, x + sumY);
                int found = image[position] = (x | y) % 2 == 0 ? Array.BinarySearch(lattice, (x / 2, y / 2)) : -1;
                if (found < 0 || points.OriginalWeight(found) != points.OriginalWeight(position))
                    return null;
            }

            return image;
        }

        images = [.. Enumerable.Range(1, 7).Select(Image).OfType<int[]>()];
    }

    /// <summary>Whether one of them maps a set onto another.</summary>
    public bool Relate(Subset first, Subset second) =>
        first.Count == second.Count
        && first.Members() is var members
        && Array.Exists(images, image => Array.TrueForAll(members, member => second.Contains(image[member])));
}
