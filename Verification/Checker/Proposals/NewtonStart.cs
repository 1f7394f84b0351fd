namespace LocationGame.Checker;

/// <summary>A few damped Newton steps towards a Weber point, which spare the brackets most of their probes.</summary>
internal static class NewtonStart
{
    private const int MostSamples = 16,
        MostSetbacks = 5;

    /// <summary>The best point reached. No start means the centroid.</summary>
    public static Sample<T> From<T>(WeberObjective<T> objective, (T X, T Y)? start)
        where T : struct, IEnclosure<T>
    {
        var (x, y) = start ?? new WeberDescent<T>(objective).Centroid();
        var at = objective.At(x.Mid, y.Mid);
        var damping = x.Whole(1);
        for (int count = 0, setbacks = 0; count < MostSamples && setbacks < MostSetbacks; count++)
        {
            T tilt = (at.Hxy / at.Hyy).Mid,
                stepX = ((tilt * at.Gy - at.Gx).Mid / ValleyCurvature(at).Mid).Mid,
                stepY = (-at.Gy.Mid / at.Hyy.Mid - tilt * stepX).Mid;
            var isSettled = !(at.SlopeBound.Mid - at.Gx.Width - at.Gy.Width).IsPositive;
            if (isSettled || !(x.Whole(64) - stepX.Square() - stepY.Square()).IsPositive)
                break;
            var next = objective.At((at.X + stepX / damping).Mid, (at.Y + stepY / damping).Mid);
            if ((next.Cost - at.Cost).IsPositive)
                (damping, setbacks) = (damping * x.Whole(3), setbacks + 1);
            else
                (at, damping) = (next, x.Whole(1));
        }
        return at;
    }

    /// <summary>About the second derivative, along x, of the least cost for each x.</summary>
    public static T ValleyCurvature<T>(Sample<T> at)
        where T : struct, IEnclosure<T> => at.Hyy.IsPositive ? at.Hxx - at.Hxy * (at.Hxy / at.Hyy) : at.Hxx;

    /// <summary>Whether a customer is worth the exact test. No dual length is below the size of a component.</summary>
    public static bool MayHold<T>(WeberObjective<T> objective, int index)
        where T : struct, IEnclosure<T>
    {
        var at = objective.AtCustomer(index);
        return !new[] { at.Gx, -at.Gx, at.Gy, -at.Gy }.Any(pull => (pull - objective[index].Demand).IsPositive);
    }
}
