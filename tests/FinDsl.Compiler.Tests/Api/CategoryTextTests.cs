namespace FinDsl.Compiler.Tests;

public class CategoryTextTests
{
    private static readonly IReadOnlyDictionary<string, Engines> Models = Engines.Of("""
        category size { small "Small" pl "Mała firma" alias "S"  large "Large" }
        model varies { score = 5  variant sector is trade { score = 10 }  ratio twice = 2 * score  output twice }
        model asks { score = table size { small -> 1  large -> 2  unknown -> 0 } }
        model warns { fitted on production  score = 1 }
        model over_years { score = series_max(sales) / 1 PLN  variant sector is trade { score = 10 } }
        """);

    [Theory]
    [InlineData("varies", "sector", "Trade", "10 ok")]
    [InlineData("varies", "sector", "HANDEL", "10 ok")]
    [InlineData("varies", "sector", " trade ", "10 ok")]
    [InlineData("varies", "sector", "Usługi", "5 ok")]
    [InlineData("varies", "sector", "trdae", "not_computable out_of_range:sector")]
    [InlineData("asks", "size", "mala  FIRMA", "1 ok")]
    [InlineData("asks", "size", "s", "1 ok")]
    [InlineData("asks", "size", "medium", "not_computable out_of_range:size")]
    [InlineData("warns", "sector", "Produkcja", "1 ok")]
    [InlineData("warns", "sector", "Handel", "1 ok caution:out_of_sector")]
    [InlineData("warns", "sector", "retailing", "1 ok out_of_range:sector")]
    [InlineData("over_years", "sector", "Handel", "10 ok")]
    [InlineData("over_years", "sector", "trdae", "not_computable out_of_range:sector")]
    public void Every_engine_reads_a_value_as_the_readers_do(string id, string category, string text, string expected)
    {
        var (engines, statement) = (Models[id], new Statement { ["sales"] = 3 });
        statement.SetCategory(category, text);
        var table = StatementTable.From([statement]);

        Verdict[] verdicts =
        [
            engines.Interpreted.Evaluate(statement), engines.Interpreted.Evaluate(table)[0], engines.Batch.Evaluate(table)[0],
            engines.Interpreted.Explain(statement).Verdict,
        ];

        Assert.All(verdicts, verdict => Assert.Equal(expected, verdict.ToString()));
        Assert.All(verdicts, verdict => Assert.Equal(Outcome.Of(verdict), engines.FromStatement(statement, strict: false)));
    }

    [Fact]
    public void The_variant_goes_by_its_name_and_a_slip_gets_a_suggestion()
    {
        var model = Models["varies"].Interpreted;

        Assert.Equal("trade", model.Evaluate(StatementTable.From([new() { Sector = "Handel" }])).VariantAt(0));
        Assert.Equal(
            "'Hadnel' is not a value of sector. Did you mean 'trade'?",
            model.Evaluate(new Statement { Sector = "Hadnel" }).Notes[0].Text.English);
    }

    [Fact]
    public void A_library_model_knows_the_values_of_the_users_own_category()
    {
        var model = Fin.Model("category sector { mining trade }  model m extends altman_z_prime { }");

        Assert.True(model.Evaluate(new Statement { Sector = "Mining" }).HasCaution("out_of_sector"));
    }

    [Theory]
    [InlineData("sales=1 cash=2 sector=Handel", "")]
    [InlineData("total_asets=1", "total_asets>total_assets@0")]
    [InlineData("Sales=1; aktywa_razem=2", "aktywa_razem>total_assets@0 Sales>sales@1")]
    [InlineData("sector=trdae secter=trade", "sector>trade@0 secter>sector@0")]
    [InlineData("sales=many zzzzzz=1", "zzzzzz>@0 sales>@0")]
    public void A_check_finds_what_nothing_declares(string figures, string expected)
    {
        foreach (var model in new[] { FinDsl.Models.AltmanZPrime.Model, Fin.Model("model m extends altman_z_prime { }") })
        {
            var slips = model.Check(Fin.Statement(figures));

            Assert.Equal(expected, string.Join(" ", slips.Select(slip => $"{slip.Name}>{slip.Suggestion}@{slip.YearsBack}")));
        }
    }
}
