using RulesEngine.Models;
using Zone = FinDsl.Models.AltmanZPrime.Zone;

namespace FinDsl.Benchmarks;

/// <summary>Altman's Z' in the engines that a .NET developer would otherwise pick. Each parses it once, outside the timing.</summary>
internal sealed class ExpressionEngines
{
    private const string Formula =
        "0.717 * ((ca - stl) / ta) + 0.847 * (re / ta) + 3.107 * (ebit / ta) + 0.420 * (equity / tl) + 0.998 * (sales / ta)";

    private static readonly string[] Names = ["ca", "stl", "ta", "re", "ebit", "equity", "tl", "sales"];

    private static readonly string[] Items =
        ["current_assets", "short_term_liabilities", "total_assets", "retained_earnings", "ebit", "equity", "total_liabilities", "sales"];

    private readonly double[][] _columns;
    private readonly NCalc.Expression _ncalc = new(Formula, System.Globalization.CultureInfo.InvariantCulture);
    private readonly RulesEngine.RulesEngine _rules;
    private readonly RuleParameter[][] _ruleInputs;

    public ExpressionEngines(Portfolio companies)
    {
        _columns = [.. Items.Select(item => companies[item])];
        _ruleInputs = [.. Enumerable.Range(0, companies.Table.Count)
            .Select(row => new RuleParameter[] { new("c", new Figures([.. _columns.Select(column => column[row])])) })];

        // The score is computed once for a company, and two rules tell the three zones apart.
        var formula = System.Text.RegularExpressions.Regex.Replace(Formula, "[a-z]+", name => "c." + name.Value.ToUpperInvariant());
        Rule[] rules = [new() { RuleName = "distress", Expression = "z < 1.23" }, new() { RuleName = "safe", Expression = "z > 2.90" }];
        _rules = new(
            [new Workflow { WorkflowName = "altman", GlobalParams = [new() { Name = "z", Expression = formula }], Rules = rules }],
            new ReSettings { EnableFormattedErrorMessage = false });
    }

    public Func<double, double, double, double, double, double, double, double, double> Expresso { get; } =
        new DynamicExpresso.Interpreter()
            .ParseAsDelegate<Func<double, double, double, double, double, double, double, double, double>>(Formula, Names);

    public double NCalcScore(int row)
    {
        for (var column = 0; column < Names.Length; column++)
            _ncalc.Parameters[Names[column]] = _columns[column][row];
        return (double)_ncalc.Evaluate();
    }

    public double NCalcScore(Statement statement)
    {
        for (var column = 0; column < Names.Length; column++)
            _ncalc.Parameters[Names[column]] = statement[Items[column]].Value;
        return (double)_ncalc.Evaluate();
    }

    public Zone RulesZone(int row) => RulesZone(_ruleInputs[row]);

    public Zone RulesZone(Statement statement) =>
        RulesZone([new("c", new Figures(Array.ConvertAll(Items, item => statement[item].Value)))]);

    private Zone RulesZone(RuleParameter[] inputs)
    {
        var pending = _rules.ExecuteAllRulesAsync("altman", inputs);
        var results = pending.IsCompletedSuccessfully ? pending.Result : pending.AsTask().Result;
        return results[0].IsSuccess ? Zone.Distress : results[1].IsSuccess ? Zone.Safe : Zone.Grey;
    }
}

/// <summary>One company, as the rules see it.</summary>
public sealed class Figures(double[] values)
{
    public double CA { get; } = values[0];

    public double STL { get; } = values[1];

    public double TA { get; } = values[2];

    public double RE { get; } = values[3];

    public double EBIT { get; } = values[4];

    public double EQUITY { get; } = values[5];

    public double TL { get; } = values[6];

    public double SALES { get; } = values[7];
}
