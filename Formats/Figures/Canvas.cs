using System.Xml.Linq;
using LocationGame.Geometry;

namespace LocationGame.Formats;

/// <summary>A part of the plane to draw marks on, and the legend of those that were drawn.</summary>
internal sealed class Canvas(Viewport view)
{
    public Viewport View => view;

    public Legend Legend { get; } = new();

    /// <summary>Explains a mark in the legend, once.</summary>
    public void Key(string text, Func<Pixel, XElement>? mark) => Legend.Add(text, mark);

    /// <summary>Names the distance in the legend, unless it is the paper's.</summary>
    public void Key(Distance distance)
    {
        if (distance != Distance.Euclidean)
            Key($"{distance} distance", null);
    }
}
