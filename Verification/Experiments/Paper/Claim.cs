using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>One statement of the paper, set against what is certified.</summary>
/// <param name="Subject">Where the paper makes it, and what it is about.</param>
/// <param name="Printed">What the paper says.</param>
/// <param name="Certified">What was proved just now.</param>
/// <param name="Holds">Whether the two agree. A printed number agrees when it is within one unit of its last digit.</param>
public sealed record Claim(string Subject, string Printed, string Certified, Verdict Holds);
