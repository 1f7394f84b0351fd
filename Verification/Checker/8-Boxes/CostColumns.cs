using System.Numerics;
using static LocationGame.Checker.RoughGame;

namespace LocationGame.Checker;

/// <summary>One firm's costs at all customers, in doubles.</summary>
internal static class CostColumns
{
    /// <summary>The least and greatest cost at each customer, within <see cref="Norm.CostError"/>.</summary>
    public static (double[] Low, double[] High) Ranges(FirmRectangle firm)
    {
        var (game, area) = (firm.Game, firm.Area);
        var norm = game.Market.Norm;
        var (low, high) = (game.NewColumn(), game.NewColumn());
        Span<Vector<double>> x = Vectors(game.X),
            y = Vectors(game.Y),
            lows = Vectors(low),
            highs = Vectors(high);
        Vector<double> left = new(area.Left),
            right = new(area.Right),
            bottom = new(area.Bottom),
            top = new(area.Top);
        Vector<double> cost = new(firm.Cost),
            rate = new(firm.Rate),
            zero = Vector<double>.Zero;
        for (var i = 0; i < x.Length; i++)
        {
            Vector<double> west = left - x[i],
                east = x[i] - right,
                south = bottom - y[i],
                north = y[i] - top;
            var nearX = Vector.MaxNative(zero, Vector.MaxNative(west, east));
            var nearY = Vector.MaxNative(zero, Vector.MaxNative(south, north));
            lows[i] = cost + rate * norm.Length(nearX, nearY);
            highs[i] = cost + rate * norm.Length(Vector.MinNative(west, east), Vector.MinNative(south, north));
        }
        return (low, high);
    }

    /// <summary>The cost at each customer from one site, within <see cref="Norm.CostError"/>.</summary>
    public static void From(FirmRectangle firm, double siteX, double siteY, double[] column)
    {
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y),
            costs = Vectors(column);
        var norm = firm.Game.Market.Norm;
        Vector<double> atX = new(siteX),
            atY = new(siteY),
            cost = new(firm.Cost),
            rate = new(firm.Rate);
        for (var i = 0; i < x.Length; i++)
            costs[i] = cost + rate * norm.Length(atX - x[i], atY - y[i]);
    }

    /// <summary>A linear lower bound on each customer's cost, at the rectangle's four corners, within 2⁻⁴².</summary>
    public static void Tangents(FirmRectangle firm, ReadOnlySpan<double[]> corners)
    {
        var (area, norm) = (firm.Area, firm.Game.Market.Norm);
        Span<Vector<double>> x = Vectors(firm.Game.X),
            y = Vectors(firm.Game.Y);
        Span<Vector<double>> southWest = Vectors(corners[0]),
            southEast = Vectors(corners[1]);
        Span<Vector<double>> northWest = Vectors(corners[2]),
            northEast = Vectors(corners[3]);
        Vector<double> left = new(area.Left),
            right = new(area.Right),
            bottom = new(area.Bottom),
            top = new(area.Top);
        Vector<double> centreX = new(area.CentreX),
            centreY = new(area.CentreY),
            cost = new(firm.Cost),
            rate = new(firm.Rate);
        for (var i = 0; i < x.Length; i++)
        {
            var (gx, gy) = norm.Plane(centreX - x[i], centreY - y[i], area);
            Vector<double> west = rate * gx * (left - x[i]),
                east = rate * gx * (right - x[i]);
            Vector<double> south = cost + rate * gy * (bottom - y[i]),
                north = cost + rate * gy * (top - y[i]);
            (southWest[i], southEast[i]) = (south + west, south + east);
            (northWest[i], northEast[i]) = (north + west, north + east);
        }
    }
}
