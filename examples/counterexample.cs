// Run with: dotnet run examples/counterexample.cs
// Outside this checkout, replace the next line with: #:package LocationGame.Formats@0.3.0
#:project ../Formats/LocationGame.Formats.csproj
#:property PublishAot=false

using LocationGame.Equilibria;
using LocationGame.Formats;

// Three customers (x, y, demand) suffice for a Nash equilibrium that is not a social optimum.
var market = Market.Of((1, 2, 1), (2, 2, 2), (2, 1, 2));
Console.WriteLine(market.Solve().ToReport());

// Whether one exact pair is an equilibrium.
Console.WriteLine(market.Check((1, 2), (2, 2)));
