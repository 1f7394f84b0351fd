using LocationGame.Geometry;
using Rationals;

namespace LocationGame.Equilibria;

/// <summary>
/// A game of two firms with a parameter, in the frame. The other firm has cost 0 and rate 1, and the varied firm has the cost
/// <em>gap</em> and the rate <em>ratio</em>. One of those two is the variable x.
/// </summary>
internal sealed class VariedGame
{
    /// <summary>The most that the rates may differ by, as a factor.</summary>
    public const int MostRatio = 1_000_000;

    private const double U = DoubleInterval.Roundoff;

    private readonly Rational origin,
        unit;

    public VariedGame(Game game, Parameter parameter)
    {
        (Framed, Parameter) = (game.Framed, parameter);
        (FirmCosts own, FirmCosts other) = (game.Firms[parameter.Firm], game.Firms[1 - parameter.Firm]);
        Rational costUnit = Framed.Points.Frame.Scale * other.TransportRate;
        (Gap, Ratio) = (
            (own.ProductionCost - other.ProductionCost) / costUnit,
            own.TransportRate / other.TransportRate
        );
        (origin, unit) = IsCost ? (other.ProductionCost, costUnit) : (0, other.TransportRate);
        (From, To) = (((parameter.From - origin) / unit).CanonicalForm, ((parameter.To - origin) / unit).CanonicalForm);
    }

    public FramedGame Framed { get; }

    public Parameter Parameter { get; }

    public bool IsCost => Parameter.Kind == ParameterKind.Cost;

    public Real Gap { get; }

    public Real Ratio { get; }

    /// <summary>The least x.</summary>
    public Rational From { get; }

    public Rational To { get; }

    /// <summary>The parameter at some x.</summary>
    public Real Leave(Real x) => LinearCombination.Of([(origin, Real.One), (unit, x)]);

    /// <summary>A rival of one firm throughout a range of x, in units of that firm's rate.</summary>
    public (DoubleInterval Surcharge, DoubleInterval Ratio) RivalOf(int mover, DoubleInterval x)
    {
        (DoubleInterval gap, DoubleInterval ratio) = IsCost ? (x, Ratio.Rough) : (Gap.Rough, x);
        return mover == Parameter.Firm ? (-gap / ratio, DoubleInterval.Exactly(1) / ratio) : (gap, ratio);
    }

    /// <summary>Ranges that hold each x at which both firms can be active. In each, a rate changes by at most a quarter.</summary>
    public IEnumerable<DoubleInterval> RangesToSearch()
    {
        (double from, double to) = (DoubleInterval.Of(From).Lower, DoubleInterval.Of(To).Upper);
        if (IsCost)
            (from, to) = (Math.Max(from, -4 * Ratio.Rough.Upper), Math.Min(to, 4));
        for (double next; from < to; from = next)
            yield return new(from, next = IsCost ? to : Math.Min(to, 1.25 * from));
    }

    /// <summary>Both firms at the middle of such a range, as <see cref="BoxTests"/> takes them, and the blur that covers the rest.</summary>
    /// <remarks>
    /// Dividing all costs by the change in a firm's own rate moves that change to its rival. Either way, the rival's cost changes by at
    /// most the relative change times the sum of that cost and the firm's own production cost.
    /// </remarks>
    public ((double Cost, double Rate)[] Middle, Blur Blur) Around(DoubleInterval x)
    {
        (double gap, double ratio) = IsCost
            ? (x.Middle, Ratio.Rough.Middle)
            : (ExactNumber.ToDouble(Gap.Constant!.Value), x.Middle);
        double greatest = Math.Max(1, ratio),
            dearer = Math.Min(BoxTests.Dearest, Math.Abs(gap) / greatest),
            relative = (IsCost ? 0 : x.Radius / x.Lower) * (1 + 8 * U) + 16 * U;
        (double, double) own = (gap > 0 ? dearer : 0, ratio / greatest),
            other = (gap > 0 ? 0 : dearer, 1 / greatest);
        return (
            Parameter.Firm == 0 ? [own, other] : [other, own],
            new((IsCost ? x.Radius / greatest : 0) + relative * dearer + 64 * U, relative)
        );
    }

    /// <summary>About how much a typical cost changes over a range.</summary>
    public double Span(DoubleInterval x) => (x.Upper - x.Lower) / (IsCost ? Math.Max(1, Ratio.Rough.Middle) : x.Lower);
}
