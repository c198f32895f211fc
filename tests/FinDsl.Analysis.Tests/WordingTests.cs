namespace FinDsl.Analysis.Tests;

public class WordingTests
{
    [Theory]
    [InlineData(2.43312, "2.433")]
    [InlineData(0.0006, "0.001")]
    [InlineData(0.0003, "0.0003")]
    [InlineData(-0.0000274, "-0.000027")]
    [InlineData(0.000000287, "2.9E-7")]
    [InlineData(5.5e-17, "0.000")]
    [InlineData(0, "0.000")]
    public void A_small_score_is_not_shown_as_zero(double score, string shown) => Assert.Equal(shown, Language.English.Score(score));
}
