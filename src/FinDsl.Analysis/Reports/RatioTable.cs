using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.Reports;

/// <summary>The top-level ratios against their norms. Being above a norm is not good or bad in itself, so it gets no colour.</summary>
internal sealed class RatioTable(Dossier dossier, Years years, Language language)
{
    public Markup Section()
    {
        string Norm(ScoreTable ratio) => language.Range(Norms.Of(ratio.Model) ?? "").Replace("..", language.Say("to", "do"));
        HtmlColumn<ScoreTable>[] first =
        [
            new(language.Say("Ratio", "Wskaźnik"), ratio => $"{ratio.Model.Title.In(language)}"),
            new(language.Say("Norm", "Norma"), ratio => $"{Norm(ratio)}", "number"),
        ];
        return ReportParts.Folded(
            "ratios",
            language.Say("Ratios against norms", "Wskaźniki na tle norm"),
            language.Say("* The ratio rests on an estimate. – It cannot be computed.", "* Wartość szacunkowa. – Nie można obliczyć."),
            years.Tables(dossier.Ratios.Where(years.HasScore).OrderBy(ratio => Norms.Of(ratio.Model) is null), first, Cell, "number"));
    }

    private Markup Cell(ScoreTable ratio, int row)
    {
        if (ratio.ScoreAt(row) is not { } value)
            return $"<span class=\"faint\" title=\"{language.Lacks(ratio[row])}\">–</span>";
        var figure = Norms.Of(ratio.Model)?.Contains('%') == true ? language.Number(value, "0.0%")
            : Math.Abs(value) is >= 20 and < 1e7 ? language.Number(value, "N1")
            : language.Score(value);
        figure += ratio.StatusAt(row).Mark();
        if (Norms.IsMeaningless(ratio[row]))
            return $"{figure}<small>{language.Say("meaningless: negative equity", "mylący: ujemny kapitał")}</small>";
        return ratio.ZoneAt(row)?.Name switch
        {
            "below" => $"<b>{figure}</b><small>↓ {language.Say("below", "poniżej")}</small>",
            "above" => $"<b>{figure}</b><small>↑ {language.Say("above", "powyżej")}</small>",
            "within" => $"{figure}<small>{language.Say("within", "w normie")}</small>",
            _ => (Markup)$"{figure}",
        };
    }
}
