using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// A hash of a <see cref="ModelMeaning"/>. Users store it, so the canonical forms of what a release can compile must keep their spelling.
/// Labels count, since data is read by them; but not the standard ones, to which a release may add.
/// </summary>
internal static class Fingerprint
{
    private const int Digits = 16;

    private static readonly FoldedMatching Matching = new();

    public static string Of(BoundModel model, ModelInfo info, TopLevel topLevel)
    {
        var forms = new CanonicalForms(isHashed: true);
        var meaning = new ModelMeaning(model, new(forms, OwnHeadings, []));
        CanonicalForm Of(BoundCase @case) =>
            forms.Set("case", meaning.Parts(@case, (_, name) => name).Select(part => forms.Of($"{part.Part} {part.Name}", part.Form)));

        var ofBase = Of(model.Cases[0]);
        var variants = model.Cases.Skip(1).SelectMany(@case => @case.Values, (@case, value) => (Value: value, Form: Of(@case)))
            .Where(variant => variant.Form != ofBase).ToList();
        var byVariant = forms.Choice(variants.Count == 0 ? "" : model.VariantCategory!.Name.Text, variants);

        var peersBy = info.UsesPeers ? CategoryIn(topLevel.Scope, CategoryInfo.Sector) : null;
        var labels = info.Categories.Append(peersBy).OfType<CategoryInfo>().Where(category => !IsStandard(category)).Select(Reading);
        var whole = forms.Of(meaning.Header, ofBase, byVariant, forms.Set("labels", labels.Select(reading => forms.Of(reading))));
        return whole.Digest.Substring(0, Digits);
    }

    private static List<string> OwnHeadings(InputSyntax input)
    {
        var (labels, standard) =
            (new LabelChanges(Matching), StandardLibrary.TopLevel.Scope.Find(NameGroup.Value, input.Name.Text)?.Syntax);
        if (ReferenceEquals(standard, input))
            return [];
        var keys = labels.HeadingKeys(input).ToList();
        return standard is InputSyntax same && labels.HeadingKeys(same).SequenceEqual(keys) ? [] : keys;
    }

    private static bool IsStandard(CategoryInfo category) => CategoryIn(StandardLibrary.TopLevel.Scope, category.Name) is { } standard
        && (standard.HasCodesOf(category) || Reading(standard) == Reading(category));

    private static CategoryInfo? CategoryIn(Scope scope, string name) =>
        (scope.Find(NameGroup.Value, name)?.Syntax as CategorySyntax)?.Describe();

    /// <summary>The value that each text gives.</summary>
    private static string Reading(CategoryInfo category)
    {
        string AsMatched(string text) => category.Other is null ? Folding.Plain(text) : text;
        var texts = category.Values.SelectMany(value => value.Texts).Select(text => $"{AsMatched(text)}={category.Find(text)}");
        return string.Join("\n", texts.Distinct().OrderBy(text => text, StringComparer.Ordinal).Prepend(category.Name));
    }
}
