using Rationals;

namespace LocationGame.Geometry;

/// <summary>A point with a positive weight.</summary>
internal readonly record struct WeightedPoint(Point Location, Rational Weight);
