namespace FinDsl.Compiler.Comparison;

/// <summary>One difference in words, and what it touches.</summary>
internal sealed record Sentence(LocalText Text, Touches Touches = Touches.Computation)
{
    public Sentence(InEnglish english, InPolish polish, Touches touches = Touches.Computation)
        : this(new LocalText(english, polish), touches)
    {
    }

    /// <summary>Says that a piece of the source was added, removed or replaced; nothing, where it is as it was.</summary>
    public static IEnumerable<Sentence> About(LocalText subject, string? old, string? @new, Touches touches = Touches.Computation) =>
        AboutFact(subject, old is null ? null : LocalText.Verbatim(old), @new is null ? null : LocalText.Verbatim(@new), touches);

    /// <summary>The same of something that we put in words of our own.</summary>
    public static IEnumerable<Sentence> AboutFact(
        LocalText subject, LocalText? old, LocalText? @new, Touches touches = Touches.Computation) =>
        Equals(old, @new) ? []
        : old is null ? [new($"{subject} added: {@new}", $"{subject} – dodano: {@new}", touches)]
        : @new is null ? [new($"{subject} removed: {old}", $"{subject} – usunięto: {old}", touches)]
        : [new($"{subject} changed: {old} → {@new}", $"{subject} – zmiana: {old} → {@new}", touches)];

    /// <summary>Says how a model's text for people changed, in each language in which it did.</summary>
    public static IEnumerable<Sentence> AboutWording(LocalText subject, LocalText? old, LocalText? @new)
    {
        static string? Quoted(string? text) => text is null ? null : $"\"{text}\"";
        static string? Translation(LocalText text) => Quoted(text.Polish == text.English ? null : text.Polish);
        return About(subject, Quoted(old?.English), Quoted(@new?.English), Touches.Wording).Concat(old is null || @new is null
            ? []
            : About(new($"Polish {subject}", $"{subject} po polsku"), Translation(old), Translation(@new), Touches.Wording));
    }

    public static Sentence Presence(bool isAdded, LocalText what, Touches touches) =>
        isAdded ? new($"added: {what}", $"dodano: {what}", touches) : new($"removed: {what}", $"usunięto: {what}", touches);

    /// <summary>Null where there are none.</summary>
    public static string? Quoted(IEnumerable<string> texts) =>
        texts.Any() ? string.Join(", ", texts.Select(text => $"\"{text}\"")) : null;

    public Sentence After(LocalText lead) => new($"{lead}{Text}", $"{lead}{Text}", Touches);
}
