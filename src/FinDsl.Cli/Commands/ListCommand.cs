using System.CommandLine;
using FinDsl.Cli.Options;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Commands;

internal sealed class ListCommand : Subcommand
{
    private static readonly Column[] Columns =
        [new("model"), new("title"), new("basis"), new("source"), new("purpose"), new("fingerprint")];

    private readonly ModelOptions _models;
    private readonly OutputOptions _output;

    public ListCommand()
        : base("list", "List the library's models, or your own.", "findsl list", "findsl list --models policies --format csv")
    {
        _models = new(this);
        _output = new(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal);
        var models = _models.Read(arguments, terminal).Models.Select(model => model.Info).ToList();
        if (output.Format is null)
            output.WritePage(page => Write(page, models));
        else
            output.WriteRows(Columns, rows => models.ForEach(model => Write(rows, model, output.Language)));
        return ExitCode.Done;
    }

    private static void Write(RowWriter rows, ModelInfo model, Language language)
    {
        rows.Text(model.Id);
        rows.Text(model.Title.In(language));
        rows.Text(model.Basis.Keyword());
        rows.Text(model.Source?.In(language));
        rows.Text(model.Purpose.Keyword());
        rows.Text(model.Fingerprint);
        rows.EndRow();
    }

    private static void Write(Page page, List<ModelInfo> models)
    {
        GridColumn Column(string english, string polish, Func<ModelInfo, string> cell) =>
            new(page.Say(english, polish), [.. models.Select(model => new Phrase(cell(model)))]);

        var id = Column("Model", "Model", model => model.Id);
        var title = Column("Title", "Nazwa", model => model.Title.In(page.Language)) with { ShrinksTo = 30 };
        var basis = Column("Basis", "Rodzaj", model => page.Language.Word(model.Basis));
        var source = Column("Source", "Źródło", model => model.Source?.In(page.Language) ?? "") with { ShrinksTo = 24 };
        GridColumn[] purpose = models.Exists(model => model.Purpose == Purpose.Check)
            ? [Column("Purpose", "Cel", model => model.Purpose == Purpose.Check ? page.Say("check", "test") : "")]
            : [];
        var fingerprint = Column("Fingerprint", "Odcisk", model => model.Fingerprint);
        Grid full = new([id, title with { ShrinksTo = null }, basis, source, .. purpose, fingerprint]);
        Grid.FirstThatFits(page, full, new([id, title, basis, .. purpose, fingerprint]), new([id, title, basis, .. purpose])).WriteTo(page);
        page.Line();
        page.Paragraph(new(
            page.Say("For a model's formulas and source, run: findsl show ID", "Wzory i źródło modelu: findsl show ID"), Tone.Faint));
    }
}
