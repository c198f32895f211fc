using FinDsl.Analysis.Scoring;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Lowering;
using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Impact;

/// <summary>Two versions and what changed between them.</summary>
internal sealed record Review(ModelVersion Old, ModelVersion New, Difference Difference, bool HasData)
{
    /// <summary>For reading the data once, where both versions read it alike.</summary>
    public ChosenModels ModelsToRead()
    {
        var models = Difference.Models;
        var versions = models.Select(model => model.New?.Info).Concat(models.Select(model => model.Old?.Info)).OfType<ModelInfo>();
        return new(
            [.. versions.Select(version => new InterpretedModel(version))], new(VocabularyLowerer.Lower(New.Compilation.TopLevel).Plan));
    }

    public ChosenModels OldModelsToRead() => OwnModelsToRead(Old, model => model.Old?.Info);

    public ChosenModels NewModelsToRead() => OwnModelsToRead(New, model => model.New?.Info);

    public IEnumerable<LocalText> Warnings()
    {
        foreach (var version in new[] { Old, New })
        {
            if (version.Failures is not [var first, ..] failures)
                continue;
            var (place, message) = (DiagnosticWording.PlaceOf(first), first.Text);
            var others = failures.Count == 1 ? null : new LocalText(
                $" findsl check lists all {failures.Count} failures.", $" Wszystkie błędy ({failures.Count}) pokaże findsl check.");
            yield return new(
                $"The examples of {version.Name} fail, so it will not build as it is. {place}: {message}{others}",
                $"Przykłady w {version.Name} nie przechodzą, więc ta wersja się nie zbuduje. {place}: {message}{others}");
        }
    }

    /// <summary>What only the other version declares is known by its bare name, so that an option may give it.</summary>
    private ChosenModels OwnModelsToRead(ModelVersion version, Func<ModelPair, ModelInfo?> infoOf)
    {
        IModel[] models = [.. Difference.Models.Select(infoOf).OfType<ModelInfo>().Select(model => new InterpretedModel(model))];
        var (plan, both) = (VocabularyLowerer.Lower(version.Compilation.TopLevel).Plan, ModelsToRead());
        var (own, all) = (new Schema(new(plan), models), new Schema(both.Vocabulary, both.Models));
        var bare = all.Inputs.Where(input => !own.Has(input.Name))
            .Select(input =>
                new InputInfo(input.Name, LocalText.Verbatim(input.Name), input.IsMoney, [], input.Role) { IsYesNo = input.IsYesNo });
        return new(models, new(plan with
        {
            Inputs = [.. own.Inputs, .. bare],
            Categories = [.. plan.Categories, .. all.Categories.Where(category => !own.Has(category.Name))],
        }));
    }
}
