using System.Text;
using FinDsl.Analysis.Sheets;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Sheets;
using FinDsl.Models;

namespace FinDsl.Cli.Tests;

public class LibraryPageTests
{
    private const string Introduction = """
        # The library

        Every model in [models.fin](../models.fin), as `findsl show ID --format markdown` gives it. [The papers](papers.md) lists their
        misprints and the methods that are not public.

        This page is generated. To renew it, run `dotnet test tests/FinDsl.Cli.Tests --filter LibraryPage -e FINDSL_RENEW_DOCS=1`.
        """;

    [Fact]
    public void The_page_of_the_library_is_current()
    {
        var (path, current) = (Repository.PathOf("docs/library.md"), Generate());
        if (Environment.GetEnvironmentVariable("FINDSL_RENEW_DOCS") == "1")
            File.WriteAllText(path, current);

        Assert.True(current == File.ReadAllText(path), "docs/library.md is out of date. Its first lines say how to renew it.");
    }

    private static string Generate()
    {
        var sheets = Library.Models.Select(model => ModelSheet.Find(model.Info.Id)).ToList();
        TableColumn Column(string heading, Func<ModelSheet, Run> cell) => new(heading, [.. sheets.Select(cell)]);
        var index = new TableBlock(
        [
            Column("Model", sheet => Run.Code(sheet.Info.Id)),
            Column("Title", sheet => sheet.Info.Title.English),
            Column("Basis", sheet => sheet.Info.Basis.Spelled()),
            Column("Made for", sheet => MadeFor(sheet)),
        ]);
        using var text = new MemoryStream();
        using (var page = new Page(text, width: 140, colour: false))
        {
            new MarkdownRenderer(page, MarkdownStyle.File with { TitleLevel = 2 })
                .Render([index, .. sheets.SelectMany(new SheetDocument(Language.English).Describe)]);
        }
        return Introduction + "\n\n" + Encoding.UTF8.GetString(text.ToArray());
    }

    private static string MadeFor(ModelSheet sheet)
    {
        var sectors = sheet.BaseApplies ? sheet.FittedOn : sheet.Variants.SelectMany(variant => variant.Values);
        return string.Join(", ", sectors.Select(sector => sector.English));
    }
}
