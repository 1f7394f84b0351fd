namespace LocationGame.Checker;

/// <summary>Logic on answers that may be unsettled, which is null. It asks for no more once the result is known.</summary>
internal static class Answers
{
    public static bool? All(IEnumerable<bool?> answers)
    {
        bool? all = true;
        return answers.Any(answer => (all &= answer) == false) ? false : all;
    }

    public static bool? All(params Func<bool?>[] tests) => All(tests.Select(test => test()));

    public static bool? Any<T>(IEnumerable<T> items, Func<T, bool?> holds) => !All(items.Select(item => !holds(item)));
}
