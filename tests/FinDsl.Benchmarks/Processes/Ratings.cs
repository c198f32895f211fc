using System.Diagnostics;
using System.Text.RegularExpressions;
using FinDsl.Compiler;
using FinDsl.Statements;
using FinDsl.Testing;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace FinDsl.Benchmarks.Processes;

/// <summary>Sets the ratings that <c>fit</c> makes beside gradient boosting, on the labelled companies and the same five folds.</summary>
internal static partial class Ratings
{
    private const int Folds = 5, Copies = 170;

    /// <summary>The peer gets the best of these, which flatters it a little.</summary>
    private static readonly Forest[] Forests = [new(100, 4), new(300, 4), new(50, 8), new(100, 8), new(300, 8), new(100, 16)];

    private static readonly string[] Methods = ["scorecard", "curves"];

    private static readonly string[] OfLibrary =
    [
        "roa", "roe", "sales_margin", "net_margin", "equity_ratio", "debt_to_equity", "permanent_capital_ratio", "current_ratio",
        "quick_ratio", "cash_ratio", "asset_turnover", "receivable_days", "inventory_days", "payable_days",
    ];

    private static readonly string[] WithOwn =
        [.. OfLibrary, "working_capital_ratio", "surplus_to_liabilities", "cost_ratio", "sales_profit_to_assets", "profit_to_short_debt"];

    private static string OwnRatios => Repository.PathOf("samples/labelled/ratios.fin");

    /// <param name="table">The labelled companies, with the label <c>bankrupt</c> in the second column.</param>
    public static void Compare(string table)
    {
        using var bench = new Bench();
        var (tool, model) = (bench.InstallTool(), bench.PathOf("ours.fin"));
        string[] Fit(string input, string method, string[] ratios) =>
        [
            tool, "fit", input, "--label", "bankrupt", "--models", OwnRatios, "--method", method, "--name", "ours", "-o", model,
            "--ratio", .. ratios,
        ];

        Console.WriteLine("| Ratios | scorecard | curves | FastTree |\n|---|---|---|---|");
        foreach (var ratios in new[] { OfLibrary, WithOwn })
        {
            var ours = Methods.Select(method =>
            {
                Timing.Run(Fit(table, method, ratios));
                return StatedAuc().Match(File.ReadAllText(model)).Groups[1].Value;
            });
            var known = Read(table, ratios);
            var best = Forests.Select(forest => (Forest: forest, Auc: BoostedAuc(known, forest))).MaxBy(tried => tried.Auc);
            Console.WriteLine($"| {ratios.Length} | {string.Join(" | ", ours)} | {best.Auc:0.000}, {best.Forest} |");
        }

        string[] twenty = [.. WithOwn, "debt_ratio"];
        var (lines, million) = (File.ReadAllLines(table), bench.PathOf("million.csv"));
        var copies = Enumerable.Range(0, Copies).SelectMany(copy => lines.Skip(1).Select(line => $"{copy}{line}"));
        File.WriteAllLines(million, copies.Prepend(lines[0]));
        var (companies, clock) = (Read(table, twenty), Stopwatch.StartNew());
        Boost(Enumerable.Repeat(companies, Copies).SelectMany(copy => copy), new(Trees: 300, Leaves: 8));
        var peer = clock.Elapsed.TotalSeconds;
        Console.WriteLine($"\n{Copies * (lines.Length - 1):N0} rows and {twenty.Length} factors. One fit of FastTree: {peer:0.0} s");
        foreach (var method in Methods)
        {
            var (milliseconds, megabytes) = Timing.Of(1, Fit(million, method, twenty))[0];
            Console.WriteLine($"{method}: {milliseconds / 1000:0.0} s, {megabytes:N0} MB, {milliseconds / 1000 / peer:0.00} of its time");
        }
    }

    /// <summary>But for the companies with no ratio, which <c>fit</c> leaves out.</summary>
    private static Company[] Read(string table, string[] names)
    {
        var vocabulary = FinCompiler.Compile(FinSource.Read(OwnRatios)).Models.Vocabulary;
        var statements = StatementTable.From(StatementFiles.Read(table));
        var ratios = names.Select(name => vocabulary.Ratios.Single(ratio => ratio.Info.Id == name).Evaluate(statements)).ToList();
        var companies = File.ReadLines(table).Skip(1).Select((line, row) => new Company(
            line.Split(',')[1] == "1", [.. ratios.Select(ratio => (float)(ratio.ScoreAt(row) ?? double.NaN))]));
        return [.. companies.Where(company => !company.Features.All(float.IsNaN))];
    }

    /// <summary>The companies are dealt out by outcome, as <c>fit</c> deals them.</summary>
    private static double BoostedAuc(Company[] companies, Forest forest)
    {
        var dealt = companies.OrderBy(company => company.Label).ToList();
        var risks = new List<(bool Failed, float Risk)>();
        foreach (var fold in Enumerable.Range(0, Folds))
        {
            var heldBack = dealt.Where((_, place) => place % Folds == fold).ToList();
            var risksOf = Boost(dealt.Where((_, place) => place % Folds != fold), forest);
            risks.AddRange(heldBack.Select(company => company.Label).Zip(risksOf(heldBack)));
        }
        var byOutcome = risks.ToLookup(one => one.Failed, one => one.Risk);
        return byOutcome[true].Average(failed => byOutcome[false].Average(survivor => (Math.Sign(failed - survivor) + 1) / 2.0));
    }

    /// <summary>Grows the trees, and gives what finds other companies' risks with them.</summary>
    private static Func<IEnumerable<Company>, IEnumerable<float>> Boost(IEnumerable<Company> companies, Forest forest)
    {
        var context = new MLContext(seed: 1);
        var trees = context.BinaryClassification.Trainers
            .FastTree(numberOfLeaves: forest.Leaves, numberOfTrees: forest.Trees, minimumExampleCountPerLeaf: 20, learningRate: 0.05)
            .Fit(View(context, companies));
        return others => trees.Transform(View(context, others)).GetColumn<float>("Score");
    }

    /// <summary>FastTree drops a row that has a NaN, so a blank becomes a value below all others, which a tree can split off.</summary>
    private static IDataView View(MLContext context, IEnumerable<Company> companies)
    {
        var schema = SchemaDefinition.Create(typeof(Company));
        schema[nameof(Company.Features)].ColumnType = new VectorDataViewType(NumberDataViewType.Single, companies.First().Features.Length);
        var filled =
            companies.Select(one => one with { Features = [.. one.Features.Select(ratio => float.IsNaN(ratio) ? -1e30f : ratio)] });
        return context.Data.LoadFromEnumerable(filled.ToList(), schema);
    }

    [GeneratedRegex(@"Cross-validated AUC ([\d.]+)")]
    private static partial Regex StatedAuc();

    private sealed record Forest(int Trees, int Leaves);

    private sealed record Company(bool Label, float[] Features);
}
