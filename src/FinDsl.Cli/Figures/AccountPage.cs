using FinDsl.Cli.Pages;
using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Figures;

/// <summary>For each file of tables, a line for each table that was read, and one for each kind that was passed over.</summary>
internal sealed class AccountPage(Page page)
{
    private const int MostFiles = 5;
    private const int MostTables = 12;
    private const int MostPeriods = 3;

    public void Write(List<Account> accounts)
    {
        // A file that is one list has nothing to choose, and its rows say the rest.
        foreach (var account in accounts.Where(account => account is not { Read: [{ IsList: true }], PassedOver: [] }).Take(MostFiles))
        {
            page.Line(new Phrase(account.File, Tone.Strong));
            WriteRead(account, [.. account.Read.Take(MostTables)]);
            var more = account.Read.Count - MostTables;
            if (more > 0)
                page.Line(new Phrase(page.Say($"And {more} more.", $"I jeszcze {more}."), Tone.Faint));
            foreach (var passedOver in PassedOver(account, page.Language))
                page.Paragraph(new(passedOver, Tone.Faint));
            page.Line();
        }
    }

    /// <summary>What is said of each table that was read: a heading, and the cell under it.</summary>
    public static (string Heading, Func<Table, string> CellOf)[] Columns(Account account, Language language) =>
    [
        (account.Read is [{ Block.Sheet: null }, ..] ? language.Say("From", "Od") : language.Say("Sheet", "Arkusz"), SheetsOf),
        (language.Say("Role", "Rola"), table => Account.RoleOf(table).In(language)),
        (language.Say("Company", "Firma"), table => account.Companies.GetValueOrDefault(table, "")),
        (language.Say("Unit", "Jednostka"), table => Account.UnitOf(table).In(language)),
        (language.Say("Periods", "Okresy"), PeriodsOf),
    ];

    public static IEnumerable<string> PassedOver(Account account, Language language) => account.PassedOver.Select(kind =>
        language.Say("Passed over, ", "Pominięto, ") + Problems.PassedOver(kind.Reason, kind.Names).In(language));

    private static string SheetsOf(Table table) => table.Block.Sheet is null ? table.Block.Address : string.Join(", ", table.Block.Sheets);

    private static string PeriodsOf(Table table)
    {
        var rows = Enumerable.Range(0, table.Batch?.Count ?? 0);
        var periods = rows.Select(row => table.Batch!.Table.PeriodAt(row)).Distinct().Order().ToList();
        return periods.Count > MostPeriods ? $"{periods[0]} … {periods[^1]} ({periods.Count})" : string.Join(", ", periods);
    }

    private void WriteRead(Account account, List<Table> tables)
    {
        var columns = Columns(account, page.Language).Select(column =>
            new GridColumn(column.Heading, [.. tables.Select(table => new Phrase(column.CellOf(table)))]) { ShrinksTo = 16 });
        if (tables.Count > 0)
            new Grid([.. columns]).WriteTo(page);
    }
}
