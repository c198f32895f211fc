using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Protocol;

/// <summary>Both count from 0. A character is a UTF-16 code unit, as in a string.</summary>
internal sealed record Position(int Line, int Character)
{
    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int OffsetIn(string text)
    {
        var start = 0;
        for (var line = 0; line < Line && start < text.Length; line++)
        {
            var end = EndOfLine(text, start);
            start = Math.Min(text.Length, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }
        return start + Math.Clamp(Character, 0, EndOfLine(text, start) - start);
    }

    private static int EndOfLine(string text, int start)
    {
        var end = text.IndexOfAny(['\r', '\n'], start);
        return end >= 0 ? end : text.Length;
    }
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(Location at)
    {
        var (start, end) = (at.Source.PositionOf(at.Start), at.Source.PositionOf(at.End));
        return new(new(start.Line, start.Column), new(end.Line, end.Column));
    }
}

internal static class Locations
{
    /// <summary>Whether a cursor is in it or at either end.</summary>
    public static bool Touches(this Location at, int offset) => at.Start <= offset && offset <= at.End;

    public static bool Contains(this Location at, Location inner) =>
        at.Source == inner.Source && at.Start <= inner.Start && inner.End <= at.End;
}
