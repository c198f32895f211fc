using SpreadCheetah;

namespace FinDsl.Cli.Tests.Inputs;

public class QuestionnaireTests : CommandTest
{
    /// <summary>Each digit of the score is one answer: average management, arrears and no large buyer are 212.</summary>
    private const string Policy = """
        category management { good "Good" pl "Dobra"  average "Average" pl "Średnia" }
        input tax_arrears "Tax arrears" pl "Zaległości podatkowe": yes_no
        input large_buyer "Odbiorca > 50%": yes_no
        input days_past_due "Dni opóźnienia": number
        model policy {
          source "Invented"
          score = table management { good -> 100  average -> 200 } + (if tax_arrears then 10 else 20) + (if large_buyer then 1 else 2)
            + 0 * (sales / 1 PLN)
        }
        """;

    private const string Question = """
        input late "Zysk wypłacony": yes_no
        model asked { source "Invented" score = if late then 1 else 0 }
        """;

    private const string Answers = "management;Średnia\nZaległości podatkowe;TAK\nOdbiorca > 50%;nie\nDni opóźnienia;4";
    private const string Income = "Rachunek zysków i strat (w tys. zł)\nPozycja;2023;2024\nPrzychody ze sprzedaży;100;120\nZysk netto;5;6";

    [Theory]
    [InlineData("company,late\na,{0}")]
    [InlineData("late\n{0}")]
    [InlineData("Dane w tys. zł\nPozycja,2024\nsales,5\nZysk wypłacony,{0}")]
    [InlineData("Pytanie,2024\nZysk wypłacony,{0}")]
    [InlineData("Pytanie,Odpowiedź\nZysk wypłacony,{0}")]
    [InlineData("company,period,item,value\na,2024,late,{0}")]
    public void Each_layout_takes_each_spelling(string layout)
    {
        string[] spellings = ["tak", "YES", "True", "PRAWDA", "1", "Nie", "no", "FALSE", "FAŁSZ", "0"];

        var scores = spellings.Select(answer => Score(layout.Replace("{0}", answer), Question).Column("score").Single());

        Assert.Equal("1111100000", string.Concat(scores));
    }

    [Theory]
    [InlineData("company,sales,late\na,5,{0}")]
    [InlineData("Pozycja,2024\nsales,5\nlate,{0}")]
    [InlineData("company,period,item,value\na,2024,sales,5\na,2024,late,{0}")]
    public void A_blank_or_a_dash_is_unknown_and_anything_else_is_rejected(string layout)
    {
        foreach (var unknown in new[] { "", "-", "b.d.", "brak" })
            Assert.Equal(["not_computable"], Score(layout.Replace("{0}", unknown), Question).Column("status"));
        foreach (var slip in new[] { "może", "2", "-1", "0.5", "100%" })
        {
            var outcome = Score(layout.Replace("{0}", slip), Question);
            Assert.Matches($"firms.csv, row [23], column .*: '{slip}' is not yes or no", outcome.Error);
            Assert.Empty(outcome.Lines);
        }
    }

    [Fact]
    public void No_unit_scales_an_answer_and_no_opposite_label_gives_one()
    {
        Assert.Equal(["1"], Score("company,late\na,1", Question, "--unit", "thousands").Column("score"));
        Assert.Equal(["not_computable"], Score("company,sales,Strata wypłacony\na,5,1", Question).Column("status"));
    }

    [Fact]
    public void Set_takes_an_answer()
    {
        Assert.Equal(["0"], Score("company,sales,late\na,1,tak", Question, "--set", "late=NIE").Column("score"));
        AssertRefused(Score("company,sales\na,1", Question, "--set", "late=2"), "--set late: '2' is not yes or no.");
    }

    [Fact]
    public async Task Booleans_of_JSON_and_workbooks_are_answers()
    {
        await using (var file = File.Create(PathOf("answers.xlsx")))
        await using (var book = await Spreadsheet.CreateNewAsync(file))
        {
            await book.StartWorksheetAsync("Answers");
            await book.AddRowAsync([new DataCell("company"), new DataCell("late")]);
            await book.AddRowAsync([new DataCell("a"), new DataCell(true)]);
            await book.AddRowAsync([new DataCell("b"), new DataCell(false)]);
            await book.FinishAsync();
        }
        var json = Write("answers.json", """[{"company": "a", "late": true}, {"company": "b", "late": false}]""");

        Assert.Equal(["1", "0"], ScoreFiles(Question, PathOf("answers.xlsx")).Column("score"));
        Assert.Equal(["1", "0"], ScoreFiles(Question, json).Column("score"));
    }

