using LocationGame.Geometry;

namespace LocationGame.Equilibria;

/// <summary>The questions that one conclusion rests on. It asks the ladder, and remembers those left open.</summary>
internal sealed class OpenQuestions(SignLadder ladder)
{
    private readonly List<string> open = [];

    public SignLadder Ladder => ladder;

    public IReadOnlyList<string> Open => open;

    /// <summary>The sign of left − right, where <paramref name="equality"/> says what a zero would mean.</summary>
    public Sign Compare(Real left, Real right, Func<string> equality)
    {
        Sign sign = ladder.Compare(left, right, equality);
        if (sign == Sign.Undecided)
            Leave(equality());
        return sign;
    }

    public void Leave(string statement) => open.Add($"whether {statement}");

    /// <summary>Drops the later questions, once a conclusion has been reached that does not depend on them.</summary>
    public void ForgetSince(int count) => open.RemoveRange(count, open.Count - count);
}
