using LocationGame.Checker;
using LocationGame.Equilibria;
using LocationGame.Formats;
using LocationGame.Geometry;

namespace LocationGame.Experiments;

/// <summary>The toolkit's values as HTML, images and text, for a notebook or any other host to show. It depends on no host.</summary>
public static class RichDisplay
{
    private static readonly OrderedDictionary<Type, Func<object, Report>> Layouts = new([
        Layout<Report>(report => report),
        Layout<Figure>(figure => new Report().Picture(() => figure)),
        Layout<Real>(Line),
        Layout<RealPoint>(Line),
        Layout<Point>(point => Line(point)),
        Layout<Site>(Line),
        Layout<Outcome>(Line),
        Layout<Interval>(bounds => bounds.ToReport()),
        Layout<Market>(market => market.ToReport()),
        Layout<MarketFile>(file =>
            file.Market.ToReport().Paragraph(string.Join('\n', file.Warnings.Prepend(file.Summary)))
        ),
        Layout<Game>(game => game.ToReport()),
        Layout<Solution>(solution => solution.ToReport()),
        Layout<Equilibrium>(equilibrium => equilibrium.ToReport()),
        Layout<Variation>(variation => variation.ToReport()),
        Layout<Branch>(Line),
        Layout<Margins>(margins => margins.ToReport()),
        Layout<PlayRun>(run => run.ToReport()),
        Layout<Basins>(basins => basins.ToReport()),
        Layout<StudyReport>(report => report.ToReport()),
        Layout<Grades>(grades => grades.ToReport()),
        Layout<SuiteGrades>(grades => grades.ToReport()),
        Layout<WeberSet>(set => set.ToReport()),
        Layout<PairCheck>(check => check.ToReport()),
        Layout<BestResponse>(response => response.ToReport()),
        Layout<BestResponsePlay>(play => play.ToReport()),
        Layout<CheckResult>(result => result.ToReport()),
        Layout<Theorem>(theorem => theorem.ToReport()),
        Layout<PaperAudit>(audit => audit.ToReport()),
        Layout<StressReport>(report => report.ToReport()),
        Layout<CounterexampleReport>(report => report.ToReport()),
        Layout<BaselineComparison>(comparison => comparison.ToReport()),
    ]);

    /// <summary>The types that <see cref="ToHtml"/> can show, for registering with a host.</summary>
    public static IReadOnlyList<Type> Types => Layouts.Keys;

    /// <summary>The value as a self-contained HTML fragment: a table, a figure, or both.</summary>
    /// <exception cref="ArgumentException">The value is of none of the <see cref="Types"/>.</exception>
    public static string ToHtml(object value) => ReportOf(value).ToHtml();

    /// <summary>
    /// The value as the outputs of a notebook's cell, each by its media types. A figure is an output of its own, as <c>image/svg+xml</c>, since
    /// a viewer that sanitises HTML drops one inside it. What lies between figures is <c>text/html</c>. Each also has <c>text/plain</c>.
    /// </summary>
    /// <exception cref="ArgumentException">The value is of none of the <see cref="Types"/>.</exception>
    public static IReadOnlyList<IReadOnlyDictionary<string, string>> ToOutputs(object value)
    {
        List<Dictionary<string, string>> outputs = [];
        for (Block[] rest = [.. ReportOf(value).Blocks]; rest.Length > 0; )
        {
            Block[] text = [.. rest.TakeWhile(block => block is not Picture)];
            outputs.Add(
                rest[0] is Picture picture && picture.Draw() is var figure
                    ? new() { ["image/svg+xml"] = figure.Svg, ["text/plain"] = $"Figure: {figure.Description}" }
                    : new()
                    {
                        ["text/html"] = Html.Fragment(text),
                        ["text/plain"] = PlainText.Render(text, PlainText.UsualWidth),
                    }
            );
            rest = rest[Math.Max(1, text.Length)..];
        }

        return outputs;
    }

    private static Report ReportOf(object value) =>
        Layouts.FirstOrDefault(layout => layout.Key.IsInstanceOfType(value)).Value is { } report
            ? report(value)
            : throw new ArgumentException($"There is no display for {value?.GetType().Name ?? "null"}.", nameof(value));

    private static KeyValuePair<Type, Func<object, Report>> Layout<T>(Func<T, Report> layout) =>
        new(typeof(T), value => layout((T)value));

    private static Report Line(object value) => new Report().Paragraph($"{value}");
}
