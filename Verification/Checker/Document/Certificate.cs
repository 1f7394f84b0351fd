namespace LocationGame.Checker;

/// <summary>A well-formed document. Nothing in it is believed yet. A sweep proof has no tree.</summary>
internal sealed record Certificate(Customer[] Customers, ClaimedResult Result, Tree? Tree);

internal sealed record Customer(Place At, Fraction Demand);

internal sealed record ClaimedResult(Entry[] Nash, Entry[] Local, Bounds? PriceOfAnarchy, string[] Undecided);

internal sealed record Entry(ClaimedSite First, ClaimedSite Second, Bounds Cost, Bounds? FirstProfit,
    Bounds? SecondProfit, bool? SocialOptimum, bool IsRegion);

/// <summary>A point, or a segment if it has a second end, or anywhere if it has none.</summary>
internal sealed record ClaimedSite(ClaimedPoint? From, ClaimedPoint? To, bool FromIncluded, bool ToIncluded);

internal sealed record ClaimedPoint(Bounds X, Bounds Y);

internal sealed record Bounds(Fraction Lo, Fraction Hi);

internal sealed record Tree(Place Origin, Place Turn, int[] Triangle, Step[] Cells);

internal sealed record Probe(double X, double Y, double? Radius);

/// <summary>What the proof does in one cell. With no split, drop or mirror, the cell is a leaf.</summary>
internal sealed record Step(Probe[] Left, Probe[] Right, int? Split, (int Across, int Along)? Drop,
    (bool Left, Probe At)? Mirror);
