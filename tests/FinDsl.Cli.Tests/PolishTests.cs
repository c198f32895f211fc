namespace FinDsl.Cli.Tests;

public class PolishTests : CommandTest
{
    private const string Graded = """
        model graded {
          source "Invented"
          score = sales / total_assets
          zones {
            < 1  -> weak: distress "Weak" pl "Sytuacja bardzo słaba na tle całej branży"
            >= 1 -> top: safe "Top" pl "Sytuacja bardzo dobra na tle całej branży"
          }
        }
        """;

    public static TheoryData<string> CommandsWithLanguage =>
        [.. Tool.Root().Subcommands.Select(command => command.Name).Where(name => name != "lsp")];

    [Theory]
    [InlineData("scroe", "Nie ma polecenia „scroe”. Czy chodzi o „score”?")]
    [InlineData("score x.csv --fromat csv", "Nie ma opcji „--fromat”. Czy chodzi o „--format”?")]
    [InlineData("score x.csv --format cvs", "„cvs” nie jest dozwoloną wartością dla --format. Czy chodzi o „csv”?")]
    [InlineData("score x.csv -m qqqqqq", "Nie ma modelu „qqqqqq”. Wszystkie wymienia „findsl list”.")]
    [InlineData("score x.csv --set employees=NaN", "--set employees: „NaN” nie jest liczbą.")]
    [InlineData("score x.csv --sector", "Opcja --sector wymaga wartości. Zobacz „findsl score --help”.")]
    [InlineData("score x.csv --company a --company b", "Opcja --company przyjmuje jedną wartość, a podano ich 2.")]
    [InlineData("score", "Brakuje INPUT. Przykład: findsl score")]
    [InlineData("list extra", "Nierozpoznane polecenie lub argument „extra”.")]
    [InlineData("list -o list.doc", "Nazwa list.doc nie wskazuje formatu.")]
    [InlineData("check absent.fin", "absent.fin: Nie ma takiego pliku ani folderu.")]
    [InlineData("check absent*.fin", "absent*.fin: Żaden plik ani folder nie pasuje")]
    [InlineData("new 1st", "„1st” nie może być nazwą modelu")]
    [InlineData("completion qqq", "Nie ma powłoki „qqq”. Do wyboru: bash")]
    [InlineData("export -m taffler", "Wskaż cel eksportu")]
    [InlineData("fit x.csv --label failed", "Brakuje --ratio.")]
    public void A_refusal_is_in_Polish(string line, string message)
    {
        var words = line.Split(' ');

        AssertRefused(Run([words[0], "--lang", "pl", .. words[1..]]), "błąd: " + message);
    }

    [Theory]
    [MemberData(nameof(CommandsWithLanguage))]
    public void A_command_takes_a_language(string name) =>
        Assert.Contains(Tool.Root().Subcommands.Single(command => command.Name == name).Options, option => option.Name == "--lang");

    [Fact]
    public void A_word_after_the_options_asks_for_no_language() =>
        AssertRefused(Run("check", "--", "--lang", "pl"), "error: --lang: There is no such file");

    [Fact]
    public void Models_that_do_not_compile_are_refused_in_Polish() => Assert.EndsWith(
        "błąd: Modele się nie kompilują: 1 błąd. Niczego nie wykonano.\n",
        Score("sales\n1\n", """model m { source "x" score = nothing }""", "--lang", "pl").Error);

    [Fact]
    public void The_commonest_failures_of_files_are_in_Polish()
    {
        var (file, nested) = (PathOf("absent.fin"), PathOf("absent/a.fin"));
        static string Polish(Action action) => Failures.Describe(Record.Exception(action)).Polish;

        Assert.Equal($"Nie ma takiego pliku: {file}", Polish(() => File.ReadAllText(file)));
        Assert.Equal($"Nie ma folderu, do którego prowadzi ścieżka: {nested}", Polish(() => File.ReadAllText(nested)));
        Assert.Equal($"Brak uprawnień do pliku lub folderu: {Folder}", Polish(() => File.ReadAllText(Folder)));
    }

    [Theory]
    [InlineData("en", "error: No space left on device")]
    [InlineData("pl", "błąd: Zabrakło miejsca na dysku.")]
    public void A_full_disk_is_named(string language, string message)
    {
        Setup = terminal => terminal with { Output = new FullDisk() };

        AssertRefused(Run("list", "--format", "csv", "--lang", language), message);
    }

    [Theory]
    [InlineData("A,2021,1,2\nA,2022,3,2\nA,2023,3,2\n")]
    [InlineData("A,2023,1,2\nB,2023,3,2\n")]
    public void Own_grades_are_shown_where_English_shows_them(string rows)
    {
        Setup = terminal => terminal with { Width = 80 };
        string Table(string language) =>
            Score("company,period,sales,total_assets\n" + rows, Graded + "\n" + Turnover, "--format", "table", "--lang", language).Output;

        Assert.Contains("0.500 Weak", Table("en"));
        Assert.Contains("0,500 Sytuacja bardzo słaba na tle całej branży", Table("pl"));
        Assert.Contains("1,500 Szybko", Table("pl"));
    }

    [Fact]
    public void A_grade_with_no_Polish_label_keeps_its_name()
    {
        var model = """model m { source "x" score = sales / total_assets zones { < 1 -> CCC: distress   >= 1 -> safe } }""";

        var table = Score("company,period,sales,total_assets\nA,2022,1,2\nA,2023,3,2\n", model, "--format", "table", "--lang", "pl").Output;

        Assert.Matches("0,500 CCC +1,500 dobra", table);
    }

    [Fact]
    public void The_working_says_in_Polish_that_a_value_was_rounded()
    {
        var model = """model m { source "x" score = table sales / total_assets rounded to 1 { <= 1 -> 0   >= 2 -> 5 } }""";

        var outcome = Run("explain", Write("a.csv", "sales,total_assets\n4,2\n"), "--models", Write("m.fin", model), "--lang", "pl");

        Assert.Contains("2 leży w przedziale >= 2 po zaokrągleniu do 1, co daje 5", outcome.Output);
    }

    [Theory]
    [InlineData("en", "When sales < 0 or equity < 0: Odd")]
    [InlineData("pl", "Gdy `sales < 0 or equity < 0`: Dziwne")]
    public void Keywords_in_a_Polish_sentence_are_marked_as_code(string language, string line)
    {
        var model = """model m { source "x" score = sales / equity caution odd when sales < 0 or equity < 0 "Odd" pl "Dziwne" }""";

        Assert.Contains("  - " + line, Run("show", "m", "--models", Write("m.fin", model), "--lang", language).Lines);
    }

    private sealed class FullDisk : MemoryStream
    {
        private const int NoSpace = 28;

        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("No space left on device", NoSpace);
    }
}
