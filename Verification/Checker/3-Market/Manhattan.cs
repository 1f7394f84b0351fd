using System.Numerics;

namespace LocationGame.Checker;

/// <summary>The length |u| + |v|. In turned axes, that is the Chebyshev distance.</summary>
internal sealed class Manhattan(string name, bool isTurned) : Norm(name)
{
    public override Place ToAxes(Place place) => isTurned ? new Fraction(1, 2) * FromAxes(place) : place;

    public override Place FromAxes(Place place) => isTurned ? new(place.X + place.Y, place.X - place.Y) : place;

    public override Real Length(Point offset) => Real.Max(offset.X, -offset.X) + Real.Max(offset.Y, -offset.Y);

    public override Vector<double> Length(Vector<double> x, Vector<double> y) => Vector.Abs(x) + Vector.Abs(y);

    protected override (Vector<double> X, Vector<double> Y) Gradient(Vector<double> x, Vector<double> y) =>
        (Vector.CopySign(Vector<double>.One, x), Vector.CopySign(Vector<double>.One, y));
}
