using System.Collections.Concurrent;
using System.Numerics;
using PeterO.Numbers;
using Rationals;

namespace LocationGame.Geometry;

/// <summary>The one Weber point of points that are not collinear, as numbers that can be refined without limit.</summary>
internal sealed class WeberPoint
{
    private readonly SmoothDistance distance;
    private readonly PointSet points;
    private readonly Subset subset;
    private readonly WeberEstimate estimate;
    private readonly ConcurrentDictionary<int, WeberEnclosure> enclosures = new();
    private readonly ConcurrentDictionary<int, ClosedForm?> closedForms = new();
    private readonly ConcurrentDictionary<int, AxialForm?> axialForms = new();
    private readonly Lazy<Shape> shape;
    private RealPoint? location;
    private bool isInterior;

    public WeberPoint(SmoothDistance distance, PointSet points, Subset subset, WeberEstimate estimate)
    {
        (this.distance, this.points, this.subset, this.estimate) = (distance, points, subset, estimate);

        // Work that a deadline has stopped must be tried again, so nothing here remembers an exception.
        shape = new(() => new Shape(distance, Members()), LazyThreadSafetyMode.PublicationOnly);
    }

    public Shape Shape => shape.Value;

    /// <summary>
    /// A similarity that maps the other Weber point to this one, if one maps set to set, or does so once points have slid along
    /// their mirror axes. This cost is then √SquaredRatio times the other's, once each is less its offset.
    /// </summary>
    public (Similarity Map, Rational SquaredRatio, Real Offset, Real OtherOffset)? Likeness(
        WeberPoint other,
        Precision? precision
    )
    {
        if (Shape.LikenessTo(other.Shape) is { } whole)
            return (whole.Map, whole.SquaredCostRatio, Real.Zero, Real.Zero);
        return
            Axial(precision) is { } mine
            && other.Axial(precision) is { } theirs
            && mine.Shape.LikenessTo(theirs.Shape) is { } slid
            ? (slid.Map, slid.SquaredCostRatio, mine.AxisCost, theirs.AxisCost)
            : null;
    }

    /// <summary>The point and its cost as numbers. Call it once, with the last enclosure that was needed, if any.</summary>
    public (RealPoint Location, Real Cost) Settle(WeberEnclosure? enclosure)
    {
        location = new(
            new Coordinate(this, Known(0, enclosure?.X), at => at.X, site => site.X),
            new Coordinate(this, Known(1, enclosure?.Y), at => at.Y, site => site.Y)
        );
        isInterior = enclosure?.IsInterior ?? estimate.IsLocated;
        return (
            location,
            new WeberCost(this, Rough(estimate.Frame?.LeaveCost(estimate.Cost) ?? estimate.Cost, enclosure?.Cost))
        );
    }

    public WeberEnclosure At(Precision precision) =>
        enclosures.GetOrAdd(precision.Bits, _ =>
            QuickEnclosure(precision) ?? distance.Enclose(Members(), precision, Start(precision))
        );

    /// <summary>The point and its cost in radicals, where they are rational or belong to a triangle.</summary>
    public ClosedForm? ClosedFormFor(ExactEvaluation evaluation)
    {
        ClosedForm? form = closedForms.GetOrAdd(evaluation.Precision?.Bits ?? 0, _ =>
            FindClosedForm(evaluation.Precision)
        );
        evaluation.Note(form?.Arguments ?? TieArguments.RationalArithmetic);
        return form;
    }

    private static DoubleInterval Rough(DoubleInterval known, BigInterval? better) =>
        better?.ToInterval() is { } bounds ? known.Intersect(DoubleInterval.Of(bounds)) : known;

    private AxialForm? Axial(Precision? precision) =>
        axialForms.GetOrAdd(precision?.Bits ?? 0, _ =>
            location is null ? null : AxialForm.Of(distance, Members(), Shape, location, precision)
        );

    private RealPoint? ExactSite(ExactEvaluation evaluation) =>
        ClosedFormFor(evaluation)?.Location ?? (location is null ? null : evaluation.InUnknowns(this, location));

