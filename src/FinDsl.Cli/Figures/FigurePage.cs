using FinDsl.Cli.Pages;
using FinDsl.Statements;

namespace FinDsl.Cli.Figures;

/// <summary>Statements for people: each company's items against its periods, with where each was read.</summary>
internal sealed class FigurePage(Page page, StatementBatch batch, Schema schema)
{
    private const int MostCompanies = 5;

    private StatementTable Table => batch.Table;

    public void Write(IReadOnlyList<(string File, IReadOnlyList<UnknownLabel> Labels)> unknown)
    {
        var companies = Enumerable.Range(0, batch.Count)
            .GroupBy(row => Table.CompanyAt(row) ?? batch.Places[row].Text.In(page.Language))
            .ToList();
        foreach (var (index, company) in companies.Take(MostCompanies).Index())
        {
            if (index > 0)
                page.Line();
            WriteCompany(company.Key, [.. company.OrderBy(Table.PeriodAt)]);
        }

        foreach (var (file, labels) in unknown.Where(file => file.Labels.Count > 0))
        {
            page.Heading(page.Say($"Not understood in {file}", $"Nierozpoznane w {file}"));
            foreach (var (text, nearest) in labels)
                page.Paragraph(nearest is null ? text : $"{text} ({page.Say("did you mean", "czy chodzi o")} {nearest}?)", "- ");
        }

        page.Line();
        page.Paragraph(new(FigureText.Rule(batch, Enumerable.Range(0, batch.Count), page.Language), Tone.Faint));
        if (unknown.Any(file => file.Labels.Count > 0))
            Remark("To read a label as an item, add --map \"LABEL=item\".", "Aby wskazać pozycję, dodaj --map \"ETYKIETA=pozycja\".");
        if (companies.Count > MostCompanies)
        {
            var all = page.Language.Number(companies.Count);
            Remark(
                $"These are the first {MostCompanies} of {all} companies. For all, add -o statements.csv.",
                $"To pierwsze {MostCompanies} z {all} firm. Wszystkie: dodaj -o sprawozdania.csv.");
        }
    }

    // A place in a workbook names the sheet after the file.
    private static bool IsIn(Origin origin, string place) => place.StartsWith(origin.File, StringComparison.Ordinal);

    private void Remark(string english, string polish) => page.Paragraph(new(page.Say(english, polish), Tone.Faint));

    private void WriteCompany(string company, int[] rows)
    {
        var name = rows.Select(row => batch.Names?[row]).LastOrDefault(name => name is not null && name != company);
        page.Line(new Phrase(name is null ? company : $"{name}, {company}", Tone.Strong));
        foreach (var category in schema.Categories)
        {
            var row = rows.LastOrDefault(one => Table.CategoryAt(one, category.Name) is not null, -1);
            if (row < 0)
                continue;
            var value = category.Values.First(value => value.Name == Table.CategoryAt(row, category.Name));
            var origin = batch.Origins?[row, category.Name] is { } known ? $"  {Describe(known, withFile: false)}" : "";
            var heading = FigureText.Heading(category, page.Language);
            page.Line($"{heading}: {value.Label.In(page.Language)}", new(origin, Tone.Faint));
        }

        // Each filing gets a grid of its own, since its lines are its own.
        var perGrid = Math.Max(2, (page.Width - 60) / 18);
        foreach (var same in rows.GroupBy(row => batch.Comparatives is null ? null : batch.Places[row].File))
        {
            foreach (var some in same.Chunk(perGrid))
                WriteGrid(some);
        }
    }

    private void WriteGrid(int[] rows)
    {
        var inputs = schema.Inputs.Where(input => rows.Any(row => ValueAt(row, input) is not null)).ToList();
        var origins = inputs.ConvertAll(input => rows.Select(row => batch.Origins?[row, input.Name]).LastOrDefault(one => one is not null));
        var file = batch.Places[rows[0]].File;
        var hasCents = inputs.Any(input => input.IsMoney && rows.Any(row => ValueAt(row, input) % 1 is not (null or 0)));

        var names = new GridColumn(page.Say("Item", "Pozycja"), [.. inputs.Select(input => new Phrase(input.Name))]);
        var labels = new GridColumn("", [.. inputs.Select(input => new Phrase(input.Label.In(page.Language), Tone.Faint))]);
        GridColumn[] periods = [.. rows.Select(row => Values(row, inputs, hasCents ? "N2" : "N0"))];
        var sources = new GridColumn(
            page.Say("Read from", "Źródło"),
            [.. origins.Select(origin => new Phrase(origin is null ? "" : Describe(origin, !IsIn(origin, file)), Tone.Faint))]);
        GridColumn[] right = origins.Exists(origin => origin is not null) ? [.. periods, sources with { ShrinksTo = 16 }] : periods;

        page.Line();
        page.Line(new Phrase(file, Tone.Faint));
        var either = page.Language == Language.Polish ? labels with { Heading = names.Heading, ShrinksTo = 24 } : names;
        Grid.FirstThatFits(page, new([names, labels, .. right.Select(column => column with { ShrinksTo = null })]), new([either, .. right]))
            .WriteTo(page);
    }

    private GridColumn Values(int row, List<InputInfo> inputs, string moneyFormat)
    {
        Phrase Cell(InputInfo input) => FigureText.Of(input, ValueAt(row, input), moneyFormat, page.Language);
        return new(Table.PeriodAt(row).ToString(), [.. inputs.Select(Cell)]) { AlignsRight = true };
    }

    private double? ValueAt(int row, InputInfo input) => FigureText.ValueAt(Table, row, input);

    private string Describe(Origin origin, bool withFile) => withFile || origin.Label is null && origin.Within.English.Length == 0
        ? (origin with { File = Path.GetFileName(origin.File) }).Text.In(page.Language)
        : string.Join(": ", new[] { origin.Within.In(page.Language), origin.Label }.Where(part => !string.IsNullOrEmpty(part)));
}
