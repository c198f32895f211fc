using FinDsl.Export;

namespace FinDsl.Cli.Pages;

/// <summary>How text is coloured on a screen. The words must say the same without it.</summary>
internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Good,
    Doubtful,
    Bad,
}

/// <summary>Text that is safe to show: it holds nothing that a terminal would take for a command.</summary>
internal readonly struct Phrase(string text, Tone tone = Tone.Plain)
{
    public string Text { get; } = ScreenText.Printable(text);

    public Tone Tone => tone;

    public static implicit operator Phrase(string text) => new(text);

    public static Tone ToneOf(Signal signal) => signal switch
    {
        Signal.Distress => Tone.Bad,
        Signal.Grey => Tone.Doubtful,
        Signal.Safe => Tone.Good,
        _ => Tone.Plain,
    };
}
