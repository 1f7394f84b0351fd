namespace LocationGame.Checker;

/// <summary>
/// What a firm that moves has to beat at each customer, over some sites of its rivals. A price is the distance from
/// which the mover's cost would equal it. For a customer of its own, that is the cost of the cheapest rival. For any
/// other, it is the cost of that customer's firm.
/// </summary>
internal abstract class Prices
{
    /// <summary>
    /// If some rivals are on segments, the prices at each choice of ends, under which the bound is concave along those.
    /// </summary>
    public virtual Prices[] Corners => [];

    /// <summary>The size of the rivals' coordinates, to which the prices' errors are relative.</summary>
    public virtual double Magnitude => 0;

    /// <summary>Whether doubles hold the prices, far from overflow. Otherwise <see cref="Fill"/> proves nothing.</summary>
    public virtual bool AreFinite => true;

    /// <summary>
    /// Writes bounds on the prices of some customers, and for each 0 if it is the mover's own, or another number if not.
    /// </summary>
    public abstract void Fill(Columns customers, double[] low, double[] high, double[] owners);

    /// <summary>
    /// The sign of the mover's cost less the price, from the x of one customer and the y of another. It is null unless
    /// it is proved, and the same for all these sites of the rivals.
    /// </summary>
    public abstract int? Compare(int customer, (int X, int Y) site);

    /// <summary>The two halves of the longest piece of a rival's segment, if that is longer than so much.</summary>
    public virtual Prices[]? Halves(double longerThan) => null;
}
