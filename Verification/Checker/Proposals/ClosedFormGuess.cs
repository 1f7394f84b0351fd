namespace LocationGame.Checker;

/// <summary>A guess that a Weber point is Rational + Direction·√Radicand.</summary>
internal sealed record ClosedFormGuess(Place Rational, Place Direction, Fraction Radicand)
{
    /// <summary>
    /// Guesses for the Weber point in a box, of four customers or more that are not collinear. With no customers, the
    /// only guess is the rational one, which suits any norm.
    /// </summary>
    public static IEnumerable<ClosedFormGuess> For(
        Customer[] customers,
        BigInterval x,
        BigInterval y,
        CancellationToken token
    )
    {
        if (RationalGuess.In(x, token) is { } rationalX && RationalGuess.In(y, token) is { } rationalY)
            yield return new(new Place(rationalX, rationalY), new Place(0, 0), 1);

        // A line that holds all customers but two holds two of the first four.
        for (var a = 0; a < 4 && customers.Length > 0; a++)
        {
            for (var b = a + 1; b < 4; b++)
            {
                if (OnLine(customers, customers[a].At, customers[b].At - customers[a].At, x, y, token) is { } guess)
                    yield return guess;
            }
        }
    }

    // If the line holds the Weber point too, its customers pull as one. So three pulls form a triangle, which fixes the
    // direction to each of the two others.
    private static ClosedFormGuess? OnLine(
        Customer[] customers,
        Place start,
        Place along,
        BigInterval x,
        BigInterval y,
        CancellationToken token
    )
    {
        BigInterval Enclose(Fraction value) => BigInterval.Of(value, x.Bits);
        BigInterval dx = Enclose(along.X),
            dy = Enclose(along.Y);
        if (((x - Enclose(start.X)) * dy - (y - Enclose(start.Y)) * dx).Sign is not null)
            return null;

        List<Customer> others = [];
        Fraction pull = 0;
        foreach (var customer in customers.TakeWhile(_ => others.Count <= 2))
        {
            token.ThrowIfCancellationRequested();
            if (along.Cross(customer.At - start).Sign != 0)
                others.Add(customer);
            else if (((x - Enclose(customer.At.X)) * dx + (y - Enclose(customer.At.Y)) * dy).Sign is { } side)
                pull += side * customer.Demand;
            else
                return null;
        }
        if (others is not [var (at, q), var (_, r)] || Triangle.Heron(pull, q, r) is not { Sign: > 0 } heron)
            return null;
        var (offset, squaredLength) = (at - start, along.Dot(along));
        var slide = offset.Cross(along).Abs() * (r * r - q * q - pull * pull) * pull.Sign / heron;
        return new(start + offset.Dot(along) / squaredLength * along, slide / squaredLength * along, heron);
    }
}
