using FinDsl.Compiler.Lowering;

namespace FinDsl.Compiler.Comparison;

/// <summary>A heading that the versions read as different items. Null is none.</summary>
internal sealed record HeadingMove(string Text, string? Was, string? Now)
{
    public bool IsBetweenItems => Was is not null && Now is not null;

    public Sentence Sentence => (Was, Now) switch
    {
        (null, _) => new(
            $"the heading \"{Text}\" is now read as {Now}", $"nagłówek „{Text}” jest teraz czytany jako {Now}", Touches.Reading),
        (_, null) => new(
            $"the heading \"{Text}\" is no longer read as {Was}", $"nagłówek „{Text}” nie jest już czytany jako {Was}", Touches.Reading),
        _ => new(
            $"the heading \"{Text}\" is now read as {Now}, was {Was}",
            $"nagłówek „{Text}” jest teraz czytany jako {Now}, a był jako {Was}",
            Touches.Reading),
    };
}

/// <summary>
/// Finds the headings that are read as something else. Inputs compete for them, so one can lose a heading with no edit of its own: to a
/// new input, to another's new label, or by the order of declarations.
/// </summary>
internal sealed class HeadingMoves(Compilation old, Compilation @new, ILabelMatching matching)
{
    private readonly Vocabulary _before = new(VocabularyLowerer.Lower(old.TopLevel).Plan);
    private readonly Vocabulary _after = new(VocabularyLowerer.Lower(@new.TopLevel).Plan);

    /// <summary>Those that the top level alone accounts for.</summary>
    public IReadOnlyList<HeadingMove> Shared => field ??= Between([], []);

    private IReadOnlyList<HeadingMove> AmongAllModels =>
        field ??= Between([.. old.Compiled.Select(model => model.Info!)], [.. @new.Compiled.Select(model => model.Info!)]);

    /// <summary>In the order in which they are tried. A sector's figure is not declared, and goes by its name.</summary>
    public static List<(string Input, string Text)> HeadingsOf(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models) =>
    [
        .. from input in vocabulary.Inputs.Concat(models.SelectMany(model => model.Inputs))
           where input.Role != InputRole.Benchmark
           group input by input.Name into same
           let first = same.First()
           from text in LabelChanges.TextsOf(first.Label, first.Aliases).Prepend(first.Name)
           select (first.Name, text),
    ];

    /// <summary>The further ones that touch an input of a model, whether it runs alone or with the others.</summary>
    public IEnumerable<HeadingMove> Of(ModelInfo was, ModelInfo now)
    {
        var kept = was.Inputs.Select(input => input.Name).Intersect(now.Inputs.Select(input => input.Name)).ToList<string?>();
        var alone = HasOwnInputs(was, _before) || HasOwnInputs(now, _after) ? Between([was], [now]) : [];
        return alone.Union(AmongAllModels).Except(Shared).Where(move => kept.Contains(move.Was) || kept.Contains(move.Now));
    }

    private static bool HasOwnInputs(ModelInfo model, Vocabulary vocabulary) =>
        model.Inputs.Select(input => input.Name).Except(vocabulary.Inputs.Select(input => input.Name)).Any();

    private List<HeadingMove> Between(IReadOnlyList<ModelInfo> oldModels, IReadOnlyList<ModelInfo> newModels)
    {
        var (before, after) = (HeadingsOf(_before, oldModels), HeadingsOf(_after, newModels));
        if (before.SequenceEqual(after))
            return [];
        var (was, now) = (matching.HeadingReader(_before, oldModels), matching.HeadingReader(_after, newModels));
        return
        [
            .. before.Concat(after).GroupBy(heading => matching.KeyOfHeading(heading.Text), (_, same) => same.First().Text)
                .Select(text => new HeadingMove(text, was(text), now(text))).Where(move => move.Was != move.Now),
        ];
    }
}
