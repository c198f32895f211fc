namespace FinDsl.Compiler.Tests;

public class ScopeTests
{
    private static readonly Statement Company = Fin.Statement(
        "current_assets=60 short_term_liabilities=20 total_assets=100 retained_earnings=10 ebit=10 equity=50 total_liabilities=50 sales=200 net_profit=5");

    // 0.717 * 0.4 + 0.847 * 0.1 + 3.107 * 0.1 + 0.42 * 1 + 0.998 * 2
    private const double Altman = 3.0982;

    [Fact]
    public void Order_and_files_do_not_matter() =>
        Assert.Equal(0.3, Fin.Model("model m { score = late + r  ratio late = 2 * r }", "ratio r = ebit / total_assets").Evaluate(Company)
            .Score.Value, 1e-12);

    [Theory]
    [InlineData("note")]
    [InlineData("source")]
    [InlineData("points")]
    [InlineData("input")]
    [InlineData("model")]
    [InlineData("table")]
    public void A_keyword_is_a_name_wherever_the_lines_break(string name)
    {
        var text = $$"""
            model m { ratio {{name}} "L" = 2 ratio r = {{name}} title "T" score = r + 1 caution c when 1 < {{name}} "C" }
            """;

        Assert.All([text, text.Replace(' ', '\n')], layout => Assert.Equal(3, Fin.Model(layout).Evaluate(Company).Score));
    }

    [Fact]
    public void A_copy_of_a_plan_merges_its_own_cases()
    {
        var plan = Fin.Model("model m { score = 1  variant sector is trade { score = 2 } }").Info.Plan;
        var merged = plan.Merged;

        var copy = plan with { Cases = [plan.Cases[0]] };

        Assert.NotEqual(plan.Cases[0].Score, merged.Score);
        Assert.Equal(plan.Cases[0].Score, copy.Merged.Score);
    }

    [Fact]
    public void A_users_declaration_shadows_the_librarys() =>
        Assert.Equal(7, Fin.Model("ratio roa = 7  model m { score = roa }").Evaluate(Company).Score);

    [Fact]
    public void Shadowing_does_not_change_a_library_model() =>
        Assert.Equal(Altman, Fin.Model("amount working_capital = 0  model m extends altman_z_prime { }").Evaluate(Company)
            .Score.Value, 1e-12);

    [Fact]
    public void A_models_name_does_not_change_a_top_level_value_or_function() => Assert.Equal(
        1 + 1 + 5,
        Fin.Model("ratio x = 1  ratio y = x  function f(z) = x * z  model m { ratio x = 5  score = y + f(1) + x }").Evaluate(Company)
            .Score);

    [Fact]
    public void A_parents_members_see_the_childs_replacements() =>
        Assert.Equal(Altman - 0.998, Fin.Model("model m extends altman_z_prime { ratio X5 = 1 }").Evaluate(Company).Score.Value, 1e-12);

    [Fact]
    public void A_model_that_extends_its_own_name_extends_the_librarys() =>
        Assert.Equal(Altman, Fin.Model("model altman_z_prime extends altman_z_prime { }").Evaluate(Company).Score.Value, 1e-12);

    [Theory]
    [InlineData("trade", 2 + 30)]
    [InlineData("services", 2 + 20)]
    [InlineData("production", 100 + 10)]
    public void Variants_merge_by_value_and_win_over_a_childs_base_member(string sector, double expected)
    {
        var model = Fin.Model("""
            model parent { points p = 1  points q = 10  variant sector is trade, services { points p = 2  points q = 20 }  score = p + q }
            model child extends parent { points p = 100  variant sector is trade { points q = 30 } }
            """);

        var verdict = model.Evaluate(new Statement { Sector = sector });

        Assert.Equal(expected, verdict.Score);
        Assert.Equal(sector == "production" ? null : sector, verdict.Variant);
    }

    [Fact]
    public void A_child_inherits_source_basis_direction_and_sectors_but_not_title_or_notes()
    {
        var info = Fin.Model("""
            model parent { title "T" source "S" pl "Ź" note "N" basis partial lower is better fitted on trade  score = 1 }
            model child extends parent { }
            """).Info;

        Assert.Equal(("child", "Ź", Basis.Partial, false, "trade", "parent"),
            (info.Title.English, info.Source.Polish, info.Basis, info.HigherIsBetter, info.FittedOn[0], info.Family));
        Assert.Empty(info.Notes);
    }

    [Fact]
    public void The_basis_fitted_is_told_from_fitted_on()
    {
        var info = Fin.Model("""model m { source "S" basis fitted fitted on trade  score = 1 }""").Info;

        Assert.Equal((Basis.Fitted, "trade"), (info.Basis, Assert.Single(info.FittedOn)));
    }

    [Fact]
    public void A_sector_of_the_users_own_is_another_sector_to_a_library_model()
    {
        var model =
            Fin.Model("category sector { mining trade }  model m extends altman_z_prime { variant sector is mining { score = 1 } }");

        Assert.Equal("1 distress ok caution:out_of_sector", model.Evaluate(new Statement { Sector = "mining" }).ToString());
    }

    [Fact]
    public void Top_level_cautions_are_about_the_statement_and_not_in_a_models_notes()
    {
        var models = Fin.Compile("caution tiny when total_assets < 1000 PLN \"Tiny\"  model m { score = 1 }").Models;

        Assert.Empty(models[0].Evaluate(Company).Notes);
        Assert.Equal(["caution:tiny"], models.Vocabulary.Checks.Evaluate(Company).Notes.Select(note => note.ToString()));
    }

    [Theory]
    [InlineData(23.9, "below")]
    [InlineData(24, "within")]
    [InlineData(40, "within")]
    [InlineData(40.1, "above")]
    public void A_ratios_norm_includes_its_ends(double currentAssets, string zone) => Assert.Equal(
        zone,
        Models.Library.Models.Vocabulary.Ratios.Single(ratio => ratio.Info.Id == "current_ratio")
            .Evaluate(new Statement { ["current_assets"] = currentAssets, ["current_liabilities"] = 20 }).Zone.Name);
}
