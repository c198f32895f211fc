using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

internal enum ChangeKind
{
    /// <summary>A score, zone, signal, status, output, cap, caution or verdict on a norm can differ.</summary>
    Results,
    Rename,

    /// <summary>The same is computed in another way, or nothing uses what changed.</summary>
    Structure,
    Wording,
}

/// <summary>One thing that changed, said at the declaration where it did.</summary>
/// <param name="Kind">What it can alter.</param>
/// <param name="Model">The model that declares it; null at the top level.</param>
/// <param name="Variants">The category values it is limited to, in words; null where it holds for all.</param>
/// <param name="Member">The member's name; null for the score and for the model as a whole.</param>
/// <param name="Text">What happened to it.</param>
/// <param name="Reaches">Every model whose results it can alter.</param>
internal sealed record Change(
    ChangeKind Kind, string? Model, LocalText? Variants, string? Member, LocalText Text, IReadOnlyList<string> Reaches)
{
    /// <summary>For each model that it reaches only through others, the names that lead from that model to the change.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Through { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>Every model in whose results it alters a name.</summary>
    public IReadOnlyList<string> RenamesIn { get; init; } = [];

    public string Subject(Language language) => string.Join(
        ", ",
        new[] { Model, Variants?.In(language), (Member, language) is ("zones", Language.Polish) ? "strefy" : Member }.OfType<string>());

    public override string ToString() => $"{Subject(Language.English)}: {Text}";
}

/// <summary>A sentence with the declarations it is about, by which it is known when it is met again.</summary>
internal readonly record struct Edit(Declaration? Old, Declaration? New, string? Member, Sentence Sentence);

/// <summary>What a difference between two declarations touches. Its kind also depends on what uses the declaration.</summary>
internal enum Touches
{
    Computation,

    /// <summary>Which cells of a table an input or category is read from, or in what unit.</summary>
    Reading,
    Norm,
    Name,

    /// <summary>A name that results carry: that of a model, a variant, a zone, a cap, an output or a caution.</summary>
    NameInResults,
    Structure,
    Wording,
}
