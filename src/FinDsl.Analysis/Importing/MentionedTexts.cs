using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The texts that a file sets a field against. They are the values of a category for which the dictionary lists none.</summary>
internal static class MentionedTexts
{
    public static IEnumerable<string> Of(string field, ImportDraft draft)
    {
        var elements = draft.Model.Parent!.Descendants().ToList();
        draft.Spend(elements.Count / 10);

        // A derived field of text may pass the field's own text on.
        var carriers = new HashSet<string> { field };
        foreach (var derived in elements.Where(element => element.Name.LocalName == "DerivedField" && element.Text("dataType") == "string"))
        {
            if (derived.Descendants().Any(part => part.Name.LocalName == "FieldRef" && carriers.Contains(part.Text("field") ?? "")))
                carriers.Add(derived.Required("name"));
        }
        return elements.Where(element => carriers.Contains(element.Text("field") ?? element.Text("name") ?? "")).SelectMany(Beside);
    }

    private static IEnumerable<string> Beside(XElement use) => use.Name.LocalName switch
    {
        "SimplePredicate" or "CategoricalPredictor" or "NormDiscrete" => use.Text("value") is { } value ? [value] : [],
        "SimpleSetPredicate" => use.RequiredChild("Array").Items(),
        "FieldColumnPair" => use.Parent!.Rows().Select(row => row.CellOf(use.Required("column"))).OfType<string>(),
        "FieldRef" => use.Ancestors().TakeWhile(outer => outer.Name.LocalName == "Apply")
            .FirstOrDefault(apply => apply.Text("function") is "equal" or "notEqual" or "isIn" or "isNotIn")
            .All("Constant").Select(constant => constant.Value),
        _ => [],
    };
}
