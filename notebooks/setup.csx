// Loads the libraries that notebooks/run builds, and shows their results as tables and figures.
#r "../artifacts/notebooks/Rationals.dll"
#r "../artifacts/notebooks/LocationGame.Geometry.dll"
#r "../artifacts/notebooks/LocationGame.Equilibria.dll"
#r "../artifacts/notebooks/LocationGame.Formats.dll"
#r "../artifacts/notebooks/LocationGame.Checker.dll"
#r "../artifacts/notebooks/LocationGame.Experiments.dll"

using LocationGame.Equilibria;
using LocationGame.Experiments;
using LocationGame.Formats;
using LocationGame.Geometry;
using Microsoft.DotNet.Interactive.Formatting;
using Rationals;

foreach (Type type in RichDisplay.Types)
  Formatter.Register(type, (value, page) => page.Write(RichDisplay.ToHtml(value)), "text/html");
