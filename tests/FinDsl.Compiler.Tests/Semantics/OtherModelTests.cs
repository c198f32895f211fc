namespace FinDsl.Compiler.Tests;

public class OtherModelTests
{
    private const string Poznan = "net_profit=10 total_assets=100 current_assets=50 inventory=10 short_term_liabilities=20 "
        + "equity=40 long_term_liabilities=10 profit_on_sales=5 sales=100";

    // Hamrol, Czajka and Piechocki's function on those figures.
    private const double PoznanScore = 3.562 * 0.1 + 1.588 * 2 + 4.288 * 0.5 + 6.719 * 0.05 - 2.368;

    [Fact]
    public void A_users_model_hides_the_librarys_from_all_but_itself()
    {
        var models = Fin.Compile("model poznanski { score = poznanski.score + 1 }", "model reader { score = 10 * poznanski.score }").Models;

        Assert.Equal(10 * (PoznanScore + 1), models["reader"].Evaluate(Fin.Statement(Poznan)).Score.Value, 1e-9);
    }

    [Fact]
    public void A_child_reads_what_its_parent_reads()
    {
        var child = Fin.Model("model parent { ratio z = poznanski.score  score = z }", "model child extends parent { score = -z }");

        Assert.Equal(-PoznanScore, child.Evaluate(Fin.Statement(Poznan)).Score.Value, 1e-9);
    }

    [Fact]
    public void Two_models_with_the_same_zones_in_another_order_keep_their_own()
    {
        var child = Fin.Model("""
            input a: number
            model parent {
              score = a  zones { < 0 -> low  >= 0 -> high }
              variant sector is trade { zones { < 0 -> middle  >= 0 -> high } }
            }
            model child extends parent {
              score = a + count(parent.zone is middle)
              zones { < -5 -> lowest  -5 .. < 0 -> low  >= 0 -> high }
            }
            """);

        Assert.Equal("-2 middle ok", child.Evaluate(Fin.Statement("a=-3 sector=trade")).ToString());
    }

    [Theory]
    [InlineData("model a { score = a.score }", "a -> a")]
    [InlineData("model a { score = b.score }  model b { score = c.X }  model c { ratio X = 1  score = X + a.score }", "c -> a -> b -> c")]
    [InlineData("model a { score = b.score }  model b extends a { }", "b -> b")]
    public void A_cycle_is_one_error(string text, string path)
    {
        var error = Assert.Single(Fin.Compile(text).Errors());

        Assert.Equal("FIN0103", error.Id);
        Assert.Contains(path, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_slip_in_the_model_that_is_read_is_reported_there_alone()
    {
        var error = Assert.Single(Fin.Compile("model a { score = nothing }", "model b { score = a.score }").Errors());

        Assert.Equal("a.fin", error.Path);
    }

    [Fact]
    public void An_input_cannot_be_money_in_one_model_and_a_number_in_its_reader()
    {
        const string Read = "model read { input debt: money  score = debt / sales }";

        var error = Assert.Single(Fin.Compile(Read, "model reader { input debt: number  score = debt + read.score }").Errors());

        Assert.Equal(("FIN0202", "b.fin"), (error.Id, error.Path));
        Assert.Empty(Fin.Compile(Read, "model reader { input debt: money  score = debt / equity + read.score }").Errors());
    }

    [Fact]
    public void A_chain_may_be_as_long_as_the_limit()
    {
        static string Chain(int length) => "model m0 { score = 0 }" + string.Concat(
            Enumerable.Range(1, length).Select(link => $" model m{link} {{ score = mean(m{link - 1}.score, m{link - 1}.score) + 1 }}"));

        Assert.Equal(100, Fin.Model(Chain(100)).Evaluate(new Statement()).Score);
        Assert.Equal("FIN0006", Assert.Single(Fin.Compile(Chain(101)).Errors()).Id);
    }

    [Fact]
    public void Cautions_that_double_at_each_level_are_refused()
    {
        var levels = Enumerable.Range(1, 30).SelectMany(level => "ab".Select(side =>
            $" model {side}{level} {{ score = a{level - 1}.score + b{level - 1}.score }}"));
        var text = "model a0 { score = roa  caution c when roa < 0 \"Loss\" }  model b0 extends a0 { }" + string.Concat(levels);

        Assert.Equal(["FIN0006"], Fin.Compile(text).Errors().Select(error => error.Id).Distinct());
    }

    [Fact]
    public void An_example_gives_a_score_to_a_model_that_would_need_a_sector()
    {
        const string Text = """
            model split {
              variant sector is trade { score = roa }
              zones { < 0 -> distress  >= 0 -> safe }
            }
            model reader {
              score = table split.signal { safe -> 1  distress -> 2 }
              example "Given" {
                given split.score = [-1, 1]
                expect split.zone = [distress, safe]
                expect split.signal = safe
                expect score = [2, 1]
              }
            }
            """;

        Assert.Empty(Fin.Compile(Text).Errors());
        Assert.Contains("but it is safe", Assert.Single(Fin.Compile(Text.Replace("signal = safe", "signal = distress")).Errors()).Message);
    }
}
