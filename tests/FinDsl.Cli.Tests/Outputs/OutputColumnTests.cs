using System.Text.Json;

namespace FinDsl.Cli.Tests.Outputs;

public class OutputColumnTests : CommandTest
{
    internal const string Firms = "company,sales,total_assets,equity\nA,3000,100000,825000\nB,9,3,\nC,,3,1\n";

    /// <summary>Both have a limit. What is 'large' is a condition in one and a number in the other.</summary>
    internal const string Lenders = """
        model first {
          source "Invented"
          score = sales / total_assets
          ratio pd = score / 100  amount limit = equity  condition large = score > 1  condition small = not large
          output pd as percent, limit, large, small
        }
        model second { source "Invented"  score = 1  amount limit = total_assets  ratio large = 1  output large, limit }
        """;

    [Theory]
    [InlineData("en", "checks,pd,limit,large,small", ",0.0003,825000,no,yes", ",,,100000,1,")]
    [InlineData("pl", "checks;pd;limit;large;small", ";0,0003;825000;no;yes", ";;;100000;1;")]
    public void Models_share_a_last_column_for_each_name(string language, params string[] endings)
    {
        var lines = Score(Firms, Lenders, "--format", "csv", "--lang", language).Lines;

        Assert.All(endings.Zip(lines), line => Assert.EndsWith(line.First, line.Second));
    }

    [Fact]
    public void In_JSON_each_cell_has_the_type_of_its_own_output()
    {
        var rows = Score(Firms, Lenders).Rows;

        Assert.Equal(["false", "1", "true", "1", "null", "1"], rows.Select(row => row.GetProperty("large").GetRawText()));
        Assert.Equal(JsonValueKind.Null, rows[2].GetProperty("limit").ValueKind);
        Assert.Equal(("ok", "missing:equity"), (rows[2].GetProperty("status").GetString(), rows[2].GetProperty("notes").GetString()));
    }

    [Fact]
    public void Wide_rows_end_in_each_models_outputs()
    {
        var lines = Score(Firms, Lenders, "--wide", "--format", "csv").Lines;

        Assert.EndsWith(",checks,first_pd,first_limit,first_large,first_small,second_large,second_limit", lines[0]);
        Assert.EndsWith(",0.03,,yes,no,1,3", lines[2]);
    }

    [Fact]
    public void A_wide_column_that_another_model_has_is_refused() => AssertRefused(
        Score(Firms, Lenders + """model first_pd { source "Invented"  score = 1 }""", "--wide"),
        "two columns named first_pd. Rename the output pd of the model first");
}
