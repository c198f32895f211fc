using FinDsl.Analysis.Explaining;
using FinDsl.Compiler.Tests;
using FinDsl.Statements;

namespace FinDsl.Analysis.Tests.Explaining;

public class RandomWorkingTests : AnalysisTest
{
    [Fact]
    public void Every_random_model_is_explained_and_its_caps_and_outputs_agree_with_its_result()
    {
        var random = new RandomModels(7);
        var models = Compile(RandomModels.Declarations + string.Concat(Enumerable.Range(0, 40).Select(id => random.Model($"random{id}"))));
        var table = StatementTable.From(random.Statements(12));
        Place[] places = [.. Enumerable.Range(1, table.Count).Select(row => new Place("firms.csv", row))];
        var dossier = new Dossier(new(table, places, null), models, models.Vocabulary, strict: false);
        var rows = Enumerable.Range(0, table.Count).ToList();

        WorkingJson.Write(Stream.Null, dossier, rows.Take(4), Language.Polish);
        var papers = rows.SelectMany(dossier.Explain).ToList();

        Assert.Contains(papers, paper => paper.Ruling.With(CapEffect.Decides).Count > 0);
        Assert.All(papers, paper =>
        {
            var (verdict, ruling) = (paper.Verdict, paper.Ruling);
            Assert.Equal(verdict.Score is null && ruling.Score is not null, ruling.With(CapEffect.Blocks).Count > 0);
            if (verdict.Zone is not null)
                Assert.Equal(verdict.Zone, ruling.With(CapEffect.Decides).FirstOrDefault()?.Limit ?? ruling.OwnZone);
            Assert.All(paper.Outputs, output => Assert.Equal(verdict.Outputs[output.Info.Name], output.Value));
            Assert.All(paper.Outputs, output => Assert.Equal(output.Value is null, output.Reasons.Count > 0));
            Assert.All(Language.English.Costs(paper).Concat(Language.English.Turns(paper)), line => Assert.NotEmpty(line.Text));
        });
    }
}
