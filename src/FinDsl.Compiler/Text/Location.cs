using System.Text;

namespace FinDsl.Compiler.Text;

/// <summary>A stretch of a file, from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal readonly record struct Location(FinSource Source, int Start, int End)
{
    public string Text => Source.Text.Substring(Start, End - Start);

    public int Line => Source.PositionOf(Start).Line + 1;

    public Location AtStart => this with { End = Start };

    public Location AtEnd => this with { Start = End };

    public Location Through(Location last) => this with { End = last.End };

    /// <summary>The text on one line, without comments, cut short where it is longer than <paramref name="most"/>.</summary>
    public string OneLine(int most = int.MaxValue)
    {
        var line = new StringBuilder();
        var (inString, inComment) = (false, false);
        for (var i = Start; i < End; i++)
        {
            var c = Source.Text[i];
            inComment = inComment ? c is not ('\n' or '\r') : c == '#' && !inString;

            // The last character may be a space that a bracket takes back, so the cut is made before it.
            if (line.Length - 1 > most)
                break;
            if (inString && c == '\\' && i + 1 < End)
            {
                line.Append(c).Append(Source.Text[++i]);
            }
            else if (inString || !(inComment || char.IsWhiteSpace(c)))
            {
                if (c == ')' && !inString && line.Length > 0 && line[line.Length - 1] == ' ')
                    line.Length--;
                line.Append(c);
                inString ^= c == '"';
            }
            else if (line.Length > 0 && line[line.Length - 1] is not (' ' or '('))
            {
                line.Append(' ');
            }
        }
        return line.Length > most ? line.ToString(0, most) + '…' : line.ToString();
    }
}
