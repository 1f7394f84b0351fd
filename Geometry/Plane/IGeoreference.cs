namespace LocationGame.Geometry;

/// <summary>Where a market's plane lies on the Earth. It plays no part in the game; a reader makes it, and a writer uses it.</summary>
internal interface IGeoreference;