    [Theory]
    [InlineData("kept.csv")]
    [InlineData("kept.jsonl")]
    [InlineData("kept.xlsx")]
    [InlineData("kept.parquet")]
    public void What_statements_writes_reads_back(string file)
    {
        var table = Write("firms.csv", "company,late\na,tak\nb,nie\nc,\n");
        Run("statements", table, "--models", Write("model.fin", Question), "-o", PathOf(file));

        Assert.Equal(["1", "0", ""], ScoreFiles(Question, PathOf(file)).Column("score"));
    }

    [Theory]
    [InlineData("NIP;management;Zaległości podatkowe;Odbiorca > 50%;Dni opóźnienia\n1234567890;Średnia;TAK;nie;4")]
    [InlineData("Ankieta\nNIP;1234567890\n" + Answers)]
    [InlineData("company;1234567890\n" + Answers)]
    [InlineData("NIP;Pytanie;Odpowiedź\n1234567890;management;Średnia\n1234567890;tax_arrears;tak\n1234567890;large_buyer;nie")]
    public void In_its_own_file_it_holds_for_each_year_of_a_filing(string questionnaire) => Assert.Equal(
        ["212", "212"], ScoreFiles(Policy, FilingXml.SampleFiling, Write("answers.csv", questionnaire), "--comparatives").Column("score"));

    [Theory]
    [InlineData("Pytanie;Odpowiedź\n" + Answers)]
    [InlineData("management;tax_arrears;large_buyer\naverage;yes;no")]
    public void One_that_names_nobody_needs_the_option(string questionnaire) => Assert.Equal(
        ["212"], ScoreFiles(Policy, FilingXml.SampleFiling, Write("answers.csv", questionnaire), "--company", "Alfa").Column("score"));

    [Theory]
    [InlineData("Pytanie;Odpowiedź\n" + Answers, "212 212")]
    [InlineData("Ankieta\nNIP;1234567890\n" + Answers, "212 212")]
    [InlineData("Zaległości podatkowe;tak\nmanagement;Average\nOdbiorca > 50%;nie", "212 212")]
    [InlineData("management;Zaległości podatkowe;Odbiorca > 50%\nŚrednia;tak;nie", "212 212")]
    [InlineData("Pytanie;2023;2024\nmanagement;Dobra;Średnia\nZaległości podatkowe;nie;tak\nOdbiorca > 50%;tak;nie", "121 212")]
    [InlineData("Rok;management;Zaległości podatkowe;Odbiorca > 50%\n2023;Dobra;nie;tak\n2024;Średnia;tak;nie", "121 212")]
    public async Task On_its_own_sheet_it_joins_the_workbook(string questionnaire, string scores)
    {
        var last = await TextWorkbook.Write(PathOf("last.xlsx"), ("RZiS", Income), ("Ankieta", questionnaire));
        var first = await TextWorkbook.Write(PathOf("first.xlsx"), ("Ankieta", questionnaire), ("RZiS", Income));

        Assert.All([last, first], book => Assert.Equal(scores, string.Join(' ', ScoreFiles(Policy, book).Column("score"))));
    }

    [Fact]
    public void It_may_end_in_a_category_while_an_option_gives_a_figure() => Assert.Equal(
        ["212"], Score("tax_arrears;tak\nlarge_buyer;nie\nmanagement;Średnia", Policy, "--set", "sales=1").Column("score"));

    [Fact]
    public void Two_answers_to_one_question_are_reported()
    {
        var answers = Write("answers.csv", "NIP,late\n1234567890,tak\n1234567890,nie\n");

        var outcome = ScoreFiles(Question, FilingXml.SampleFiling, answers);

        Assert.Equal(["1"], outcome.Column("score"));
        Assert.Contains("answers.csv, row 3, column late: 1234567890 has 0 here, but 1 in", outcome.Error);
    }

    private Outcome ScoreFiles(string model, params string[] arguments) =>
        Run(["score", .. arguments, "--models", Write("model.fin", model), "--format", "jsonl"]);
}
