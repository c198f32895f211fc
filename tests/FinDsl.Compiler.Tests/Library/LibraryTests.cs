using System.Globalization;
using FinDsl.Compiler.Binding;

namespace FinDsl.Compiler.Tests;

public class LibraryTests
{
    private static readonly Compilation Compiled =
        FinCompiler.Compile(Directory.GetFiles(Repository.PathOf("models.fin"), "*.fin").Select(FinSource.Read));

    [Fact]
    public void It_compiles_with_no_diagnostic_and_its_examples_reach_every_band_and_zone()
    {
        Assert.Empty(Compiled.Diagnostics);
        Assert.All(Compiled.Tests, report => Assert.NotEmpty(report.Examples));
        Assert.Empty(Compiled.Tests.SelectMany(report => report.Unreached.Select(band => $"{report.Model}: {band}")));
    }

    [Fact]
    public void Each_model_is_alone_in_the_file_named_after_it()
    {
        Assert.Equal(StandardLibrary.ModelIds.Order(), Compiled.Models.Select(model => model.Info.Id).Order());
        Assert.All(Compiled.Trees.Where(tree => tree.Declarations.Any(found => found is Syntax.ModelSyntax)), tree =>
            Assert.Single(tree.Declarations));
    }

    [Fact]
    public void Each_model_has_a_title_and_a_source_in_both_languages() => Assert.All(Compiled.Models, model =>
    {
        Assert.NotEqual(model.Info.Title.English, model.Info.Title.Polish);
        Assert.NotEqual(model.Info.Source.English, model.Info.Source.Polish);
    });

    [SharedDataTheory]
    [InlineData("panel")]
    [InlineData("labelled-companies")]
    public void Both_engines_give_the_expected_scores(string name)
    {
        var table = ReadTable(SharedData.PathOf($"data/tables/{name}.csv"));
        var rowOf = Enumerable.Range(0, table.Count).ToDictionary(row => (table.CompanyAt(row), table.PeriodAt(row).ToString()));
        var expected = File.ReadLines(SharedData.PathOf($"data/expected/{name}-scores.csv")).Skip(1).Select(line => line.Split(','))
            .ToLookup(cells => cells[2]);

        // With the same models on both sides, no expected row goes unchecked.
        string[] withoutReference =
            ["beneish", "capital_loss", "piotroski", "polish_rating", "polish_rating_micro", "undertaking_in_difficulty", "zmijewski"];
        var ids = expected.Select(rows => rows.Key).Concat(withoutReference).Order();
        Assert.Equal(ids, Compiled.Models.Select(model => model.Info.Id).Order());
        Assert.Equal(ids, Models.Library.Models.Select(model => model.Info.Id).Order());
        Assert.All(Compiled.Models.Concat(Models.Library.Models), model =>
        {
            var results = model.Evaluate(table);
            foreach (var cells in expected[model.Info.Id])
            {
                var verdict = results[rowOf[(cells[0], cells[1])]];
                var score = cells[3] == "" ? double.NaN : double.Parse(cells[3], CultureInfo.InvariantCulture);
                var isNear = Math.Abs((verdict.Score ?? double.NaN) - score) <= 1e-9 * Math.Max(1, Math.Abs(score));
                Assert.Equal(
                    string.Join(",", cells),
                    FormattableString.Invariant($"{cells[0]},{cells[1]},{cells[2]},{(isNear ? cells[3] : verdict.Score)},{verdict.Zone},{verdict.Signal.Keyword()},{verdict.Status.Keyword()}"));
            }
        });
    }

    private static StatementTable ReadTable(string path)
    {
        var lines = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        var table = new StatementTable(lines.Count - 1);
        for (var row = 0; row < table.Count; row++)
        {
            var cells = lines[0].Zip(lines[row + 1]).ToDictionary();
            table.SetKey(row, cells["company"], cells.TryGetValue("period", out var year)
                ? Period.OfYear(int.Parse(year, CultureInfo.InvariantCulture)) : default);
            table.SetCategory(row, "sector", cells.GetValueOrDefault("sector"));
            foreach (var (item, cell) in cells)
                table.Column(item)[row] = double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
        }
        return table;
    }
}
