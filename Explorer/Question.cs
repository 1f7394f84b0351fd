using System.Text.Json;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Explorer;

/// <summary>What the page asks about a game, and what it shows of it.</summary>
/// <param name="Game">A <see cref="GameText"/>, left unread if it is a recent one.</param>
/// <param name="View">The part of the plane on the screen.</param>
/// <param name="Entry">The index of the chosen entry.</param>
/// <param name="Sites">Where the user has put the firms; null if the question is about equilibria.</param>
/// <param name="Firm">The firm whose turn it is, or whose cost varies.</param>
/// <param name="FirstRow">The first row whose price is shown.</param>
/// <param name="UpTo">The greatest cost of a diagram; empty for that at which the firm is idle.</param>
/// <param name="HasDeviation">Whether the screen shows the closest deviation, so that a figure must too.</param>
internal sealed record Question(
    JsonElement Game,
    View View,
    int Entry = 0,
    Place[]? Sites = null,
    int Firm = 0,
    int FirstRow = 0,
    string UpTo = "",
    bool HasDeviation = false
);

/// <summary>Asks for the meridians and parallels in a view of the projection with this centre.</summary>
internal sealed record MapQuestion(double[] Centre, View View);

/// <summary>A rectangle of the plane: its middle, the pixels in a unit, and its size in pixels.</summary>
internal sealed record View(double X, double Y, double Scale, double Width, double Height)
{
    private const double MostPixels = 8192;

    /// <summary>Null where doubles cannot draw it.</summary>
    public Canvas? CanvasFor(Scatter scatter) =>
        Width is >= 1 and <= MostPixels
        && Height is >= 1 and <= MostPixels
        && double.IsFinite(X + Y)
        && Scale * ExactNumber.ToDouble(scatter.Scale) is > 1e-6 and < 1e9 and var pixels
            ? new(new Viewport(scatter, scatter.Locate(Point.FromDoubles(X, Y)), pixels, (Width, Height)))
            : null;
}
