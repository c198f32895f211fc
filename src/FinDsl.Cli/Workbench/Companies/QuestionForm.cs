using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using FinDsl.Analysis.Sectors;
using FinDsl.Cli.Figures;
using FinDsl.Models;
using FinDsl.Statements;
using static FinDsl.Cli.Workbench.Controls;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>
/// What the models ask about a company that a statement does not say: their categories and their own inputs, and any figure that its
/// latest statement lacks.
/// </summary>
internal sealed class QuestionForm(Dossier dossier, Company company, PortfolioRequest asked, Schema schema, Language language)
{
    private readonly Dictionary<string, string> _answers = asked.Answers.GetValueOrDefault(company.Id) ?? [];
    private readonly StatementTable _table = dossier.Batch.Table;
    private readonly int _row = company.Latest;

    public Markup Whole()
    {
        var models = dossier.Results.Select(results => results.Model).ToList();
        var lacking = dossier.Results.SelectMany(results => results.NotesAt(_row))
            .Where(note => note.Kind is NoteKind.Missing or NoteKind.Estimated).Select(note => note.Name).ToHashSet();
        var categories =
            schema.Categories.Where(category => models.Exists(model => model.Categories.Any(one => one.Name == category.Name)));
        var inputs = models.SelectMany(model => model.Inputs).DistinctBy(input => input.Name).Where(input => IsAsked(input, lacking));
        Markup fields = $"{Markup.Each(categories, Question)}{Markup.Each(inputs, Question)}";

        var isOpen = _answers.Count > 0 || dossier.Results.All(results => results.ScoreAt(_row) is null);
        var period = dossier.PeriodAt(_row) is { IsKnown: true } known ? $" ({known})" : "";
        var rule = language.Say(
            $"An answer counts for this company's latest statement{period}, and wins over the file. A blank is never taken for no or zero.",
            $"Odpowiedź dotyczy ostatniego sprawozdania firmy{period} i ma pierwszeństwo przed plikiem. Puste pole to nie zero.");
        return Markup.When(!fields.IsEmpty, $"""
            <details id="questions"{Markup.When(isOpen, $" open")}>
            <summary>{language.Say("Answer the models' questions", "Odpowiedz na pytania modeli")}</summary>
            <form id="answers" data-company="{company.Id}"><p class="faint">{rule}</p><div class="fields">{fields}</div>
            {Submit(language.Say("Score with these answers", "Oceń z tymi odpowiedziami"))}</form></details>
            """);
    }

    private bool IsAsked(InputInfo input, HashSet<string> lacking)
    {
        if (_answers.ContainsKey(input.Name))
            return true;
        if (input.Role == InputRole.Benchmark || StandIns.RatioOf(input.Name) is not null || PeriodYear.Is(input))
            return false;
        var isStandard = Library.Models.Vocabulary.Inputs.Any(standard => standard.Name == input.Name);
        return !isStandard || input.IsYesNo || (lacking.Contains(input.Name) && FigureText.ValueAt(_table, _row, input) is null);
    }

    /// <summary>What holds while the field is blank.</summary>
    private string Blank(string name, string? inFile) =>
        _answers.ContainsKey(name) ? language.Say("no answer", "bez odpowiedzi")
        : string.IsNullOrEmpty(inFile) ? language.Say("unknown", "nie wiadomo")
        : language.Say($"in the file: {inFile}", $"w pliku: {inFile}");

    private Markup Question(CategoryInfo category)
    {
        var inFile = category.Values.FirstOrDefault(value => value.Name == _table.CategoryAt(_row, category.Name))?.Label.In(language);
        var options = category.Values.Select(value => (value.Name, value.Label.In(language))).Prepend(("", Blank(category.Name, inFile)));
        return Field(FigureText.Heading(category, language), Select(category.Name, _answers.GetValueOrDefault(category.Name), options));
    }

    private Markup Question(InputInfo input)
    {
        var blank = Blank(input.Name, FigureText.Of(input, FigureText.ValueAt(_table, _row, input), "#,0.##", language));
        var answer = _answers.GetValueOrDefault(input.Name);
        var control = input.IsYesNo
            ? Select(input.Name, answer, [("", blank), ("yes", language.Say("yes", "tak")), ("no", language.Say("no", "nie"))])
            : Text(input.Name, answer, blank);
        return Field(input.Label.In(language) + (input.IsMoney ? ", zł" : ""), control);
    }
}
