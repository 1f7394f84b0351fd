using System.Text.Json;
using System.Text.Json.Serialization;
using LocationGame.Equilibria;

namespace LocationGame.Explorer;

// What the server sends. Page/types.d.ts declares the same shapes for the page.

/// <summary>A game as the page starts from it or opens it, and how its file was read.</summary>
internal sealed record Opening(GameText Game, string Summary, IReadOnlyList<string> Warnings);

/// <summary>The marks under and over the customers, their legend, and each row's firm as a digit, or a dash for none.</summary>
internal sealed record Picture(string Under, string Over, string Legend, string Suppliers);

internal sealed record EntryFirm(string Site, string Profit, string Serves);

internal sealed record Entry(string Kind, string Cost, EntryFirm[] Firms);

internal sealed record EntryList(
    Entry[] Entries,
    int Chosen,
    int Unlisted,
    string[] Ties,
    Picture Picture,
    string Verdict,
    string? Counting,
    IEnumerable<string> Undecided
);

internal sealed record Standing(double[] At, string Site, string Profit, string Response, string Gain);

internal sealed record Standings(
    string Cost,
    Standing[] Firms,
    string[] Prices,
    bool HasNextMove,
    Picture Picture,
    string Verdict,
    IEnumerable<string> Undecided
);

internal sealed record CheckerVerdict(string Status, string Message);

/// <summary>The JSON of questions and replies. It is generated when compiling, since the native command has no reflection.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Question))]
[JsonSerializable(typeof(Opening))]
[JsonSerializable(typeof(EntryList))]
[JsonSerializable(typeof(Standings))]
[JsonSerializable(typeof(CheckerVerdict))]
[JsonSerializable(typeof(StageProgress))]
internal sealed partial class PageJson : JsonSerializerContext;
