using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Lowering;
using FinDsl.Compiler.Syntax;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Compiler.Examples;

/// <summary>Runs a model's examples on the interpreter, over a plan in which the values that they give can be overridden.</summary>
internal sealed class ExampleRunner
{
    private const int MostYears = 1000, MostReasons = 6;

    private readonly BoundModel _model;
    private readonly Lowerer _lowerer;
    private readonly ModelInfo _info;
    private readonly Action<Diagnostic> _report;
    private readonly List<ScoreTable> _results = [];

    /// <summary>The values that the running example expects, each computed once for all its years.</summary>
    private readonly Dictionary<Symbol, ScoreTable> _values = [];

    private ExampleRunner(BoundModel model, IReadOnlyList<ExampleLine> lines, Action<Diagnostic> report)
    {
        IEnumerable<Symbol> Named(bool given) => lines.Where(line => line.IsGiven == given && !ExampleChecker.IsOutcome(line))
            .SelectMany(line => model.Cases.Select(@case => ExampleChecker.Find(@case, line))).OfType<Symbol>()
            .Where(symbol => symbol.Facts.Absent is null);

        _model = model;
        _report = report;
        _lowerer = new(new()) { Overridable = new HashSet<Symbol>(Named(given: true)) };
        foreach (var expected in Named(given: false))
            _lowerer.Lower(expected);
        _info = new ModelLowerer(model, _lowerer).Lower();
    }

    public static ExampleReport Run(BoundModel model, Action<Diagnostic> report)
    {
        var checker = new ExampleChecker(model, report);
        var examples = model.Syntax.Body.OfType<ExampleSyntax>()
            .Select(example => (Syntax: example, CanRun: checker.CanRun(example) && FitsYears(example, report))).ToList();
        var runner = new Lazy<ExampleRunner>(
            () => new(model, [.. examples.Where(example => example.CanRun).SelectMany(example => example.Syntax.Lines)], report));
        return new(
            model.Header.Id,
            [.. examples.Select(example => new ExampleOutcome(example.Syntax.Name, example.CanRun && runner.Value.Passes(example.Syntax)))],
            () => runner.Value.FindUnreached());
    }

    private static bool FitsYears(ExampleSyntax example, Action<Diagnostic> report)
    {
        var tooLong = example.Lines.FirstOrDefault(line => line.Values.Count > MostYears);
        if (tooLong is not null)
            report(NameErrors.TooManyYears(tooLong.Name.At, MostYears));
        return tooLong is null;
    }

    /// <summary>What was found, and why. The notes' codes are English, so Polish has their sentences.</summary>
    private static LocalText Because(LocalText found, IEnumerable<Note> notes)
    {
        var reasons = notes.Where(note => note.Kind != NoteKind.Caution).Take(MostReasons).ToList();
        return reasons.Count == 0
            ? found
            : new($"{found} ({string.Join(" ", reasons)})", $"{found} ({string.Join("; ", reasons.Select(note => note.Text.Polish))})");
    }

    private static bool Matches(double value, Numeral expected, Numeral? within) =>
        Math.Abs(value - expected.ToDouble()) <= (within?.ToDouble() ?? expected.HalfLastDigit) + Edges.Tolerance(value);

    private bool Passes(ExampleSyntax example)
    {
        var years = example.Lines.Max(line => line.Values.Count);
        var table = new StatementTable(years);
        for (var year = 0; year < years; year++)
            table.SetKey(year, "example", Period.OfYear(2000 + year));
        foreach (var line in example.Lines.Where(line => line.IsGiven))
            Give(line, table);

        var results = new InterpretedModel(_info).Evaluate(table);
        _results.Add(results);
        _values.Clear();

        // Later expectations usually fail because the first did.
        var failure = example.Lines.Where(line => !line.IsGiven)
            .SelectMany(line => line.Values.Select((value, position) =>
                (line, value, Actual: Differs(line, value, results, years - line.Values.Count + position))))
            .FirstOrDefault(check => check.Actual is not null);
        if (failure.Actual is not null)
            _report(ExampleErrors.Fails(example, failure.line.Name, failure.value.At, failure.Actual));
        return failure.Actual is null;
    }

