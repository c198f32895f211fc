using FinDsl.Analysis.Headlines;
using FinDsl.Cli.Options;
using FinDsl.Models;

namespace FinDsl.Cli.Api;

/// <summary>The reply of <c>GET /api/models</c>: the columns of <c>findsl list</c>, then what each model takes and gives.</summary>
internal static class ModelList
{
    /// <summary>With no ids: the server's own models, then those of the library that they do not shadow.</summary>
    public static IEnumerable<object> Of(ModelSet? own, IReadOnlyList<string> ids, Language language)
    {
        var models = ids.Count > 0 ? ModelOptions.Choose(own, ids).Models : (own?.AsEnumerable() ?? []).Concat(Library.Models);
        return [.. models.Select(model => model.Info).DistinctBy(model => model.Id).Select(model => Describe(model, language))];
    }

    private static object Describe(ModelInfo model, Language language) => new
    {
        Model = model.Id,
        Title = model.Title.In(language),
        Basis = model.Basis.Keyword(),
        Source = model.Source?.In(language),
        Purpose = model.Purpose.Keyword(),
        model.Fingerprint,
        Origin = model.IsOfLibrary() ? "library" : "folder",
        Inputs = model.Inputs.Select(input =>
            new { input.Name, Label = input.Label.In(language), Kind = input.IsYesNo ? "yes_no" : input.IsMoney ? "money" : "number" }),
        Categories = model.Categories.Select(category => new { category.Name, Values = category.Values.Select(value => value.Name) }),
        Zones = model.Zones.Select(zone => new { zone.Name, Label = zone.Label.In(language), Signal = zone.Signal.Keyword() }),
        Outputs = model.Outputs.Select(output => new { output.Name, Label = output.Label.In(language), Kind = KindOf(output) }),
    };

    private static string KindOf(OutputInfo output) => output.Kind switch
    {
        FigureKind.Number => "number",
        FigureKind.Money => "money",
        FigureKind.Percent => "percent",
        FigureKind.YesNo => "yes_no",
    };
}
