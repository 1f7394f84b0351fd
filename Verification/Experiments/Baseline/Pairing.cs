using LocationGame.Equilibria;

namespace LocationGame.Experiments;

/// <summary>A certified Nash entry and what floating point has in its place; or, with no entry, one that floating point invents.</summary>
internal sealed record Pairing(Equilibrium? Certified, ApproximateEquilibrium[] Floating, bool IsRight)
{
    public string Verdict =>
        Certified is null ? "invented"
        : !IsRight ? (Floating.Length == 0 ? "missed" : "wrong sites")
        : Floating.Any(guess => guess.IsSocialOptimum != (Certified.SocialOptimum == Geometry.Verdict.Yes))
            ? "same sites, wrong optimum"
        : "same";
}
