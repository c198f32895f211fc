using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace FinDsl.Cli.Tests.Serving;

public class SavingTests : ServerTest
{
    private string[] Files => [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Select(Path.GetFileName)];

    [Theory]
    [InlineData("../outside.fin")]
    [InlineData("..\\outside.fin")]
    [InlineData("/outside.fin")]
    [InlineData("C:outside.fin")]
    [InlineData("notes.txt")]
    [InlineData("a.fin:stream.fin")]
    [InlineData(".hidden.fin")]
    [InlineData("nul.fin")]
    [InlineData("absent/a.fin")]
    [InlineData("")]
    public async Task Only_a_fin_file_inside_the_folder_is_written(string file)
    {
        await Problem(HttpStatusCode.BadRequest, await Save(file, Turnover));

        Assert.Empty(Files);
    }

    [UnixFact]
    public async Task A_link_does_not_lead_out_of_the_folder()
    {
        var outside = Write("elsewhere/kept.fin", Turnover);
        Directory.CreateSymbolicLink(PathOf("models/linked"), PathOf("elsewhere"));
        File.CreateSymbolicLink(PathOf("models/dangling.fin"), PathOf("elsewhere/new.fin"));

        await Problem(HttpStatusCode.BadRequest, await Save("linked/new.fin", Growth));
        await Problem(HttpStatusCode.BadRequest, await Save("dangling.fin", Growth));

        Assert.Equal([outside], Directory.GetFiles(PathOf("elsewhere")));
    }

    [Fact]
    public async Task A_change_made_meanwhile_is_never_written_over()
    {
        var path = Write("models/one.fin", Turnover);
        var version = (string)(await Open("one.fin"))["version"];
        File.WriteAllText(path, Growth);

        await Problem(HttpStatusCode.Conflict, await Save("one.fin", "# mine", version));
        await Problem(HttpStatusCode.Conflict, await Save("one.fin", "# mine, taken for new"));

        Assert.Equal(Growth, File.ReadAllText(path));
        Assert.Equal(["one.fin"], Files);
    }

    [Fact]
    public async Task Of_many_saves_from_one_version_exactly_one_is_written()
    {
        var path = Write("models/one.fin", Turnover);
        var version = (string)(await Open("one.fin"))["version"];

        var replies = await Task.WhenAll(Enumerable.Range(0, 10).Select(writer => Save("one.fin", $"# {writer}", version)));

        Assert.Equal($"# {Assert.Single(replies.Index(), reply => reply.Item.IsSuccessStatusCode).Index}", File.ReadAllText(path));
    }

    [Fact]
    public async Task A_file_keeps_its_encoding_and_can_be_saved_again()
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1250);
        var path = Write("models/dział/płynność.fin", "");
        File.WriteAllBytes(path, windows.GetBytes("# Płynność\r\n"));

        var opened = await Open("dział/płynność.fin");
        var saved = await Json(await Save("dział/płynność.fin", opened["text"] + "# bieżąca\r\n", (string)opened["version"]));
        await Json(await Save("dział/płynność.fin", saved["text"] + "# źle\r\n", (string)saved["version"]));

        Assert.Equal(windows.GetBytes("# Płynność\r\n# bieżąca\r\n# źle\r\n"), File.ReadAllBytes(path));
    }

    [Fact]
    public async Task A_copy_of_a_saved_file_leaves_out_what_the_folder_already_declares()
    {
        Write("models/one.fin", "ratio turn = sales / total_assets\n\nmodel one { source \"Invented\" score = turn }\n");

        var copy = await Json(await Page("new", new { name = "two", original = await Open("one.fin") }));

        Assert.Equal(("two.fin", "model two { source \"Invented\" score = turn }\n"), ((string)copy["file"], (string)copy["text"]));
        await Problem(HttpStatusCode.BadRequest, await Page("new", new { name = "one" }));
        await Problem(HttpStatusCode.BadRequest, await Page("new", new { name = "poznanski" }));
    }

    private async Task<JsonNode> Open(string file) => await Json(await Page("open", new { shelf = "folder", file }));

    private Task<HttpResponseMessage> Save(string file, string text, string version = null) =>
        Page("save", new { shelf = "folder", file, text, baseline = "", version });
}
