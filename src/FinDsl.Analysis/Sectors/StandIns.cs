using FinDsl.Compiler.Binding;
using FinDsl.Interpretation;
using FinDsl.Plans;
using FinDsl.Statements;

namespace FinDsl.Analysis.Sectors;

/// <summary>
/// Lets Poland's figures stand in for a sector figure that is not given. They are ratios of sums and not what a method means by the
/// sector's average, so they must be estimates, which a given input never is. A model's plan therefore gets a further input for each,
/// which it tries before the median of the peers. Without that input's column, its results are as before.
/// </summary>
internal static class StandIns
{
    private const string Prefix = "poland_sector_";

    /// <summary>The ratio that an input is Poland's figure for; null where it is none.</summary>
    public static string? RatioOf(string input) => input.StartsWith(Prefix, StringComparison.Ordinal) ? input[Prefix.Length..] : null;

    public static IModel In(IModel model) => In(model.Info) is var info && info != model.Info ? new InterpretedModel(info) : model;

    public static ModelInfo In(ModelInfo model) =>
        !Benchmarks.InputsOf(model).Any() || model.Inputs.Any(input => RatioOf(input.Name) is not null)
            ? model
            : new(model.Header, Rewrite(model.Plan));

    /// <summary>Adds to a batch the columns that the models read.</summary>
    /// <returns>How many of its rows got no figure, though the models ask for some.</returns>
    public static int Supply(StatementBatch batch, IEnumerable<IModel> models)
    {
        var ratios = models.SelectMany(model => Benchmarks.InputsOf(model.Info)).Select(input => input.Name[Symbol.SectorPrefix.Length..])
            .Distinct().ToList();
        var (table, without) = (batch.Table, 0);
        var known = new Dictionary<(string? Sector, string? Section, Period Period), double[]>();
        for (var row = 0; row < table.Count && ratios.Count > 0; row++)
        {
            var group = (table.CategoryAt(row, CategoryInfo.Sector), table.CategoryAt(row, Pkd.SectionCategory), table.PeriodAt(row));
            if (!known.TryGetValue(group, out var figures))
                known[group] = figures = [.. ratios.Select(ratio => PolishSectors.FigureFor(table, row, ratio)?.Value ?? double.NaN)];
            foreach (var (ratio, figure) in ratios.Zip(figures))
                table.Column(Prefix + ratio)[row] = figure;
            without += row < batch.Count && Array.TrueForAll(figures, double.IsNaN) ? 1 : 0;
        }
        return without;
    }

    private static Plan Rewrite(Plan plan)
    {
        var (nodes, moved) = (new List<Node>(), new int[plan.Nodes.Length]);
        var (inputs, names, notes) = (plan.Inputs.ToList(), plan.Names.ToList(), plan.Notes.ToList());
        static int Add<T>(List<T> list, T item)
        {
            list.Add(item);
            return list.Count - 1;
        }
        int Moved(int node) => node < 0 ? -1 : moved[node];
        InputInfo? Benchmark(string name) => plan.Inputs.FirstOrDefault(input => input.Role == InputRole.Benchmark && input.Name == name);

        int StandIn(InputInfo figure)
        {
            var name = Prefix + figure.Name[Symbol.SectorPrefix.Length..];
            var label = new LocalText($"{figure.Label}, from Poland's totals", $"{figure.Label}, z sum dla Polski");
            var lack = Add(notes, new(NoteKind.Missing, name, label));
            var given = Add(nodes, new(Op.Input, Ref: Add(inputs, new(name, label, figure.IsMoney, [], InputRole.Fallback)), Note: lack));
            var named = Add(nodes, new(Op.Named, given, Ref: Add(names, new(name, StepKind.Input, label, figure.IsMoney, null, null))));
            var note = Add(notes, new(NoteKind.Estimated, figure.Name, new(
                $"A ratio of the totals of Poland's sector stands in: {figure.Label}",
                $"Przyjęto iloraz sum dla branży w Polsce: {figure.Label}")));
            return Add(nodes, new(Op.Quiet, Add(nodes, new(Op.Estimate, named, Note: note))));
        }

        foreach (var (index, node) in plan.Nodes.Index())
        {
            moved[index] = Add(nodes, node with { A = Moved(node.A), B = Moved(node.B), C = Moved(node.C) });
            if (node.Op == Op.Estimate && Benchmark(plan.Notes[node.Note].Name) is { } figure)
                moved[index] = Add(nodes, new(Op.Otherwise, StandIn(figure), moved[index]));
            else if (node.Op == Op.Named && plan.Names[node.Ref] is var name && Benchmark(name.Name) is not null)
                names[node.Ref] = name with { Estimate = $"{Prefix}{name.Name[Symbol.SectorPrefix.Length..]} otherwise {name.Estimate}" };
        }
        Case[] cases = [.. plan.Cases.Select(@case => @case.Moved(Moved, note => note))];
        var (variants, zones, outputs) = (plan.VariantCategory, plan.Zones, plan.Outputs);
        return new([.. nodes], cases, variants, plan.BaseApplies, inputs, plan.Categories, names, plan.Tables, notes, zones, outputs);
    }
}
