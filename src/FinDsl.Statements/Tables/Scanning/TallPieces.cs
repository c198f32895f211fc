namespace FinDsl.Statements.Tables;

/// <summary>One of the tables that share a header of periods.</summary>
/// <param name="Titles">The rows that say what it is.</param>
/// <param name="Rows">Its lines.</param>
internal sealed record TallPiece(List<SheetRow> Titles, List<SheetRow> Rows)
{
    /// <summary>Whether the header's own titles and corner speak of it.</summary>
    public bool IsFirst { get; init; } = true;

    /// <summary>The rows over it that may give its company, sector or the like.</summary>
    public List<SheetRow> KeyRows { get; init; } = Titles;

    public string? Company { get; init; }
}

/// <summary>Cuts the rows under one header into tables.</summary>
internal static class TallPieces
{
    /// <summary>
    /// A column of companies names each in every row, or only in its first. A unit over them all, or in a footnote, is each one's.
    /// </summary>
    public static IEnumerable<TallPiece> ByCompany(List<SheetRow> titles, List<SheetRow> rows, int column)
    {
        static bool IsUnitAlone(SheetRow row) => row.Filled.Count() == 1 && Unit.Declared(row.Text) is not null;
        var over = rows.TakeWhile(row => row[column].IsBlank || IsUnitAlone(row)).Where(IsUnitAlone).ToList();
        var under = rows[(rows.FindLastIndex(row => row.HasFigures) + 1)..].FindAll(IsUnitAlone);

        var (company, named) = (default(string), new List<(string? Company, SheetRow Row)>());
        foreach (var row in rows.Where(row => !over.Contains(row) && !under.Contains(row)))
        {
            company = row[column].IsBlank ? company : row[column].Text;
            named.Add((company, row));
        }
        return named.GroupBy(line => line.Company, line => line.Row)
            .Select(same => new TallPiece(titles, [.. over, .. same, .. under]) { Company = same.Key });
    }

    /// <summary>A table ends at a title that names a statement, a note, a forecast or a company, and at a header of other things.</summary>
    public static IEnumerable<TallPiece> ByTitle(List<SheetRow> titles, List<SheetRow> rows, TallLines reader)
    {
        var piece = new TallPiece([.. titles], []);
        var hasFigures = false;
        foreach (var row in rows)
        {
            if (!Begins(row, reader, hasFigures))
            {
                piece.Rows.Add(row);
                hasFigures |= reader.HasFigures(row);
                continue;
            }

            if (hasFigures)
            {
                yield return piece;
                var inherited = piece.KeyRows.Concat(piece.Rows).Where(key => reader.KeyLineOf(key) is not null);
                piece = new([], []) { IsFirst = false, KeyRows = reader.NamesCompany(row) ? [] : [.. inherited] };
                hasFigures = false;
            }
            piece.Titles.Add(row);
            if (piece.KeyRows != piece.Titles)
                piece.KeyRows.Add(row);
        }
        if (hasFigures || piece.IsFirst)
            yield return piece;
    }

    private static bool Begins(SheetRow row, TallLines reader, bool isAfterFigures) =>
        !reader.HasFigures(row) && row.Fault is null && (isAfterFigures
            ? reader.NamesCompany(row) || reader.IsOtherHeader(row) || reader.TextsOf(row).Any(TitleLine.BeginsTable)
            : reader.KeyLineOf(row) is null && reader.TextsOf(row).Any(TitleLine.BeginsTable));
}
