using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>The coordinate system that a file's planar coordinates were in, such as "urn:ogc:def:crs:EPSG::25832".</summary>
internal sealed record NamedSystem(string Name) : IGeoreference;
