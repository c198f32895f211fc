using FinDsl.Statements;

namespace FinDsl.Cli;

/// <summary>Ends a command with one message and <see cref="ExitCode.NothingDone"/>.</summary>
internal sealed class RefusalException(LocalText text) : Exception(text.English)
{
    public RefusalException(InEnglish english, InPolish polish)
        : this(new LocalText(english, polish))
    {
    }

    /// <summary>For a refusal whose reasons are on standard error already.</summary>
    public static RefusalException Explained => new("", "") { IsExplained = true };

    public LocalText Text => text;

    public bool IsExplained { get; private init; }

    /// <summary>Refuses a name, with the nearest valid one; failing that, with the advice or else all of them.</summary>
    /// <remarks>The Polish of <c>kind</c> is in the genitive, as in "Nie ma modelu".</remarks>
    public static RefusalException Unknown(LocalText kind, string name, IReadOnlyCollection<string> names, LocalText? advice = null)
    {
        var help = Help(name, names, advice);
        return new($"There is no {kind} '{name}'. {help}", $"Nie ma {kind} „{name}”. {help}");
    }

    /// <summary>The same for the value of an option or a category.</summary>
    public static RefusalException UnknownValue(string owner, string value, IReadOnlyCollection<string> values)
    {
        var help = Help(value, values, advice: null);
        return new($"There is no {owner} '{value}'. {help}", $"„{value}” nie jest dozwoloną wartością dla {owner}. {help}");
    }

    /// <summary>Refuses a command line that lacks an argument or an option.</summary>
    public static RefusalException Missing(string name, string example) =>
        new($"{name} is missing. For example: {example}", $"Brakuje {name}. Przykład: {example}");

    private static LocalText Help(string name, IReadOnlyCollection<string> names, LocalText? advice) =>
        Spelling.Nearest(name, names) is { } nearest
            ? new($"Did you mean '{nearest}'?", $"Czy chodzi o „{nearest}”?")
            : advice ?? new($"Use one of: {string.Join(", ", names)}.", $"Do wyboru: {string.Join(", ", names)}.");
}
