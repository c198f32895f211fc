using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>How the lists of a model's outputs differ. A change in what one of them computes is said at that value.</summary>
internal static class OutputChanges
{
    public static IEnumerable<Edit> Between(ModelPair model)
    {
        var outputs = model.Outputs;
        var edits =
            from pair in outputs
            let name = (pair.New ?? pair.Old)!.Name
            from sentence in Between(pair.Old, pair.New)
            select new Edit(Listing(model.Old!, pair.Old), Listing(model.New!, pair.New), name, sentence);

        var kept = outputs.Where(pair => pair is { Old: not null, New: not null }).ToList();
        if (kept.Select(pair => pair.Old).SequenceEqual(model.Old!.Bound!.Outputs.Where(old => kept.Exists(pair => pair.Old == old))))
            return edits;
        var order = string.Join(", ", model.New!.Bound!.Outputs.Select(output => output.Name));
        var reordered = new Sentence(
            $"the outputs are now in the order {order}", $"nowa kolejność wielkości wynikowych: {order}", Touches.Structure);
        return edits.Append(new(model.Old.Bound.Syntax, model.New.Bound.Syntax, null, reordered));
    }

    /// <summary>The declaration that reports it, so that one a parent makes is said once.</summary>
    private static OutputSyntax? Listing(CompiledModel model, OutputInfo? output) => model.Lineage.Models
        .SelectMany(one => one.Body.OfType<OutputSyntax>()).LastOrDefault(list => list.Names.Any(name => name.Name.Text == output?.Name));

    private static IEnumerable<Sentence> Between(OutputInfo? old, OutputInfo? @new)
    {
        if (old is null || @new is null)
        {
            yield return old is null
                ? new("is now an output", "jest teraz wielkością wynikową")
                : new("is no longer an output", "nie jest już wielkością wynikową");
            yield break;
        }

        if (old.Name != @new.Name)
            yield return new($"its column in results was {old.Name}", $"kolumna w wynikach nazywała się {old.Name}", Touches.NameInResults);
        var (was, now) = (InWords(old.Kind), InWords(@new.Kind));
        if (ModelMeaning.UnitOf(old) != ModelMeaning.UnitOf(@new))
            yield return new($"the output is now {now}, was {was}", $"wielkość wynikowa to teraz {now}, było: {was}");
        else if (old.Kind != @new.Kind)
            yield return new($"is now shown as {now}, was {was}", $"pokazywane teraz jako {now}, było: {was}", Touches.Wording);
    }

    private static LocalText InWords(FigureKind kind) => kind switch
    {
        FigureKind.Number => new("a number", "liczba"),
        FigureKind.Percent => new("a percentage", "procent"),
        FigureKind.Money => new("an amount", "kwota"),
        FigureKind.YesNo => new("yes or no", "tak lub nie"),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
