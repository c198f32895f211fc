using System.IO.Compression;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Cli.Api;

namespace FinDsl.Cli.Tests.Serving;

public class ApiTests : ServerTest
{
    private const string Firms = "company,sales,total_assets\nAcme,300,200\nBolt,100,400\n";

    [Theory]
    [InlineData("samples/companies.csv", "score", "model=altman_z_prime&model=holda_2001", "-m altman_z_prime -m holda_2001")]
    [InlineData("samples/companies.csv", "score", "wide&fingerprint=true&benchmarks=poland", "--wide --fingerprint --benchmarks poland")]
    [InlineData("samples/filing.xml", "score", "comparatives=1&strict=true&sector=trade", "--comparatives --strict --sector trade")]
    [InlineData("samples/esef.xhtml", "explain", "model=poznanski", "-m poznanski")]
    [InlineData("samples/firmy.xlsx", "score", "unit=thousands&set=employees=12", "--unit thousands --set employees=12")]
    [InlineData("samples/filing.xml", "explain", "model=poznanski&lang=pl", "-m poznanski --lang pl")]
    [InlineData("samples/companies.csv", "explain", "model=poznanski&period=2022", "-m poznanski --period 2022")]
    public async Task The_reply_is_what_the_command_prints(string sample, string command, string query, string options)
    {
        var path = Repository.PathOf(sample);
        var body = new ByteArrayContent(File.ReadAllBytes(path));

        var reply = await Client.PostAsync($"api/{command}?{query}&name={Uri.EscapeDataString(path)}", body);

        var printed = Run([command, path, .. options.Split(' '), "--format", "json"]).Output;
        Assert.Contains("\"company\"", printed);
        Assert.Equal((HttpStatusCode.OK, printed), (reply.StatusCode, await reply.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task An_ESEF_report_needs_no_name_and_its_currency_is_a_warning()
    {
        Write("models/turnover.fin", Turnover);
        var report = File.ReadAllText(Repository.PathOf("samples/esef.xhtml")).Replace("iso4217:PLN", "iso4217:EUR");

        var reply = await Post("api/score", report);

        Assert.Contains("Amounts are in EUR", reply.Headers.GetValues("Findsl-Warnings").Single());
        Assert.Equal(538_400d / 412_300, (double)(await Json(reply))[0]["score"], 1e-9);
    }

    [Fact]
    public async Task The_folders_models_are_the_default_and_a_change_on_disk_counts_at_once()
    {
        Write("models/turnover.fin", Turnover);
        var before = await Json(await Post("api/score", Firms));
        Write("models/turnover.fin", Turnover.Replace("sales / total_assets", "total_assets / sales"));
        var after = await Json(await Post("api/score", Firms));

        Assert.Equal([1.5, 0.25], before.AsArray().Select(row => (double)row["score"]));
        Assert.Equal(4, (double)after[1]["score"]);
    }

    [Fact]
    public async Task Models_that_do_not_compile_answer_nothing()
    {
        Write("models/turnover.fin", Turnover.Replace("sales", "sale"));

        var problem = await Problem(HttpStatusCode.Conflict, await Post("api/score?model=turnover", Firms));

        Assert.Contains("turnover.fin(3,11): error", (string)problem["detail"]);
    }

    [Fact]
    public async Task The_list_has_the_folders_models_and_then_the_librarys()
    {
        Write("models/turnover.fin", Turnover);

        var models = (await Json(await Client.GetAsync("api/models?lang=pl"))).AsArray();

        Assert.Equal(("turnover", "folder"), ((string)models[0]["model"], (string)models[0]["origin"]));
        Assert.Equal(["Wolno", "Szybko"], models[0]["zones"].AsArray().Select(zone => (string)zone["label"]));
        Assert.Equal(Run("list", "--format", "jsonl").Column("model"), models.Skip(1).Select(model => (string)model["model"]));
    }

    [Fact]
    public async Task A_rejected_row_is_a_422_that_names_it_and_has_the_other_results()
    {
        Write("models/turnover.fin", Turnover);

        var problem = await Problem(HttpStatusCode.UnprocessableEntity, await Post("api/score?name=a.csv", Firms + "Cog,1x,2\n"));

        var rejected = Assert.Single(problem["rejected"].AsArray());
        Assert.Equal(("a.csv", 4, "sales"), ((string)rejected["file"], (int)rejected["row"], (string)rejected["column"]));
        Assert.Equal(1, (int)problem["rejected_rows"]);
        Assert.Equal(["Acme", "Bolt"], problem["results"].AsArray().Select(row => (string)row["company"]));
    }

    [Fact]
    public async Task A_damaged_file_in_an_archive_is_not_passed_over()
    {
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            archive.CreateEntryFromFile(Repository.PathOf("samples/filing.xml"), "good.xml");
            archive.CreateEntryFromFile(Write("cut.xml", File.ReadAllText(Repository.PathOf("samples/filing.xml"))[..3000]), "cut.xml");
        }

        var reply = await Client.PostAsync("api/explain?model=poznanski", new ByteArrayContent(zip.ToArray()));

        var problem = await Problem(HttpStatusCode.UnprocessableEntity, reply);
        Assert.Equal("stdin/cut.xml", (string)problem["rejected"][0]["file"]);
        Assert.Single(problem["results"].AsArray());
    }

    [Fact]
    public async Task Warnings_come_in_a_header()
    {
        Write("models/turnover.fin", Turnover);

        var reply = await Post("api/score?lang=pl", "company,sales,total_assets,żółć\nAcme,300,200,1\n");

        Assert.Equal("1", Assert.Single(reply.Headers.GetValues("Findsl-Warning-Count")));
        Assert.Contains("żółć", Assert.Single(JsonSerializer.Deserialize<string[]>(reply.Headers.GetValues("Findsl-Warnings").Single())));
    }

    [Fact]
    public async Task The_files_of_a_form_are_read_together()
    {
        Write("models/turnover.fin", Turnover);
        var form = new MultipartFormDataContent
        {
            { new StringContent("company,period,sales\nAcme,2023,300\n"), "file", "rachunek zysków.csv" },
            { new StringContent("company,period,total_assets\nAcme,2023,200\n"), "file", "bilans.csv" },
        };

        Assert.Equal(1.5, (double)Assert.Single((await Json(await Client.PostAsync("api/score", form))).AsArray())["score"]);
    }

    [Theory]
    [InlineData("score?model=altman_z_prim", Firms, 400, "Did you mean 'altman_z_prime'?")]
    [InlineData("score?models=poznanski", Firms, 400, "Did you mean 'model'?")]
    [InlineData("score?unit=pln&unit=thousands", Firms, 400, "takes one value")]
    [InlineData("score?strict=maybe", Firms, 400, "true, false")]
    [InlineData("score?benchmarks=models/figures.csv", Firms, 400, "Use one of: poland")]
    [InlineData("score?set=sales=abc&lang=pl", Firms, 400, "nie jest liczbą")]
    [InlineData("explain?only=Acne", Firms, 400, "Did you mean 'Acme'?")]
    [InlineData("score", "", 400, "The body is empty")]
    [InlineData("score", "%PDF-1.7 and so on", 422, "PDF")]
    [InlineData("explain", "<a><b></a>", 422, "No statement could be read")]
    public async Task Bad_input_gets_problem_details(string call, string body, int status, string detail) =>
        Assert.Contains(detail, (string)(await Problem((HttpStatusCode)status, await Post("api/" + call, body)))["detail"]);

    [Fact]
    public async Task Callers_at_once_each_get_their_own_answer()
    {
        Write("models/turnover.fin", Turnover);

        var replies = await Task.WhenAll(Enumerable.Range(1, 50).Select(async sales =>
            await Json(await Post("api/score", $"company,sales,total_assets\nAcme,{sales},4\n"))));

        Assert.Equal(Enumerable.Range(1, 50).Select(sales => sales / 4.0), replies.Select(rows => (double)rows[0]["score"]));
    }

    [Fact]
    public async Task The_description_has_each_calls_parameters_and_each_member_of_its_reply()
    {
        var description = await Json(await Client.GetAsync("openapi.json"));
        IEnumerable<string> Parameters(string path, string method) => description["paths"][path][method]["parameters"].AsArray()
            .Select(parameter => (string)description["components"]["parameters"][((string)parameter["$ref"]).Split('/')[^1]]["name"]);
        IEnumerable<string> Members(JsonNode node) => node.AsObject().Select(member => member.Key);
        IEnumerable<string> Described(string schema) => Members(description["components"]["schemas"][schema]["properties"]);

        Assert.Equal(ApiQuery.OfModels, Parameters("/api/models", "get"));
        Assert.Equal(ApiQuery.OfScore, Parameters("/api/score", "post"));
        Assert.Equal(ApiQuery.OfExplain, Parameters("/api/explain", "post"));
        Assert.Equal(Members((await Json(await Client.GetAsync("api/models")))[0]), Described("Model"));
        Assert.Equal(Members((await Json(await Post("api/score?model=poznanski&fingerprint", Firms)))[0]), Described("Score"));
        var problem = await Problem(HttpStatusCode.UnprocessableEntity, await Post("api/score", Firms + "Cog,1x,2\n"));
        Assert.Equal(Members(problem), Described("Problem"));
    }
}
