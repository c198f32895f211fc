using FinDsl.Analysis.Html;
using FinDsl.Cli.Figures;
using static FinDsl.Cli.Workbench.Controls;

namespace FinDsl.Cli.Workbench.Companies;

/// <summary>The options of reading, as a form. Each field shows its option's name, since the readers' messages name that.</summary>
internal sealed class SettleForm(PortfolioRequest asked, ReadUpload read, Language language)
{
    private const int MostLabels = 100;

    private readonly (string, string) _fromFile = ("", language.Say("as the file says", "jak w pliku"));

    public Markup Whole()
    {
        var choices = asked.Choices;
        var sectors = read.Schema.FindCategory(CategoryInfo.Sector)?.Values.Select(value => (value.Name, value.Label.In(language))) ?? [];
        (string, string)[] units =
            [("pln", "zł"), ("thousands", Say("thousands of złoty", "tys. zł")), ("millions", Say("millions of złoty", "mln zł"))];
        (string, string)[] marks = [("comma", Say("comma", "przecinek (comma)")), ("dot", Say("dot", "kropka (dot)"))];
        (string, string)[] encodings = [("utf-8", "UTF-8"), ("windows-1250", "Windows-1250"), ("iso-8859-2", "ISO-8859-2")];
        var oneCompany = Say("All the files are of one company, named", "Wszystkie pliki dotyczą jednej firmy o nazwie");
        var standIns = Say("Compare with Poland's sector figures", "Porównuj z danymi branżowymi dla Polski");
        var earlier = Say("List a filing's earlier year too", "Pokaż też rok poprzedni z e-sprawozdania");
        return $"""
            <form id="settle"><h2>{Say("Settle what the files leave open", "Rozstrzygnij, czego pliki nie mówią")}</h2>
            {Choose(Say("Unit of a table's amounts", "Jednostka kwot w tabeli"), "unit", choices.Unit, units, "--unit")}
            {Choose(Say("Sector of every company", "Branża wszystkich firm"), "sector", choices.Sector, sectors, "--sector")}
            {Choose(Say("Decimal mark", "Separator dziesiętny"), "decimalMark", choices.DecimalMark, marks, "--decimal")}
            {Choose(Say("Encoding", "Kodowanie"), "encodingName", choices.EncodingName, encodings, "--encoding")}
            {Field(oneCompany, Text("company", choices.Company), "--company")}
            {Tick("polishFigures", "yes", asked.PolishFigures, standIns, "--benchmarks poland")}
            {Tick("comparatives", "yes", choices.Comparatives, earlier, "--comparatives")}
            {Sheets()}{Labels()}{Submit(Say("Read again", "Odczytaj ponownie"))}</form>
            """;
    }

    private string Say(string english, string polish) => language.Say(english, polish);

    private Markup Choose(string label, string name, string? chosen, IEnumerable<(string, string)> options, string option) =>
        Field(label, Select(name, chosen, options.Prepend(_fromFile)), option);

    private Markup Sheets()
    {
        var sheets = read.Sheets.Union(asked.Choices.Sheets).ToList();
        var ticks = Markup.Each(sheets, sheet => Tick("sheets", sheet, asked.Choices.Sheets.Contains(sheet), sheet));
        var legend = Say("Read only these sheets", "Czytaj tylko te arkusze") + " (--sheet)";
        return Markup.When(sheets.Count > 1 || asked.Choices.Sheets.Count > 0, $"<fieldset><legend>{legend}</legend>{ticks}</fieldset>");
    }

    /// <summary>Those that have been given a meaning, those that were not understood, and a blank pair for one that was misread.</summary>
    private Markup Labels()
    {
        var given = asked.Choices.Map.Select(meaning => (At: meaning.LastIndexOf('='), Text: meaning)).Where(meaning => meaning.At > 0)
            .Select(meaning => (Label: meaning.Text[..meaning.At], Item: meaning.Text[(meaning.At + 1)..], Nearest: (string?)null));
        var unknown = read.UnknownLabels.Select(label => (Label: label.Text, Item: "", label.Nearest));
        var pairs = Markup.Each(given.Concat(unknown.Take(MostLabels)).DistinctBy(pair => pair.Label).Append(("", "", null)), pair => $"""
            <div class="pair"><input name="label" value="{pair.Label}" aria-label="{Say("Label", "Etykieta")}"
             placeholder="{Say("another label", "inna etykieta")}" title="{pair.Label}">
            <input name="item" value="{pair.Item}" list="items" autocomplete="off"
             aria-label="{Say("Item for", "Pozycja dla")} {pair.Label}"
             placeholder="{(pair.Nearest is null ? Say("item", "pozycja") : pair.Nearest + "?")}"></div>
            """);
        (string Name, string Label)[] items =
        [
            ("company", Say("Company", "Firma")),
            ("period", Say("Period", "Okres")),
            .. read.Schema.Inputs.Select(input => (input.Name, input.Label.In(language))),
            .. read.Schema.Categories.Select(category => (category.Name, FigureText.Heading(category, language))),
        ];
        var options = Markup.Each(items, item => $"<option value=\"{item.Name}\">{item.Label}</option>");
        var legend = Say("What a label means", "Co oznacza etykieta") + " (--map)";
        return $"<fieldset><legend>{legend}</legend>{pairs}<datalist id=\"items\">{options}</datalist></fieldset>";
    }
}
