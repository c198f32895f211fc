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

    /// <summary>What holds for all the figures of some rows.</summary>
    public static string Rule(StatementBatch batch, IEnumerable<int> rows, Language language) =>
        batch.Origins?.OtherCurrency(rows) is not null
            ? language.Say(
                "Amounts are in złoty unless their source names a currency, before any derivation. An item that is blank or not listed is "
                    + "unknown.",
                "Kwoty są w złotych, chyba że przy źródle podano walutę, przed wyliczeniami. Pozycja pusta lub niewymieniona jest "
                    + "nieznana.")
            : language.Say(
                "Amounts are in złoty, before any derivation. An item that is blank or not listed is unknown.",
                "Kwoty są w złotych, przed wyliczeniami. Pozycja pusta lub niewymieniona jest nieznana.");

    public static string Heading(CategoryInfo category, Language language) => language.Say(category.Name, category.Name switch
    {
        CategoryInfo.Sector => "Branża",
        LegalForms.Category => "Forma prawna",
        var other => other,
    });
}
