using FinDsl.Statements;

namespace FinDsl.Cli.Figures;

/// <summary>A figure as it was read, in words for the terminal and the page alike.</summary>
internal static class FigureText
{
    public static double? ValueAt(StatementTable table, int row, InputInfo input) =>
        table.FindColumn(input.Name)?[row] is { } value && !double.IsNaN(value) ? value : null;

    public static string Of(InputInfo input, double? figure, string moneyFormat, Language language) => figure switch
    {
        null => "",
        { } answer when input.IsYesNo => answer == 0 ? language.Say("no", "nie") : language.Say("yes", "tak"),
        { } value => language.Number(value, input.IsMoney ? moneyFormat : PeriodYear.Is(input) ? "0.######" : "#,0.######"),
    };

    public static string Heading(CategoryInfo category, Language language) => language.Say(category.Name, category.Name switch
    {
        CategoryInfo.Sector => "Branża",
        LegalForms.Category => "Forma prawna",
        var other => other,
    });
}
