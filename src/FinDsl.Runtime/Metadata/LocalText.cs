namespace FinDsl;

/// <summary>The languages of titles, labels and notes.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>Polish.</summary>
    Polish,
}

/// <summary>A text for people, in English and Polish.</summary>
public sealed class LocalText : IEquatable<LocalText>
{
    internal LocalText(InEnglish english, InPolish polish)
    {
        English = english.ToString();
        Polish = polish.ToString();
    }

    /// <summary>The English text.</summary>
    public string English { get; }

    /// <summary>The Polish text; the English one where none was written.</summary>
    public string Polish { get; }

    /// <summary>A name, a formula or a user's own words, which are not translated. Never a sentence of ours.</summary>
    internal static LocalText Verbatim(string text) => new(text, text);

    /// <summary>A text from a model, whose author may have left out the Polish.</summary>
    internal static LocalText FromModel(string english, string? polish) => new(english, polish ?? english);

    /// <summary>A text that is put together in the same steps for each language.</summary>
    internal static LocalText Of(Func<Language, string> say) => new(say(Language.English), say(Language.Polish));

    /// <summary>The text in one language.</summary>
    public string In(Language language) => language == Language.Polish ? Polish : English;

    /// <inheritdoc/>
    public bool Equals(LocalText? other) => other is not null && English == other.English && Polish == other.Polish;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LocalText);

    /// <inheritdoc/>
    public override int GetHashCode() => English.GetHashCode();

    /// <summary>The English text.</summary>
    public override string ToString() => English;
}
