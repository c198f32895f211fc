using FinDsl.Analysis.Scoring;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Lowering;
using FinDsl.Interpretation;

namespace FinDsl.Analysis.Impact;

/// <summary>Two versions and what changed between them.</summary>
internal sealed record Review(ModelVersion Old, ModelVersion New, Difference Difference, bool HasData)
{
    /// <summary>The data is read once, for both versions. Where they declare a name differently, the new one's declaration holds.</summary>
    public ChosenModels ModelsToRead()
    {
        var models = Difference.Models;
        var versions = models.Select(model => model.New?.Info).Concat(models.Select(model => model.Old?.Info)).OfType<ModelInfo>();
        return new(
            [.. versions.Select(version => new InterpretedModel(version))], new(VocabularyLowerer.Lower(New.Compilation.TopLevel).Plan));
    }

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
        if (HasData && Difference.ReadsDifferently)
        {
            yield return new(
                "Labels, aliases, units or categories changed. The data is read once, as the new version declares them, "
                + "so the figures leave out what the old version would have read differently.",
                "Zmieniły się etykiety, aliasy, jednostki lub kategorie. Dane czytane są raz, według nowej wersji, "
                + "więc liczby pomijają to, co stara wersja odczytałaby inaczej.");
        }
    }
}
