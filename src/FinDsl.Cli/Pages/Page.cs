namespace FinDsl.Cli.Pages;

/// <summary>Text for people, written line by line.</summary>
internal sealed class Page(Stream stream, int width, bool colour, Language language = Language.English) : IDisposable
{
    private const int Narrowest = 40;

    // The default encoding would throw on half a surrogate pair, which cutting a user's text short can leave.
    private readonly StreamWriter _writer = new(stream, new System.Text.UTF8Encoding(false), leaveOpen: true);

    public int Width => Math.Max(width, Narrowest);

    public Language Language => language;

    public string Say(InEnglish english, InPolish polish) => language.Say(english, polish);

    /// <summary>One line, however long.</summary>
    public void Line(params ReadOnlySpan<Phrase> phrases)
    {
        while (phrases is [.. var rest, var last] && string.IsNullOrWhiteSpace(last.Text))
            phrases = rest;
        for (var i = 0; i < phrases.Length; i++)
        {
            var text = i == phrases.Length - 1 ? phrases[i].Text.TrimEnd() : phrases[i].Text;
            _writer.Write(colour && text.Length > 0 && Code(phrases[i].Tone) is { } code ? $"\e[{code}m{text}\e[0m" : text);
        }
        _writer.Write('\n');
    }

    /// <summary>A blank line and a title.</summary>
    public void Heading(string text)
    {
        Line();
        Paragraph(new(text, Tone.Strong));
    }

    /// <summary>Text wrapped to the page, after a lead such as a bullet, under which its further lines are indented.</summary>
    public void Paragraph(Phrase phrase, string lead = "")
    {
        var (rest, room) = (phrase.Text, Math.Max(Width - lead.Length, Narrowest / 2));
        for (; rest.Length > room; lead = new(' ', lead.Length))
        {
            var end = rest.LastIndexOf(' ', room) is > 0 and var space ? space : room;
            Line(lead, new(rest[..end], phrase.Tone));
            rest = rest[end..].TrimStart(' ');
        }
        Line(lead, new(rest, phrase.Tone));
    }

    public void Dispose() => _writer.Dispose();

    private static string? Code(Tone tone) => tone switch
    {
        Tone.Strong => "1",
        Tone.Faint => "2",
        Tone.Good => "32",
        Tone.Doubtful => "33",
        Tone.Bad => "31",
        _ => null,
    };
}
