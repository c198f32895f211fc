using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Tests.Explaining;

public class FigureTrailTests : WorkpaperTest
{
    [Fact]
    public void The_best_period_is_named_and_traced_and_the_score_stays_last()
    {
        var model = ModelOf("score = b / series_max(a) zones { < 1 -> distress  >= 1 -> safe }");
        var dossier = DossierOfTable("period,x,y\n2023,2,1\n2024,4,1", model);
        var (earlier, best) = (dossier.Explain(0).Single(), dossier.Explain(1).Single());

        Assert.EndsWith("(n = 2): 2024", Language.English.Derivation(Named(earlier, "series_max(a)"), dossier).First());
        Assert.Equal(4, earlier.Figures.Single(figure => figure.Row == best.Row && figure.Step.Name == "x").Step.Value);
        Assert.Equal("score", best.Figures.Last(figure => figure.Row == best.Row).Step.Name);
    }

    [Fact]
    public void This_years_figure_is_never_put_into_a_prev_that_was_not_read()
    {
        var dossier = DossierOfTable("x,y\n2,-3", ModelOf("score = if a > 0 then a - b else prev(a)"));

        var lines = Language.English.Derivation(Named(dossier.Explain(0).Single(), "score"), dossier);

        Assert.EndsWith("= if 2 > 0 then 2 - (-3) else prev(a)", lines.Last());
    }
}
