// Loads the libraries that notebooks/run builds, and shows their results as tables and figures.
#r "../artifacts/notebooks/Rationals.dll"
#r "../artifacts/notebooks/LocationGame.Geometry.dll"
#r "../artifacts/notebooks/LocationGame.Equilibria.dll"
#r "../artifacts/notebooks/LocationGame.Formats.dll"
#r "../artifacts/notebooks/LocationGame.Checker.dll"
#r "../artifacts/notebooks/LocationGame.Experiments.dll"
#r "../artifacts/notebooks/LocationGame.Raster.dll"

using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using LocationGame.Geometry;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Rationals;

// Some viewers strip SVG even as an image, and prefer it to PNG. So a figure is stored as PNG instead.
static FormattedValue[] Forms(IReadOnlyDictionary<string, string> output) =>
  [
    .. output.Select(form =>
      form.Key == "image/svg+xml"
        ? new("image/png", LocationGame.Raster.Png.Of(form.Value))
        : new FormattedValue(form.Key, form.Value)
    ),
  ];

// The kernel makes one output of a value. So that is the value's last, and the figures before it are sent first.
foreach (Type type in RichDisplay.Types)
{
  string rich = type == typeof(Figure) ? "image/png" : "text/html";
  Formatter.SetPreferredMimeTypesFor(type, rich, "text/plain");
  Formatter.Register(
    type,
    (value, page) => page.Write(RichDisplay.ToOutputs(value)[^1]["text/plain"]),
    "text/plain"
  );
  Formatter.Register(
    type,
    (value, page) =>
    {
      var outputs = RichDisplay.ToOutputs(value);
      var cell = KernelInvocationContext.Current;
      foreach (var output in outputs.SkipLast(1))
        cell.Publish(new DisplayedValueProduced(null, cell.Command, Forms(output)));
      page.Write(Forms(outputs[^1]).First(form => form.MimeType == rich).Value);
    },
    rich
  );
}