    private ClosedForm? FindClosedForm(Precision? precision)
    {
        if (location is null || !isInterior)
            return null;
        if (subset.Count == 3 && distance.IsIsotropic)
            return Triangle.WeberPoint(Members());
        Interval? x = location.X.Bounds(precision),
            y = location.Y.Bounds(precision);
        if (
            RationalGuess.In(x) is { } guessX
            && RationalGuess.In(y) is { } guessY
            && distance.IsWeberPoint(points, subset, new Point(guessX, guessY), new SignLadder(PrecisionBudget.Least))
                == Verdict.Yes
        )
        {
            return FormAt(new Point(guessX, guessY), TieArguments.RationalPoint);
        }

        if (Shape.HasRotation)
            return FormAt(Shape.Centre, TieArguments.RationalPoint);

        return
            x is not null
            && y is not null
            && distance.IsIsotropic
            && Triangle.WeberPointOnLine(Members(), new Point(x.Lower, y.Lower)) is { } site
            ? FormAt(site, TieArguments.SumOfSquareRoots)
            : null;
    }

    private ClosedForm FormAt(RealPoint site, TieArguments arguments) =>
        new(site, distance.Sum(points, subset, site), arguments);

    private WeberEnclosure? QuickEnclosure(Precision precision) =>
        precision.Bits <= PrecisionBudget.FirstStep && WideObjective.Suits(distance, subset)
            ? new WideObjective(points, subset).Enclose(FirstGuess(0).ToDouble(), FirstGuess(1).ToDouble(), precision)
            : null;

    // Each precision starts from the one below, so an enclosure does not depend on what was asked for earlier.
    private (EFloat X, EFloat Y) Start(Precision precision) =>
        precision.Bits <= PrecisionBudget.FirstStep
            ? (FirstGuess(0), FirstGuess(1))
            : At(Precision.Of(1 << BitOperations.Log2((uint)precision.Bits - 1))).Centre;

    private WeightedPoint[] Members() => Array.ConvertAll(subset.Members(), member =>
        {
            Deadline.Check();
            return new WeightedPoint(points.Framed(member), points.Weight(member));
        });

    /// <summary>Bounds on a coordinate in doubles, and the finer ones from a crowd's frame if there are any.</summary>
    private (DoubleInterval Rough, Interval? Finer) Known(int axis, BigInterval? enclosed)
    {
        DoubleInterval around = estimate.IsLocated
            ? DoubleInterval.Around(axis == 0 ? estimate.X : estimate.Y, estimate.Radius)
            : new(-1, 1);
        return estimate.Frame?.Leave(around, axis) is { } finer
            ? (DoubleInterval.Of(finer), finer)
            : (Rough(around, enclosed), null);
    }

    private EFloat FirstGuess(int axis)
    {
        double near = axis == 0 ? estimate.X : estimate.Y;
        return estimate.Frame is { } crowd
            ? BigInterval
                .Of(crowd.Leave(DoubleInterval.Exactly(near), axis).Lower, Precision.Of(PrecisionBudget.FirstStep))
                .Lower
            : EFloat.FromDouble(near);
    }

    private sealed class Coordinate(
        WeberPoint point,
        (DoubleInterval Rough, Interval? Finer) known,
        Func<WeberEnclosure, BigInterval> enclosed,
        Func<RealPoint, Real> axis
    ) : Real(known.Rough)
    {
        internal override Interval? Bounds(Precision? precision) =>
            (precision is null ? known.Finer : null) ?? base.Bounds(precision);

        internal override Surd? Evaluate(ExactEvaluation evaluation) =>
            point.ExactSite(evaluation) is { } site ? evaluation.Value(axis(site)) : null;

        private protected override BigInterval Compute(Precision precision) =>
            enclosed(point.At(precision)).Intersect(BigInterval.Of(Rough, precision));
    }
}

/// <summary>A Weber point and its cost in radicals, with the argument that gave them.</summary>
internal sealed record ClosedForm(RealPoint Location, Real Cost, TieArguments Arguments);

/// <summary>The least cost of a <see cref="WeberPoint"/>. Sums recognise it, to cancel the costs of similar sets.</summary>
internal sealed class WeberCost(WeberPoint point, DoubleInterval rough) : Real(rough)
{
    public WeberPoint Point => point;

    internal override Surd? Evaluate(ExactEvaluation evaluation) =>
        point.ClosedFormFor(evaluation) is { } form ? evaluation.Value(form.Cost) : null;

    private protected override BigInterval Compute(Precision precision) =>
        point.At(precision).Cost.Intersect(BigInterval.Of(Rough, precision));
}
