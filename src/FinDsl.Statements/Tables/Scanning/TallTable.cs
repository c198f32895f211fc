namespace FinDsl.Statements.Tables;

/// <summary>
/// Turns the rows under a header of periods into blocks: one for each side where assets and liabilities stand side by side, for each
/// company where a column names them, and for each title that begins another table.
/// </summary>
internal sealed class TallTable(Sheet sheet, PeriodHeader header, List<SheetRow> titles, List<SheetRow> body, Reading reading)
{
    public IEnumerable<SheetBlock> Blocks()
    {
        var rows = sheet.Rows.Separator is null ? FigureColumns.Align(body, header) : body;
        var labelColumns = rows.SelectMany(row => row.Filled.Where(column => row[column].IsWords && reading.Knows(row[column].Text)))
            .Except(header.Columns.Select(column => column.Index)).Order().ToList();
        var (from, warnings) = (0, header.Warnings);
        var sides = header.Columns.GroupBy(column => labelColumns.LastOrDefault(labels => labels < column.Index, -1));
        foreach (var side in sides.Where(side => side.Key >= 0))
        {
            var zone = Enumerable.Range(from, side.First().Index - from).ToList();
            var company = zone.FirstOrDefault(
                column => column != side.Key && !labelColumns.Contains(column) && reading.IsCompany(header.Row[column].Text), -1);
            zone.Remove(company);
            zone.RemoveAll(column => column < side.Key && NamesGroups(column, side.Key, rows));

            foreach (var band in ColumnBands.Of([.. side], CompanyRow(zone, [.. side]), warnings))
            {
                var lines = new TallLines(zone, band.Columns, reading)
                {
                    UnitColumns = UnitColumnsAfter(side.Last().Index),
                    KeepsIds = AnswerRows.AreQuestionnaire(rows, side.Key, reading),
                };
                foreach (var piece in company < 0 ? TallPieces.ByTitle(titles, rows, lines) : TallPieces.ByCompany(titles, rows, company))
                {
                    yield return Turn(piece, lines) with { Band = band.Name, Warnings = warnings };
                    warnings = [];
                }
            }
            from = side.Last().Index + 1;
        }
    }

    /// <summary>Whether a column repeats a line's label, such as "Current assets", beside the several lines under it.</summary>
    private bool NamesGroups(int column, int labels, List<SheetRow> rows) => rows.Zip(rows.Skip(1)).Any(pair =>
        pair.First[column].IsWords && pair.First[column].Text == pair.Second[column].Text && reading.IsItem(pair.First[column].Text)
        && pair.First[labels].IsWords && pair.Second[labels].IsWords && pair.First[labels].Text != pair.Second[labels].Text);

    /// <summary>The columns headed as units that stand after the last of all the periods.</summary>
    private List<int> UnitColumnsAfter(int last) => header.Columns.Exists(column => column.Index > last)
        ? []
        : [.. header.Row.Filled.Where(column => column > last && KeyColumns.IsUnit(header.Row[column].Text))];

    /// <summary>The company of each column, where a row names them.</summary>
    private Func<PeriodColumn, string?> CompanyRow(List<int> zone, List<PeriodColumn> columns)
    {
        var lines = new TallLines(zone, columns, reading);
        var companies = titles.Concat(body).Select(lines.KeyLineOf)
            .FirstOrDefault(line => line is not null && reading.IsCompany(line.Label.Text));
        return column => companies?.Cells[columns.IndexOf(column)].Text;
    }

    private SheetBlock Turn(TallPiece piece, TallLines reader)
    {
        var corner = piece.IsFirst ? reader.CornerOf(header) : "";
        List<string> headings = [.. Titles.LinesOf(piece.Titles), .. Cell.Of(corner).Lines];
        var columns = (header with { Columns = reader.Columns }).Under(headings.Append(sheet.Name ?? "").Where(IsHeading)).Columns;

        var lines = new List<TallLine>();
        if (columns.Exists(column => column.Period is not null))
            lines.Add(new(new(KeyColumns.Period, header.Row.Number), [.. columns.Select(column => Cell.Of(column.Period?.ToString()))]));
        if (piece.Company is not null)
            lines.Add(new(new(KeyColumns.Company, piece.Rows[0].Number), [.. columns.Select(_ => Cell.Of(piece.Company))]));
        lines.AddRange(piece.KeyRows.Select(reader.KeyLineOf).OfType<TallLine>());
        lines.Add(reader.Heading(corner, header.Row.Number));

        var unit = UnitOf(piece, reader);
        foreach (var row in piece.Rows)
        {
            var line = reader.KeyLineOf(row) ?? reader.LineOf(row, Unshifted(row, columns));
            if (line.Label.IsHeading && !reading.Knows(line.Label.Text))
                unit = Unit.Declared(row.Text) ?? unit;
            lines.Add(line with { Label = line.Label with { Unit = unit } });
        }
        TallLines.NameTotals(lines);

        // A unit in a footnote holds for the lines above it.
        var firstUnit = lines.Find(line => line.Label.Unit is not null)?.Label.Unit;
        var labels = lines.ConvertAll(line => line.Label with { Unit = line.Label.Unit ?? firstUnit });
        var turned = columns.Select((column, index) => new SheetRow(column.Index, [.. lines.Select(line => line.Cells[index])]));
        return new(sheet.Name, headings, labels, [.. turned])
        {
            Headings = columns.ToDictionary(
                column => column.Index, column => Cell.Letters(column.Index) + (column.Heading is "" ? "" : $" ({column.Heading})")),
            Corner = corner,
            OtherColumns = header.OtherColumns,
            Separator = sheet.Rows.Separator,
            BrokenLines = piece.Rows.FindAll(row => row.Fault is not null),
        };
    }

    private static bool IsHeading(string line) => !Prose.IsSentence(Folding.Fold(line));

    /// <summary>A table that begins further down has the header's unit, unless its own title states another.</summary>
    private Unit? UnitOf(TallPiece piece, TallLines reader)
    {
        var ofColumns = reader.Columns.Select(column => column.Unit).FirstOrDefault(unit => unit is not null);
        var ofTitles = Unit.InHeading(reader.CornerOf(header)) ?? Titles.UnitOf(titles, sheet.Name);

        // A column's heading may give the currency alone.
        var ofHeader = ofColumns is { Size: 1 } && ofTitles is not null ? ofColumns with { Size = ofTitles.Size } : ofColumns ?? ofTitles;
        return (piece.IsFirst ? null : Titles.UnitOf(piece.Titles, null)) ?? ofHeader;
    }

    /// <summary>
    /// An unquoted separator moves figures into other years' columns. The whole row then stands for each, and is no number.
    /// </summary>
    private Cell[] Unshifted(SheetRow row, List<PeriodColumn> columns) =>
        sheet.Rows.Separator is { } separator && row.Filled.Any(column => column >= header.Row.Cells.Length && row[column].IsNumeric)
            ? [.. columns.Select(_ => Cell.Of(string.Join(separator, row.Cells.Select(cell => cell.Text))))]
            : [.. columns.Select(column => row[column.Index])];
}
