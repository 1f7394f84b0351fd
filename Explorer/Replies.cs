using System.Text.Json;
using System.Text.Json.Serialization;
using LocationGame.Equilibria;
using LocationGame.Formats;

namespace LocationGame.Explorer;

// What the server sends. Page/types.d.ts declares the same shapes for the page.

/// <summary>A game to open, and where it is from.</summary>
internal sealed record Opening(GameText Game, string Title, string Summary, IReadOnlyList<string> Warnings);

/// <summary>The first game, the choices that read it if its file can be read again, and the examples.</summary>
internal sealed record Start(Opening Opening, ReadOptions? Choices, Opening[] Examples);

/// <summary>A file's market or its refusal, and its first rows. Roles are the columns of x, y, demand and name, where they are settled.</summary>
internal sealed record FileReading(
    Opening? Opening,
    string? Refusal,
    string[] Sheets,
    string[] Titles,
    int?[] Roles,
    PreviewRow[] Rows
);

internal sealed record PreviewRow(int? Line, string[] Cells, bool IsSkipped = false, bool IsAtFault = false);

/// <summary>A line of a legend, with its mark as SVG.</summary>
internal sealed record Key(string Text, string Mark);

/// <summary>Text at a pixel.</summary>
internal sealed record Caption(double X, double Y, string Text);

/// <summary>The marks under and over the customers, the rectangles that labels must avoid, and the firms' labels.</summary>
internal sealed record Picture(string Under, string Over, Key[] Keys, double[][] Taken, Caption[] Captions);

internal sealed record MapAxes(Picture Picture, Caption[] Across, Caption[] Up);

internal sealed record EntryFirm(string Site, string Profit, string Serves);

internal sealed record Entry(bool IsNash, string Kind, string Cost, EntryFirm[] Firms);

/// <summary>Suppliers has each row's firm as a digit, or a dash for none.</summary>
internal sealed record EntryList(
    Entry[] Entries,
    int Chosen,
    int Unlisted,
    string[] Ties,
    string? Counting,
    Picture? Picture,
    string Suppliers,
    string Verdict,
    string[] Undecided
);

internal sealed record Standing(string Site, string Profit, string Response, string Gain);

internal sealed record Standings(
    string Cost,
    Standing[] Firms,
    string[] Prices,
    bool HasNextMove,
    bool IsNash,
    Picture? Picture,
    string Suppliers,
    string Verdict,
    string[] Undecided
);

internal sealed record NextMove(int Firm, Place Site);

/// <summary>What follows an answer: an entry's closest deviation, or the index of the entry that the firms stand in.</summary>
internal sealed record Sequel(string Text, Picture? Picture = null, int? Entry = null);

/// <summary>A chart, its size, the pixels of the least and greatest cost, and those of an excess of 0 and of 1 if it shows excesses.</summary>
internal sealed record Diagram(string Svg, double[] Size, double[] Across, double[]? Up, Key[] Keys);

internal sealed record BranchList(
    Diagram? Diagram,
    string To,
    string[][] Thresholds,
    string Verdict,
    string[] Undecided
);

internal sealed record CheckerVerdict(string Status, string Message);

/// <summary>A file's text or bytes, and what its owner should know.</summary>
internal sealed record Download(string? Text, byte[]? Bytes = null, string Note = "");

internal sealed record Fault(string Message, string? Field);

/// <summary>The JSON of questions and replies. It is generated when compiling, since the native command has no reflection.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Question))]
[JsonSerializable(typeof(MapQuestion))]
[JsonSerializable(typeof(Start))]
[JsonSerializable(typeof(FileReading))]
[JsonSerializable(typeof(MapAxes))]
[JsonSerializable(typeof(EntryList))]
[JsonSerializable(typeof(Standings))]
[JsonSerializable(typeof(NextMove))]
[JsonSerializable(typeof(Sequel))]
[JsonSerializable(typeof(BranchList))]
[JsonSerializable(typeof(CheckerVerdict))]
[JsonSerializable(typeof(Download))]
[JsonSerializable(typeof(Fault))]
[JsonSerializable(typeof(StageProgress))]
internal sealed partial class PageJson : JsonSerializerContext;
