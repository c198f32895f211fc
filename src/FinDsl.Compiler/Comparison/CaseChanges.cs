using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>What there is to say of a case beyond the changes in its members.</summary>
internal static class CaseChanges
{
    public static IEnumerable<Edit> Applicability(ModelPair model, BoundCase old, BoundCase @new) => (old.CanScore, @new.CanScore) switch
    {
        (false, true) =>
            [Of(model, old, @new, new("now gets a score, was not applicable", "dostaje teraz wynik, a model nie miał zastosowania"))],
        (true, false) => [Of(model, old, @new, new("is now not applicable, got a score", "model nie ma już zastosowania, a dawał wynik"))],
        _ => [],
    };

    /// <summary>For results that differ though no declaration accounts for it.</summary>
    public static Edit Unexplained(ModelPair model, BoundCase old, BoundCase @new)
    {
        static string? Formula(BoundCase @case) => @case.Score?.Syntax.Formulas[0]!.At.OneLine();
        var (was, now) = (Formula(old), Formula(@new));
        return Of(model, old, @new, was != now
            ? new($"formula changed: {was} → {now}", $"wzór – zmiana: {was} → {now}")
            : new("what its formulas refer to has changed", "zmieniło się to, do czego odwołują się wzory"));
    }

    /// <summary>For results that are the same but for the column that names the variant.</summary>
    public static IEnumerable<Edit> Variant(ModelPair model, BoundCase old, BoundCase @new)
    {
        Sentence? sentence = (old.Values.Count > 0, @new.Values.Count > 0) switch
        {
            (false, true) =>
                new("is now a variant, with the same scores", "jest teraz wariantem, z tymi samymi wynikami", Touches.NameInResults),
            (true, false) =>
                new("is no longer a variant, with the same scores", "nie jest już wariantem, wyniki te same", Touches.NameInResults),
            _ => null,
        };
        return sentence is null ? [] : [Of(model, old, @new, sentence)];
    }

    private static Edit Of(ModelPair model, BoundCase old, BoundCase @new, Sentence sentence) =>
        new(old.Score?.Syntax ?? (Declaration)(model.Old ?? model.New)!.Bound!.Syntax, @new.Score?.Syntax, null, sentence);
}
