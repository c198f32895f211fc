using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.Reports;

/// <summary>The statements of one company that its report shows, oldest first.</summary>
internal sealed record Years(Dossier Dossier, IReadOnlyList<int> Rows, Language Language)
{
    /// <summary>As many as fit across a sheet of A4.</summary>
    private const int MostColumns = 7;

    public string Span => Rows.Count == 1
        ? Label(Rows[0])
        : Language.Say($"{Label(Rows[0])} to {Label(Rows[^1])}", $"od {Label(Rows[0])} do {Label(Rows[^1])}");

    public string Label(int row) => Dossier.PeriodAt(row) is { IsKnown: true } period ? period.ToString()
        : Rows.Count == 1 ? Language.Say("The statement", "Sprawozdanie")
        : Language.Say("row ", "wiersz ") + Language.Number(Dossier.Batch.Places[row].Row);

    public bool HasScore(ScoreTable results) => Rows.Any(row => results.ScoreAt(row) is not null);

    /// <summary>The periods for which a model's formula gives a score, also where a cap then leaves no result.</summary>
    public IEnumerable<int> Worked(ScoreTable results) => Rows.Where(row => Dossier.Rulings[results].At(row).Score is not null);

    /// <summary>Some of the periods in brackets; nothing where they are all of them.</summary>
    public string Within(IEnumerable<int> rows) =>
        rows.Distinct().ToList() is var some && some.Count < Rows.Count ? $" ({string.Join(", ", some.Select(Label))})" : "";

    /// <summary>A column for each period, in as many tables as that takes. The latest periods come first.</summary>
    public Markup Tables<T>(IEnumerable<T> lines, IReadOnlyList<HtmlColumn<T>> first, Func<T, int, Markup> cell, string style)
    {
        var tables = (Rows.Count + MostColumns - 1) / MostColumns;
        HtmlColumn<T> Column(int row) => new(Label(row), one => cell(one, row), style);
        return Markup.Each(
            Rows.Reverse().Chunk((Rows.Count + tables - 1) / tables),
            rows => HtmlTable.Of(lines, [.. first, .. rows.Select(Column).Reverse()]));
    }
}
