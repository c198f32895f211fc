using System.IO.Compression;
using System.Net;
using System.Text;

namespace FinDsl.Package.Tests;

/// <summary>Runs the Windows download under Wine.</summary>
[Collection(nameof(Downloads))]
public class WindowsDownloadTests(Downloads downloads)
{
    private WinePrefix Windows => downloads.Windows;

    [DownloadFact]
    public void Paths_may_have_a_drive_spaces_and_Polish_letters_and_a_pipe_gets_utf8()
    {
        var desk = Desk(@"C:\Zażółć gęślą");

        var csv = Findsl(desk, "score", @"C:\Zażółć gęślą\spółki.csv", "--models", @"..\ZAŻÓŁĆ GĘŚLĄ\cover.fin", "--format", "csv");

        Assert.Equal(["Łąka 4.5"], Cover.Scores(csv));
    }

    [DownloadFact("script")]
    public void A_console_shows_Polish_letters_and_no_escape_codes_of_colour()
    {
        var desk = Desk(@"C:\konsola");

        var screen = OnConsole(desk, $"wine '{Windows.Findsl}' score spółki.csv --models cover.fin --lang pl");
        var error = OnConsole(desk, $"wine '{Windows.Findsl}' score żółć.csv --lang pl >/dev/null");

        Assert.Matches(@"(?s)Łąka.*4,5", screen);
        Assert.DoesNotContain("\e[1m", screen, StringComparison.Ordinal);
        Assert.Contains("żółć.csv", error);
    }

    [DownloadFact]
    public void The_program_expands_wildcards_whatever_their_case()
    {
        var desk = Desk(@"C:\wzorce");
        Windows.Write(@"C:\wzorce\rok 2024\ćma.CSV", Cover.Table("Ćma", ebit: 100));
        Windows.Write(@"C:\wzorce\rok 2024\głębiej\żuk.csv", Cover.Table("Żuk", ebit: 300));
        Windows.Write(@"C:\wzorce\rok 2024\osa.csv.bak", Cover.Table("Osa"));
        string[] Scores(string pattern) => Cover.Scores(Findsl(desk, "score", pattern, "--models", "*.fin", "--format", "csv"));

        Assert.Equal(["Ćma 0.5"], Scores(@"C:\wzorce\rok 202?\*.csv"));
        Assert.Equal(["Ćma 0.5", "Żuk 1.5"], Scores(@"rok*\**\*.csv").Order(StringComparer.Ordinal));
    }

    [DownloadFact]
    public void Results_replace_a_csv_file_and_a_workbook_and_leave_nothing_else()
    {
        var desk = Desk(@"C:\wyniki");
        foreach (var file in new[] { @"C:\wyniki\na środę\oceń.csv", @"C:\wyniki\na środę\oceń.xlsx" })
        {
            Windows.Write(file, "old");
            Findsl(desk, "score", "spółki.csv", "--models", "cover.fin", "-o", file);
        }

        var folder = Windows.OnHost(@"C:\wyniki\na środę");
        Assert.Equal(2, Directory.GetFiles(folder).Length);
        Assert.Equal(["Łąka 4.5"], Cover.Scores(File.ReadAllText($"{folder}/oceń.csv")));
        using var workbook = ZipFile.OpenRead($"{folder}/oceń.xlsx");
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml").Open());
        Assert.Matches(@"(?s)Łąka.*<v>4\.5</v>", sheet.ReadToEnd());
    }

    [DownloadFact]
    public void Results_may_go_to_nul_but_not_to_a_name_that_Windows_forbids()
    {
        var desk = Desk(@"C:\nazwy");

        Findsl(desk, "score", "spółki.csv", "--models", "cover.fin", "--format", "csv", "-o", "NUL");
        var refused = desk.Run("wine", Windows.Findsl, "score", "spółki.csv", "--models", "cover.fin", "-o", "wyniki 12:30.csv");

        Assert.NotEqual(0, refused.ExitCode);
        Assert.Contains("a file's name may not have any of :", refused.Output);
        Assert.Equal(2, Directory.GetFiles(desk.Folder).Length);
    }

    [DownloadFact]
    public void A_quoted_folder_that_ends_in_a_backslash_is_read_or_the_slip_is_named()
    {
        var desk = Desk(@"C:\moje dane");

        // What a program is given for "C:\moje dane\", at the end of the line and before it.
        var csv = Findsl(desk, "score", "spółki.csv", "--format", "csv", "--models", @"C:\moje dane""");
        var refused = desk.Run("wine", Windows.Findsl, "score", @"C:\moje dane"" --wide");

        Assert.Equal(["Łąka 4.5"], Cover.Scores(csv));
        Assert.Contains(@"Write ""C:\moje dane"" with no backslash at its end.", refused.Output);
    }