    private void Give(ExampleLine line, StatementTable table)
    {
        foreach (var symbol in _model.Cases.Select(@case => ExampleChecker.Find(@case, line)).OfType<Symbol>())
        {
            var row = table.Count - line.Values.Count;
            var column = symbol.Syntax is InputSyntax ? symbol.Name : Lowerer.GivenPrefix + symbol.Name;
            foreach (var value in line.Values)
            {
                if (symbol.Syntax is CategorySyntax category)
                    table.SetCategory(row++, symbol.Name, category.Has(value.At.Text) ? value.At.Text : null);
                else
                    table.Column(column)[row++] = value.Number?.ToDouble() ?? double.NaN;
            }
        }
    }

    /// <summary>What was found in place of the expected value, or null where they match.</summary>
    private LocalText? Differs(ExampleLine line, Literal expected, ScoreTable results, int row)
    {
        if (ExampleChecker.IsOutcome(line))
        {
            var actual = line.Name.Text == "status" ? results.StatusAt(row).Keyword() : results.ZoneAt(row)?.Name ?? ExampleChecker.Unknown;
            var score = line.Name.Text == "zone" ? results.ScoreAt(row) : null;
            if (actual == expected.At.Text)
                return null;
            return score is { } value
                ? new($"{actual} (the score is {Words.Number(value)})", $"'{actual}' (wynik to {Words.Number(value)})")
                : Because(Words.Name(actual), results.NotesAt(row));
        }

        var @case = _model.Cases[results.Evaluation.CaseIndexAt(row)];
        if (ExampleChecker.Find(@case, line) is not { Facts.Absent: null } symbol)
        {
            var absent = new LocalText("not defined for this company", "wartość nieokreślona dla tej firmy");
            return expected.Number is null ? null : Because(absent, results.NotesAt(row));
        }

        if (!_values.TryGetValue(symbol, out var alone))
        {
            var plan = _info.Plan.Only(new([], _lowerer.Lower(symbol), -1, []));
            _values[symbol] = alone = new InterpretedModel(new(_info.Header, plan)).Evaluate(results.Evaluation.Table);
        }
        return (alone.ScoreAt(row), expected.Number) switch
        {
            (null, null) => null,
            (null, _) => Because(new(ExampleChecker.Unknown, "wartość nieznana"), alone.NotesAt(row)),
            ({ } value, { } number) when Matches(value, number, line.Within) => null,
            ({ } value, _) => LocalText.Verbatim(Words.Number(value)),
        };
    }

    private List<LocalText> FindUnreached()
    {
        static LocalText Zone(string name, LocalText band) => new($"zone {name} ({band})", $"strefa '{name}' ({band})");
        static LocalText Row(LocalText band, LocalText place) =>
            new($"band {band} of the table {place}", $"przedział {band} tabeli {place}");

        var plan = _info.Plan;
        var reached = new HashSet<(int Table, Band Band)>(_results.SelectMany(results =>
            Enumerable.Range(0, results.Count).SelectMany(row => new Working(results.Evaluation, row).Bands())));
        var locations = _lowerer.Plan.TableLocations.ToList();
        var needed = plan.Reach(plan.Cases.SelectMany(@case => new[] { @case.Score, @case.Zone }).Where(node => node >= 0));
        var zoneTables = plan.Cases.Where(@case => @case.Zone >= 0).Select(@case => plan.Nodes[@case.Zone].Ref).ToList();
        var tables = plan.Nodes.Where((node, index) => needed[index] && node.Op == Op.Table).Select(node => node.Ref).Distinct();
        return
        [
            .. from table in tables
               from band in plan.Tables[table]
               where !reached.Contains((table, band))
               select zoneTables.Contains(table)
                   ? Zone(plan.Zones[(int)band.Value - 1].Name, Words.Band(band))
                   : Row(Words.Band(band), Words.Place(locations[table], _model.Syntax.At)),
        ];
    }
}
