using System.IO.Compression;
using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests.Serving;

public class WorkbenchTests : BrowserTest
{
    private const string Models = "[data-action=tab][value=models]";

    /// <summary>Their turnovers are 1.5, 0.25 and 1.1.</summary>
    private const string Firms = "company,sales,total_assets\nAcme,300,200\nBolt,100,400\nCog,110,100\n";

    [BrowserFact]
    public async Task A_methodologist_drops_a_filing_settles_a_table_and_answers_questions_in_Polish()
    {
        await Visit("pl");
        await Drop(Repository.PathOf("samples/filing.xml"));
        await Until(".answer", "Klasa");
        await Screenshot("filing");
        await Press(".ways [value=read]");
        await Until("#figures", "30 740 536,66");

        await Drop(Write("firma.csv", "Firma;Obrót handlowy;Aktywa razem\nMłyn;300;200\n"));
        await Until(".notice", "Nierozpoznane etykiety: 1");
        await Press(".notice button");
        await (await Tab.WaitForSelectorAsync("#settle [name=item]")).TypeAsync("sale\n");
        await Until("#alert", "sale: Nie ma takiej pozycji");
        await Tab.Keyboard.TypeAsync("s");
        await Tab.SelectAsync("#settle [name=unit]", "thousands");
        await Press("#settle .primary");
        await Until("#figures", "300 000,00");
        await Screenshot("read");

        await Tab.SelectAsync("#samples select", "applicants.csv");
        await Press("#samples button");
        await Press("#rows [data-action=company][value='Example Mill']");

        // 25% of 81.2 and of 100, 20% of 84.7 and of 100, and 10% of 100 make 92.2.
        await Until(".answer", "Wysoka (od AAA do A)");
        await Press("#questions summary");
        await Tab.SelectAsync("#answers [name=tax_arrears]", "yes");
        await Press("#answers .primary");
        await Until(".answer", "Zła (CCC i niżej)");
        await Screenshot("questions");
        await Until("#answered", "Example Mill");
        await Press("#answered button");
        await Until(".answer", "Wysoka (od AAA do A)");
    }

    [BrowserFact]
    public async Task A_methodologist_writes_a_model_with_the_editors_help_and_loses_nothing()
    {
        await Visit("pl");
        await Press(Models);
        await Until("#moves", "trade_credit");
        await Press("[data-action=name][value=new]");
        await Tab.Keyboard.TypeAsync("dostawcy\n");
        await Until("#moves", "dostawcy: 400");

        await Retype("current_assets /", "zapasy");
        await Until(".suggest-widget .focused", "inventory");
        await Tab.Keyboard.PressAsync("Tab");
        await Tab.Keyboard.TypeAsync(" * 2,5 /");
        await Tab.WaitForSelectorAsync("#picture.stale");
        await Until("#problems", "2.5");
        await Press("#problems button");
        await Tab.EvaluateExpressionAsync("monaco.editor.getEditors()[0].getAction('editor.action.marker.next').run()");
        await WithControl("Period");
        await Until(".action-widget .focused", "2.5");
        await Screenshot("quick-fix");
        await Tab.Keyboard.PressAsync("Enter");
        await Until("#meaning", "inventory * 2.5");

        await Tab.ReloadAsync();
        await Until("#meaning", "inventory * 2.5");
        Assert.Empty(Directory.GetFiles(PathOf("models")));
        await Press("[data-action=save]");
        await Until("#saved", "Zapisany");
        Assert.Contains("inventory * 2.5 / short_term_liabilities", File.ReadAllText(PathOf("models/dostawcy.fin")));
    }

    [BrowserFact]
    public async Task A_reviewer_sees_whom_an_edit_moves_and_does_not_overwrite_a_colleague()
    {
        var path = Write("models/turnover.fin", Turnover);
        await Visit();
        await Drop(Write("firms.csv", Firms));
        await Until("#rows", "Cog");
        await Press(Models);
        await Until("#moves", "turnover on 3 statements");

        await Retype("total_assets", "total_assets / 1.2");
        await Until("#meaning", "1.2");
        await Until("#moves", "fast → slow: 1");
        Assert.Equal(["Cog"], await Texts("#movers div:first-of-type tbody th"));

        File.WriteAllText(path, Turnover.Replace("Invented", "A colleague"));
        await WithControl("KeyS");
        await Until("#conflict pre", "+   source \"A colleague\"");
        await Press("#conflict button");
        await Until("#meaning", "A colleague");
        Assert.Contains("A colleague", File.ReadAllText(path));

        Tab.Dialog += (_, asked) => asked.Dialog.Accept();
        await Drop(Write("turnover.fin", Turnover.Replace("sales / total_assets", "5 * sales / total_assets")));
        await Until("#moves", "slow → fast: 1");
        await Tab.EvaluateExpressionAsync("monaco.editor.getEditors()[0].focus()");
        await Tab.Keyboard.PressAsync("Escape");
        Assert.Equal("preview", await Tab.EvaluateExpressionAsync<string>("document.activeElement.id"));
    }

