using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>A row's value of a category, as an input of the working.</summary>
internal static class CategoryStep
{
    public static WorkingStep Of(Evaluation evaluation, int row, int position, WorkingPart part)
    {
        var category = evaluation.Plan.Categories[position];
        var label = category.Name == CategoryInfo.Sector ? new("Sector", "Branża") : LocalText.Verbatim(category.Name);
        var name = new ValueName(category.Name, StepKind.Input, label, false, null, null)
        {
            Answers = [LocalText.Verbatim(""), .. category.Values.Select(value => value.Label)],
            AnswerNames = ["", .. category.Values.Select(value => value.Name)],
        };
        if (evaluation.Table.CategoryAt(row, category.Name) is not { } given)
            return new(~position, name, null, StepOrigin.Unknown, null, null, null) { Part = part };

        // A statement may have a value that this model's category lacks.
        var code = evaluation.Table.HasCheckedCategories ? category.CodeOfName(given) : category.CodeOf(given);
        return new(~position, name, code, StepOrigin.Given, null, null, null)
        {
            Part = part,
            Answer = code > 0 ? name.Answers[code] : LocalText.Verbatim(given),
        };
    }
}
