using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>What the checks made of one market.</summary>
internal sealed record Judgement(
    StressVerdict Verdict,
    string Reason,
    int OpenQuestions = 0,
    LadderCounts Rungs = default,
    bool BaselineIsWrong = false,
    bool TimedOut = false
);
