using System.Net;
using System.Text.RegularExpressions;

namespace FinDsl.Cli.Tests.Serving;

/// <summary>What the server draws for the page, where no browser is needed to tell.</summary>
public class PreviewTests : ServerTest
{
    [Fact]
    public async Task Every_library_model_opens_and_is_drawn_with_no_slip()
    {
        foreach (var id in Run("list", "--format", "jsonl").Column("model"))
        {
            var draft = await Json(await Page("open", new { shelf = "library", file = id + ".fin" }));
            var reply = await Json(await Page("preview", new { draft, portfolio = new { upload = "samples/companies.csv" } }));

            Assert.Empty(reply["markers"].AsArray());
            Assert.Contains($"{id} on 400 statements", (string)reply["picture"]);
            Assert.DoesNotMatch("NaN|Infinity", (string)reply["picture"]);
        }
    }

    [Theory]
    [InlineData("15% * equity", "10% * equity", "change in limit")]
    [InlineData("at C when days_past_due > 30", "at D when days_past_due > 10", "to a worse signal")]
    [InlineData("limit, margin, in_default", "limit, in_default", "margin")]
    [InlineData("number in >= 0", "number in 0 .. 10", "lose their score")]
    public async Task An_edit_to_a_whole_policy_shows_its_caps_and_outputs(string written, string typed, string shown)
    {
        var policy = File.ReadAllText(Repository.PathOf("samples/policy/policy.fin"));

        Assert.Contains(shown, await Picture(policy, policy.Replace(written, typed), "samples/applicants.csv"));
    }

    [Fact]
    public async Task An_edit_to_a_shared_ratio_shows_the_other_files_model_that_it_moves()
    {
        Write("models/user.fin", Turnover.Replace("sales / total_assets", "turn"));
        var upload = await Upload("company,sales,total_assets\nAcme,300,200\nBolt,100,400\n");

        var picture = await Picture("ratio turn = sales / total_assets", "ratio turn = sales / total_assets / 2", upload);

        Assert.Contains("aria-label=\"fast → slow: 1\"", picture);
    }

    [Fact]
    public async Task An_edit_to_an_alias_has_the_files_read_again_by_each_version()
    {
        var model = "input staff: number alias \"Załoga\"\n" + Turnover.Replace("sales / total_assets", "staff");
        var upload = await Upload("company,sales,Załoga\nAcme,1,5\n");

        Assert.Contains("aria-label=\"fast → no score: 1\"", await Picture(model, model.Replace("Załoga", "Kadra"), upload));
    }

    [Fact]
    public async Task A_word_is_coloured_by_what_it_is_and_not_by_its_spelling()
    {
        const string Text = "ratio source = abs(roa) # why";
        var draft = new { shelf = "folder", file = "one.fin", text = Text, baseline = "" };

        var words = (await Json(await Page("editor", new { draft, question = "colours" }))).AsArray();

        Assert.Equal(["Keyword", "Name", "Function", "Name", "Comment"], words.Select(word => (string)word["colour"]));
    }

    [Theory]
    [InlineData("1 234,5", "1,234.50")]
    [InlineData("1234.5", "1,234.50")]
    [InlineData("1,234", null)]
    [InlineData("-", null)]
    [InlineData("many", null)]
    public async Task An_answer_goes_into_the_latest_statement_and_a_doubtful_one_is_refused(string typed, string? shown)
    {
        var upload = await Upload("company,period,sales\nAcme,2023,7\nAcme,2022,5\n");
        var portfolio = new { upload, answers = new Dictionary<string, object> { ["Acme"] = new { sales = typed } } };

        var reply = await Page("companies", new { portfolio, models = "", view = "read" });

        if (shown is null)
        {
            Assert.Contains($"'{typed}'", (string)(await Problem(HttpStatusCode.BadRequest, reply))["detail"]);
            return;
        }
        var cells = Regex.Matches((string)await Json(reply), "<td class=\"number\">([^<]*)");
        Assert.Equal(["5.00", shown], cells.Select(cell => cell.Groups[1].Value));
    }

    [Fact]
    public async Task Only_the_latest_uploads_are_held()
    {
        var first = await Upload("company,sales\nAcme,1\n");
        for (var later = 0; later < 4; later++)
            await Upload("company,sales\nBolt,1\n");

        await Problem(HttpStatusCode.Gone, await Page("progress", new { upload = first }));
    }

    private async Task<string> Upload(string table) => (string)await Json(await Post("page/uploads", table));

    private async Task<string> Picture(string baseline, string text, string upload)
    {
        var draft = new { shelf = "folder", file = "edited.fin", text, baseline };
        var reply = await Json(await Page("preview", new { draft, portfolio = new { upload } }));
        return (string)reply["picture"] ?? (string)reply["problems"];
    }
}
