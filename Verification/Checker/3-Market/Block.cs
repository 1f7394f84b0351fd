namespace LocationGame.Checker;

/// <summary>A closed rectangle whose edges are lines of the grid, given by their numbers in rising order.</summary>
internal readonly record struct Block(int Left, int Right, int Bottom, int Top)
{
    /// <summary>Whether no line passes strictly between its edges.</summary>
    public bool IsCell => Right - Left <= 1 && Top - Bottom <= 1;

    /// <summary>Counter-clockwise, with repeats if it is flat.</summary>
    public (int Column, int Row)[] Corners => [(Left, Bottom), (Right, Bottom), (Right, Top), (Left, Top)];

    /// <summary>The two parts of a block that is no cell.</summary>
    public Block[] Halves =>
        Right - Left >= Top - Bottom
            ? Split(alongX: true, (Left + Right) / 2)
            : Split(alongX: false, (Bottom + Top) / 2);

    public bool IsCrossedBy(bool alongX, int line) =>
        alongX ? Left < line && line < Right : Bottom < line && line < Top;

    /// <summary>The lower part and the upper.</summary>
    public Block[] Split(bool alongX, int line) =>
        alongX
            ? [this with { Right = line }, this with { Left = line }]
            : [this with { Top = line }, this with { Bottom = line }];
}