    [BrowserFact]
    public async Task The_samples_are_enough_to_see_an_edit_move_companies()
    {
        await Visit();
        await Screenshot("list");
        await Press(Models);
        await Until("#moves", "trade_credit on 400 statements");
        await Retype("< 1.5", "< 1.8");
        await Retype(">= 1.5", ">= 1.8");
        await Until("#meaning", "1.8");

        var (before, edited) = (Repository.PathOf("samples/review/before/policy.fin"), Write("edited.fin", await EditorText()));
        var diff = Run("diff", before, edited, "--data", Repository.PathOf("samples/labelled/companies.csv")).Output;
        var moved = Regex.Matches(diff, @"Another zone: ([1-9]\d*)").Select(count => count.Groups[1].Value).ToList();
        Assert.Equal(2, moved.Count);
        Assert.Equal(moved, await Texts("#moves .tile:first-child b"));
        await Screenshot("workbench");
    }

    [BrowserFact]
    public async Task A_portfolio_is_sorted_filtered_and_downloaded_and_its_names_stay_text()
    {
        const string Hostile = "<img src=x onerror=document.title='run'>";
        Write("models/turnover.fin", Turnover.Replace("\"Fast\"", $"\"{Hostile}\""));
        await Visit();
        await Drop(Write("firms.csv", $"{Firms}{Hostile},9,1\nBlank,,1\nBroken,1x,1\n"));
        await Until(".notice", "Left out: firms.csv, row 7");

        await Press("[data-action=sort][value='score turnover']");
        await Tab.WaitForSelectorAsync("[aria-sort=ascending]");
        await Tab.Keyboard.PressAsync("Enter");
        await Tab.WaitForSelectorAsync("[aria-sort=descending]");
        Assert.Equal([Hostile, "Acme", "Cog", "Bolt", "Blank"], await Texts("#rows [data-action=company]"));

        await Press("#rows [data-action=company]");
        await Until("h1", Hostile);
        await Press(Models);
        await Until("#rules", "Zones");
        Assert.Empty(await Texts("main img"));
        Assert.Equal("FinDsl", await Tab.GetTitleAsync());

        await Press("[data-action=tab][value=companies]");
        await Press(".ways [data-action=company]");
        await (await Tab.WaitForSelectorAsync("#filters [name=search]")).TypeAsync("o");
        await Tab.SelectAsync("#filters [name=signal]", "distress");
        await Until(".paging", "1–1 of 1");
        await Press("[data-action=download]");
        using var workbook = ZipFile.OpenRead(await Downloaded("scores.xlsx"));
        var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd();
        Assert.Equal(2, Regex.Count(sheet, "<row "));
        Assert.Matches(">Bolt<.*>0.25<", sheet);
    }

    [BrowserFact]
    public async Task A_developer_gives_the_page_a_token_and_calls_the_api_from_it()
    {
        await Visit();
        await Tab.EvaluateExpressionAsync("sessionStorage.clear()");
        await Tab.ReloadAsync();
        await (await Tab.WaitForSelectorAsync("#unlocking[open] input")).TypeAsync(Address + "\n");
        await Tab.WaitForSelectorAsync("#rows");
        Write("models/turnover.fin", Turnover);

        var score = await Tab.EvaluateFunctionAsync<double>(
            """
            async (body) => {
              const headers = { Authorization: `Bearer ${sessionStorage.token}` };
              return (await (await fetch("/api/score?model=turnover", { method: "POST", headers, body })).json())[0].score;
            }
            """,
            Firms);

        Assert.Equal(1.5, score);
        Assert.DoesNotContain("token", Tab.Url);
    }
}