    [DownloadFact]
    public void Models_whose_names_begin_with_a_dot_are_left_out_as_on_other_systems()
    {
        var desk = Desk(@"C:\kropki");
        Windows.Write(@"C:\kropki\._cover.fin", "not a model");
        Windows.Write(@"C:\kropki\.history\cover.fin", Cover.Model);

        Assert.Equal(["Łąka 4.5"], Cover.Scores(Findsl(desk, "score", "spółki.csv", "--models", ".", "--format", "csv")));
    }

    [DownloadFact]
    public async Task The_server_needs_its_token_and_saves_and_scores_in_a_folder_with_Polish_letters()
    {
        var desk = Windows.In(@"C:\Moje modele źródłowe");
        using var server = await Server.StartAsync(desk, "wine", Windows.Findsl, "serve", "--models", @"C:\Moje modele źródłowe");
        var doubled = Cover.Model.Replace("= ebit", "= 2 * ebit");

        Assert.Equal(HttpStatusCode.Unauthorized, await server.StatusWithoutTokenAsync("/api/models"));
        var version = await server.SaveAsync("pokrycie odsetek ż.fin", Cover.Model);
        Assert.Equal(900 / 200.0, await server.ScoreAsync("cover", Cover.Table()));
        await server.SaveAsync("pokrycie odsetek ż.fin", doubled, version);

        // So many calls outlast several garbage collections.
        for (var call = 0; call < 200; call++)
            Assert.Equal(2 * 900 / 200.0, await server.ScoreAsync("cover", Cover.Table()));

        Assert.Equal([$"{desk.Folder}/pokrycie odsetek ż.fin"], Directory.GetFiles(desk.Folder));
        Assert.Equal(doubled, File.ReadAllText($"{desk.Folder}/pokrycie odsetek ż.fin"));
    }

    [DownloadFact]
    public async Task The_launcher_makes_a_models_folder_in_the_profile_and_serves_it()
    {
        // Wine sets the profile anew for each program that it starts, so the test's own batch file names another.
        var desk = Windows.In(Windows.Download);
        Windows.Write($@"{Windows.Download}\as.cmd", "@set \"USERPROFILE=%PROFILE%\"\r\n@call \"Start FinDsl.cmd\" %*\r\n");
        Windows.In(@"C:\users\Łucja Żak");
        var user = desk with { Variables = [.. desk.Variables, ("PROFILE", @"C:\users\Łucja Żak")] };

        using var server = await Server.StartAsync(user, "wine", "cmd", "/c", "as.cmd");
        await server.SaveAsync("cover.fin", Cover.Model);

        Assert.Equal(900 / 200.0, await server.ScoreAsync("cover", Cover.Table()));
        Assert.Equal(Cover.Model, File.ReadAllText(Windows.OnHost(@"C:\users\Łucja Żak\FinDsl\models\cover.fin")));
    }

    [DownloadFact]
    public void The_launcher_waits_after_an_error_and_says_when_it_was_not_unpacked()
    {
        var launcher = File.ReadAllText(Windows.OnHost($@"{Windows.Download}\Start FinDsl.cmd"));
        Windows.Write(@"C:\alone\Start FinDsl.cmd", launcher);

        var failed = Windows.In(Windows.Download).Run("wine", "cmd", "/c", "Start FinDsl.cmd", "--port", "many");
        var alone = Windows.In(@"C:\alone").Run("wine", "cmd", "/c", "Start FinDsl.cmd");

        Assert.Equal((1, 1), (failed.ExitCode, alone.ExitCode));
        Assert.Contains("--port takes a number", failed.Output);
        Assert.Contains("Press any key", failed.Output);
        Assert.Matches("(?s)Najpierw rozpakuj.*Press any key", alone.Output);

        // Wine forgives both, and the real cmd does not.
        Assert.True(Ascii.IsValid(launcher));
        Assert.DoesNotMatch("[^\r]\n", launcher);
    }

    [DownloadFact]
    public void The_launcher_speaks_Polish_where_the_regional_settings_are_Polish()
    {
        // Wine writes its regional settings from this variable. Where that locale is not installed, it then finds only ASCII paths.
        var desk = Windows.In(Windows.Unpack(@"C:\polski"));
        var polish = desk with { Variables = [.. desk.Variables, ("LC_ALL", "pl_PL.UTF-8")] };

        Assert.Contains("--port przyjmuje liczbę", polish.Run("wine", "cmd", "/c", "Start FinDsl.cmd", "--port", "many").Output);
    }

    private static string OnConsole(Shell desk, string command) =>
        desk.Run("script", "-qec", $"stty cols 120 rows 50; {command}", "/dev/null").Output;

    /// <summary>A folder with a model and a table of one company.</summary>
    private Shell Desk(string folder)
    {
        Windows.Write($@"{folder}\cover.fin", Cover.Model);
        Windows.Write($@"{folder}\spółki.csv", Cover.Table());
        return Windows.In(folder);
    }

    private string Findsl(Shell desk, params string[] arguments) => desk.Succeed("wine", [Windows.Findsl, .. arguments]);
}
