using FinDsl.Compiler.Comparison;

namespace FinDsl.Compiler;

/// <summary>What changed in meaning between two compilations, as <c>findsl diff</c> says it.</summary>
public sealed class ChangeReport
{
    internal ChangeReport(Difference difference)
    {
        ResultsCanDiffer = difference.ResultsCanDiffer;
        AffectedModels = [.. difference.Models.Where(model => model.CanDiffer).Select(model => model.Id)];
        Changes = [.. difference.Changes.Select(change => new ModelChange(change))];
    }

    /// <summary>False only where every statement gets the same results as before, new names aside.</summary>
    public bool ResultsCanDiffer { get; }

    /// <summary>The ids of the models whose results can differ, those that are new or gone included.</summary>
    public IReadOnlyList<string> AffectedModels { get; }

    /// <summary>Every change, said once, at the declaration where it was made.</summary>
    public IReadOnlyList<ModelChange> Changes { get; }
}

/// <summary>One thing that changed between two compilations.</summary>
public sealed class ModelChange
{
    internal ModelChange(Change change)
    {
        Model = change.Model;
        CanAlterResults = change.Kind == ChangeKind.Results;
        Text = LocalText.Of(language => $"{change.Subject(language)}: {change.Text.In(language)}");
    }

    /// <summary>The model that declares what changed; null at the top level.</summary>
    public string? Model { get; }

    /// <summary>False for a change of names, wording or structure alone.</summary>
    public bool CanAlterResults { get; }

    /// <summary>Where it is, and what happened.</summary>
    public LocalText Text { get; }

    /// <summary>The text in English.</summary>
    public override string ToString() => Text.English;
}
