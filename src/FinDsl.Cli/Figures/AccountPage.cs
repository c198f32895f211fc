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
            var passedOver = page.Say("Passed over, ", "Pominięto, ");
            foreach (var (reason, names) in account.PassedOver)
                page.Paragraph(new(passedOver + Problems.PassedOver(reason, names).In(page.Language), Tone.Faint));
            page.Line();
        }
    }

    private static string PeriodsOf(Table table)
    {
        var rows = Enumerable.Range(0, table.Batch?.Count ?? 0);
        var periods = rows.Select(row => table.Batch!.Table.PeriodAt(row)).Distinct().Order().ToList();
        return periods.Count > MostPeriods ? $"{periods[0]} … {periods[^1]} ({periods.Count})" : string.Join(", ", periods);
    }

    private void WriteRead(Account account, List<Table> tables)
    {
        GridColumn Column(string english, string polish, Func<Table, string> cell) =>
            new(page.Say(english, polish), [.. tables.Select(table => new Phrase(cell(table)))]) { ShrinksTo = 16 };
        string SheetsOf(Table table) => table.Block.Sheet is null ? table.Block.Address : string.Join(", ", table.Block.Sheets);

        if (tables.Count == 0)
            return;
        new Grid(
        [
            tables[0].Block.Sheet is null ? Column("From", "Od", SheetsOf) : Column("Sheet", "Arkusz", SheetsOf),
            Column("Role", "Rola", table => Account.RoleOf(table).In(page.Language)),
            Column("Company", "Firma", table => account.Companies.GetValueOrDefault(table, "")),
            Column("Unit", "Jednostka", table => Account.UnitOf(table).In(page.Language)),
            Column("Periods", "Okresy", PeriodsOf),
        ]).WriteTo(page);
    }
}
