using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Workbench;

/// <summary>Puts what was typed into a form into each company's latest statement. An answer says nothing of its earlier years.</summary>
internal static class FormAnswers
{
    public static Origin Origin { get; } = new("form");

    /// <summary>Answers to another model's questions are kept by the page, and passed over here.</summary>
    public static StatementBatch Apply(Dictionary<string, Dictionary<string, string>> answers, StatementBatch batch, Schema schema)
    {
        if (answers.Count == 0)
            return batch;

        var (table, origins) = (batch.Table, batch.Origins ?? new());
        foreach (var company in Enumerable.Range(0, batch.Count).GroupBy(batch.CompanyAt).Where(rows => answers.ContainsKey(rows.Key)))
        {
            var row = company.OrderBy(table.PeriodAt).Last();
            foreach (var (name, answer) in answers[company.Key].Where(answer => schema.Has(answer.Key)))
            {
                if (schema.Categories.FirstOrDefault(category => category.Name == name) is { } category)
                    table.SetCategory(row, name, Schema.FindValue(category, answer));
                else
                    table.Column(name)[row] = FigureOf(answer, schema.FindInput(name)!);
                origins[row, name] = Origin;
            }
        }
        return batch with { Origins = origins };
    }

    /// <summary>
    /// Says whose results are not the files' alone, so that a forgotten answer is not taken for data. Null where none is.
    /// </summary>
    public static string? Reminder(PortfolioRequest asked, Language language)
    {
        var companies = string.Join(", ", asked.Answers.Where(company => company.Value.Count > 0).Select(company => company.Key));
        return companies.Length == 0 ? null : language.Say(
            $"Answers typed into the form count for: {companies}.", $"Uwzględniono odpowiedzi wpisane w formularzu dla: {companies}.");
    }

    private static double FigureOf(string answer, InputInfo input)
    {
        var label = input.Label;
        if (input.IsYesNo && YesNo.Parse(answer) is { } holds)
            return holds;
        if (input.IsYesNo || NumberText.Parse(answer.Trim()) is not { IsNumber: true } number || !answer.Any(char.IsAsciiDigit))
            throw new RefusalException($"{label}: '{answer}' is not a number.", $"{label}: „{answer}” nie jest liczbą.");
        if (number is { WithDot: { } one, WithComma: { } other } && one != other)
        {
            throw new RefusalException(
                $"{label}: '{answer}' can be read in two ways. Leave out the mark between thousands, or add a zero to the decimals.",
                $"{label}: „{answer}” można odczytać dwojako. Pomiń separator tysięcy albo dopisz zero do części dziesiętnej.");
        }
        return (number.WithDot ?? number.WithComma)!.Value;
    }
}
