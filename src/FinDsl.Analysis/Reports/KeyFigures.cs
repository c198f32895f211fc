using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.Reports;

/// <summary>A company's main amounts and ratios, for its latest year and the one before, and the ratios against its sector.</summary>
internal sealed class KeyFigures(Dossier dossier, Headline headline, Language language)
{
    /// <summary>With shorter labels than the act's.</summary>
    private static readonly OrderedDictionary<string, LocalText> Items = new()
    {
        ["sales"] = new("Sales", "Przychody ze sprzedaży"),
        ["profit_on_sales"] = new("Profit on sales", "Wynik ze sprzedaży"),
        ["net_profit"] = new("Net profit", "Wynik netto"),
        ["operating_cash_flow"] = new("Operating cash flow", "Przepływy operacyjne"),
        ["total_assets"] = new("Assets", "Aktywa"),
        ["equity"] = new("Equity", "Kapitał własny"),
        ["total_liabilities"] = new("Liabilities", "Zobowiązania i rezerwy"),
        ["cash"] = new("Cash", "Środki pieniężne"),
    };

    private static readonly string[] Ratios =
        ["sales_margin", "roa", "equity_ratio", "current_ratio", "quick_ratio", "receivable_days", "inventory_days", "payable_days"];

    /// <summary>The latest first.</summary>
    private readonly int[] _rows = headline.Before is { } before ? [headline.Row, before] : [headline.Row];

    public Markup Section()
    {
        var (amounts, ratios) = (Amounts(), AgainstSector());
        return Markup.When(!amounts.IsEmpty || !ratios.IsEmpty, $"<section id=\"figures\" class=\"halves\">{amounts}{ratios}</section>\n");
    }

    private static Markup Half(string heading, Markup table, string? key = null) =>
        Markup.When(!table.IsEmpty, $"<div><h2>{heading}</h2>{table}<small>{key}</small></div>\n");

    private string Year(int row) => dossier.PeriodAt(row) is { Year: { } year } ? Period.OfYear(year).ToString()
        : dossier.PeriodAt(row) is { IsKnown: true } other ? other.ToString()
        : row == headline.Row ? language.Say("Value", "Wartość")
        : language.Say("Before", "Wcześniej");

    private double? Amount(string item, int row) =>
        headline.Table.FindColumn(item)?[row] is { } amount && double.IsFinite(amount) ? amount : null;

    private Markup Amounts()
    {
        var items = Items.Keys.Where(item => Amount(item, headline.Row) is not null).ToList();
        var isInThousands = items.Exists(item => Math.Abs(Amount(item, headline.Row)!.Value) >= 1e7);
        string Shown(double? amount) => amount is { } known ? language.Number(Math.Round(known / (isInThousands ? 1000 : 1)) + 0.0) : "–";

        // A change from or to a loss has no percentage.
        string Change(string item) => (Amount(item, _rows[0]), Amount(item, _rows[^1])) is ({ } now and >= 0, { } before and > 0)
            ? language.Number(now / before - 1, "+#,0%;-#,0%;0%")
            : "";
        List<TextColumn<string>> columns =
        [
            new(isInThousands ? language.Say("PLN thousand", "tys. zł") : language.Say("PLN", "zł"), item => Items[item].In(language)),
            .. _rows.Select(row => new TextColumn<string>(Year(row), item => Shown(Amount(item, row)))),
            new(language.Say("Change", "Zmiana"), item => _rows.Length > 1 ? Change(item) : ""),
        ];
        return Half(language.Say("Key figures", "Główne kwoty"), HtmlTable.Of(TextTable.Of("", items, columns)));
    }

    private Markup AgainstSector()
    {
        // A user's ratio of the same name may be another thing than the sector's.
        bool IsStandard(ModelInfo ratio) => Models.Library.Models.Vocabulary.Ratios.Any(one => one.Info.Title.Equals(ratio.Title));
        var ratios = Ratios.SelectMany(name => dossier.Ratios.Where(ratio => ratio.Model.Id == name && IsStandard(ratio.Model)))
            .Where(ratio => ratio.ScoreAt(headline.Row) is not null).ToList();
        var usual = ratios.ToDictionary(ratio => ratio, ratio => Usual.Of(headline.Table, headline.Row, ratio.Model.Id)!);
        var hasSector = usual.Values.Any(one => one.Sector is not null);
        string Shown(ScoreTable ratio, double? value) => value is { } known ? HeadlineWording.Figure(language, ratio.Model.Id, known) : "–";

        // One column holds one kind of yardstick.
        string Yardstick(ScoreTable ratio) => Shown(ratio, hasSector && usual[ratio].Sector is null ? null : usual[ratio].Value);
        List<TextColumn<ScoreTable>> columns =
        [
            new("", ratio => ratio.Model.Title.In(language)),
            .. _rows.Select(row =>
                new TextColumn<ScoreTable>(Year(row), ratio => Shown(ratio, ratio.ScoreAt(row)) + ratio.StatusAt(row).Mark())),
            new(hasSector ? language.Say("Sector", "Branża") : language.Say("Sample", "Próba"), Yardstick),
        ];
        var key = hasSector
            ? new HeadlineWording(headline, language).Source(usual.Values.Where(one => one.Sector is not null)) + language.Say(
                " Built-in figures are ratios of sums for firms of ten or more people, so large firms dominate them. "
                    + "They are our own work on data from GUS and HackNation.",
                " Dane wbudowane to ilorazy sum dla firm od dziesięciu osób, więc przeważają w nich duże firmy. "
                    + "Opracowanie własne na podstawie danych GUS i HackNation.")
            : language.Say(
                "With no figures for the sector and year, the median of 5,910 Polish manufacturers of 2000 to 2013 is shown.",
                "Z braku danych dla branży i roku podano medianę 5910 polskich firm produkcyjnych z lat 2000–2013.");
        var estimates = ratios.Any(ratio => _rows.Any(row => ratio.StatusAt(row) == Status.Estimated))
            ? language.Say(" * An estimate.", " * Szacunek.")
            : "";
        return Half(language.Say("Main ratios", "Główne wskaźniki"), HtmlTable.Of(TextTable.Of("", ratios, columns)), key + estimates);
    }
}
