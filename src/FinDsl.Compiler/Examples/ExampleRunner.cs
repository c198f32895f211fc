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

    /// <summary>The nodes that the running example expects, each computed once for all its years.</summary>
    private readonly Dictionary<int, ScoreTable> _values = [];

    private ExampleRunner(BoundModel model, bool scalesSums, IReadOnlyList<ExampleLine> lines, Action<Diagnostic> report)
    {
        IEnumerable<Symbol> Named(bool given) => lines.Where(line => line.IsGiven == given && !ExampleChecker.IsOutcome(line))
            .SelectMany(line => ExampleChecker.FindAll(model, line));

        _model = model;
        _report = report;
        _lowerer = new(new(), scalesSums) { Overridable = new HashSet<Symbol>(Named(given: true)) };
        foreach (var expected in Named(given: false).Where(symbol => symbol.Facts.Absent is null))
            _lowerer.Lower(expected);
        foreach (var expected in lines.Where(line => line is { IsGiven: false, Name.IsQualified: true }))
            _lowerer.Others.Read(ReadOther(expected));
        _info = new ModelLowerer(model, _lowerer).Lower();
    }

    /// <summary>Sums are to be scaled as in the model's own plan, or an example could pass on a tie that the model misses.</summary>
    public static ExampleReport Run(BoundModel model, bool scalesSums, Action<Diagnostic> report)
    {
        var checker = new ExampleChecker(model, report);
        var examples = model.Syntax.Body.OfType<ExampleSyntax>()
            .Select(example => (Syntax: example, CanRun: checker.CanRun(example) && FitsYears(example, report))).ToList();
        var lines = examples.Where(example => example.CanRun).SelectMany(example => example.Syntax.Lines);
        var runner = new Lazy<ExampleRunner>(() => new(model, scalesSums, [.. lines], report));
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
        var reasons = notes.Where(note => note.Kind is not (NoteKind.Caution or NoteKind.Capped)).Take(MostReasons).ToList();
        return reasons.Count == 0
            ? found
            : new($"{found} ({string.Join(" ", reasons)})", $"{found} ({string.Join("; ", reasons.Select(note => note.Text.Polish))})");
    }

    private static bool Matches(double value, Numeral expected, Numeral? within) =>
        Math.Abs(value - expected.ToDouble()) <= (within?.ToDouble() ?? expected.HalfLastDigit) + Edges.Tolerance(value);

    private static double AnswerOf(Literal name) => Array.IndexOf(ExampleChecker.Answers, name.At.Text) is >= 0 and var code
        ? code
        : double.NaN;

    private static LocalText? OutcomeDiffers(ExampleLine line, Literal expected, ScoreTable results, int row)
    {
        var actual = line.Name.Text == "status" ? results.StatusAt(row).Keyword() : results.ZoneAt(row)?.Name ?? ExampleChecker.Unknown;
        if (actual == expected.At.Text)
            return null;
        if (line.Name.Text == "status" || results.ScoreAt(row) is not { } score)
            return Because(Words.Name(actual), results.NotesAt(row));
        var caps = string.Concat(results.NotesAt(row).Where(note => note.Kind == NoteKind.Capped).Select(note => $", {note}"));
        return new($"{actual} (the score is {Words.Number(score)}{caps})", $"'{actual}' (wynik to {Words.Number(score)}{caps})");
    }

    private bool Passes(ExampleSyntax example)
    {
        var years = example.Lines.Max(line => line.Values.Count);
        var table = new StatementTable(years) { HasInventedPeriods = true, HasCheckedCategories = true };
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
                Check(example, line, value, results, years - line.Values.Count + position)))
            .FirstOrDefault(slip => slip is not null);
        if (failure is not null)
            _report(failure);
        return failure is null;
    }

    private void Give(ExampleLine line, StatementTable table)
    {
        foreach (var symbol in ExampleChecker.FindAll(_model, line))
        {
            var row = table.Count - line.Values.Count;
            var column = symbol.Syntax is InputSyntax ? symbol.Name : Lowerer.GivenPrefix + symbol.FullName;
            foreach (var value in line.Values)
            {
                if (symbol.Syntax is CategorySyntax category)
                    table.SetCategory(row++, symbol.Name, category.Has(value.At.Text) ? value.At.Text : null);
                else
                    table.Column(column)[row++] = value.Number?.ToDouble() ?? AnswerOf(value);
            }
        }
    }

    private Diagnostic? Check(ExampleSyntax example, ExampleLine line, Literal expected, ScoreTable results, int row)
    {
        if (!ExampleChecker.ExpectsNote(line))
            return Differs(line, expected, results, row) is { } found ? ExampleErrors.Fails(example, line.Name, expected.At, found) : null;
        var notes = results.NotesAt(row);
        var isThere = notes.Any(note => note.ToString() == ExampleChecker.NoteOf(expected));
        return isThere ? null : ExampleErrors.LacksNote(example, expected.At, notes);
    }

    /// <summary>What was found in place of the expected value, or null where they match.</summary>
    private LocalText? Differs(ExampleLine line, Literal expected, ScoreTable results, int row)
    {
        if (ExampleChecker.IsOutcome(line))
            return OutcomeDiffers(line, expected, results, row);
        if (Locate(line, results.Evaluation.CaseIndexAt(row)) is not var (node, inWords))
        {
            var absent = new LocalText("not defined for this company", "wartość nieokreślona dla tej firmy");
            return expected.At.Text == ExampleChecker.Unknown ? null : Because(absent, results.NotesAt(row));
        }

        if (!_values.TryGetValue(node, out var alone))
        {
            var plan = _info.Plan.Only(new([], node, -1, []));
            _values[node] = alone = new InterpretedModel(new(_info.Header, plan)).Evaluate(results.Evaluation.Table);
        }
        return (alone.ScoreAt(row), expected.Number) switch
        {
            (null, _) when expected.At.Text == ExampleChecker.Unknown => null,
            (null, _) => Because(new(ExampleChecker.Unknown, "wartość nieznana"), alone.NotesAt(row)),
            ({ } code, _) when inWords is not null => inWords((int)code) == expected.At.Text ? null : Words.Name(inWords((int)code)),
            ({ } value, { } number) when Matches(value, number, line.Within) => null,
            ({ } value, _) => LocalText.Verbatim(Words.Number(value)),
        };
    }

    /// <summary>The node that a line expects, and its values' names where it is no number. Null where the case lacks it.</summary>
    private (int Node, Func<int, string>? InWords)? Locate(ExampleLine line, int caseIndex)
    {
        static Func<int, string>? Answers(FinType type) => type == FinType.Condition ? code => ExampleChecker.Answers[code] : null;
        if (line.Name.IsQualified)
        {
            var other = ReadOther(line);
            return (_lowerer.Others.Read(other), other.Name switch
            {
                OtherModel.Zone => code => other.Model.Bound.Cases[0].Context.Zones[code - 1],
                OtherModel.Signal => code => ((Signal)code).Keyword()!,
                _ => Answers(other.Type),
            });
        }

        var (bound, lowered) = (_model.Cases[caseIndex], _info.Plan.Cases[caseIndex]);
        if (ExampleChecker.Find(bound, line) is not { Facts.Absent: null } symbol)
            return null;
        var output = _info.Outputs.Select(reported => reported.Name).ToList().IndexOf(symbol.Name);
        var node = symbol == bound.Score ? lowered.FinalScore : output >= 0 ? lowered.Outputs[output] : _lowerer.Lower(symbol);
        return (node, Answers(symbol.Type));
    }

    private BoundOther ReadOther(ExampleLine line) => (BoundOther)_model.Cases[0].Context.Others.Read(line.Name, _report);

    private List<LocalText> FindUnreached() =>
        Coverage.Unreached(_info.Plan, [.. _lowerer.Plan.TableLocations], _results, _model.Syntax.At);
}
