using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>Works out a rule of PMML for every case of a value, and writes the results as a table.</summary>
internal sealed class Forks(ImportDraft draft)
{
    private const int MostListed = 8;

    /// <summary>Applies a rule to each end of a value. An invalid end stays so.</summary>
    public PmmlValue Map(PmmlValue value, Func<PmmlValue, PmmlValue> rule)
    {
        draft.Spend();
        return value switch
        {
            Fork fork => fork with
            {
                Arms = [.. fork.Arms.Select(arm => arm with { Value = Map(arm.Value, rule) })],
                IfUnknown = Map(fork.IfUnknown, rule),
            },
            FixedValue { Kind: FixedKind.Invalid } => value,
            _ => rule(value),
        };
    }

    /// <summary>The same for a rule that only compares its value with the given texts, so that a formula has few cases too.</summary>
    public PmmlValue Cases(PmmlValue value, IReadOnlyList<string> compared, Func<FixedValue, PmmlValue> rule) => Map(value, end =>
    {
        draft.Spend(compared.Count);
        return end is FinFormula formula ? Cases(Split(formula, compared), compared, rule) : rule((FixedValue)end);
    });

    public FinFormula Number(PmmlValue value, XElement at) => value switch
    {
        FinFormula { IsCondition: true } condition => FinFormula.Call("count", condition),
        FinFormula number => number,
        Fork fork => Write(fork, at),
        FixedValue { Kind: FixedKind.Missing } => FinFormula.Undefined(ImportWording.NoValue),
        FixedValue { Kind: FixedKind.Invalid } invalid => FinFormula.Undefined(invalid.Text),
        FixedValue { Kind: FixedKind.Truth } truth => truth.Is("true") ? FinFormula.One : FinFormula.Zero,
        FixedValue { Kind: FixedKind.Unlisted } => throw new PmmlException(
            at, "A field of text is used as a number.", "Pole tekstowe zostało użyte jako liczba."),
        _ => FinNumbers.Formula(at.NumberIn(((FixedValue)value).Text), at),
    };

    public FinFormula Condition(PmmlValue value, XElement at) => value switch
    {
        FinFormula { IsCondition: true } condition => condition,
        FixedValue { Kind: FixedKind.Missing or FixedKind.Invalid } => Number(value, at).Compared("=", FinFormula.One),
        FixedValue known =>
            (PmmlElements.Truth(known.Text) ?? throw PmmlException.NotANumber(at, known.Text)) ? FinFormula.Yes : FinFormula.No,
        Fork fork when AsTest(fork) is { } test => test,
        Fork fork =>
            Number(Map(fork, end => end is FixedValue { IsMissing: true } ? end : Condition(end, at)), at).Compared("=", FinFormula.One),
        _ => Number(value, at).Compared("=", FinFormula.One),
    };

    private static Fork Split(FinFormula formula, IReadOnlyList<string> compared)
    {
        if (formula.IsCondition)
            return Fork.OnCondition(formula, FixedValue.Of(true), FixedValue.Of(false));
        var spans = NumberSpan.Between(compared.Select(PmmlElements.Parse).OfType<double>());
        if (formula.IsWhole)
            spans = spans.Select(span => span.Whole).Where(span => span.Low <= span.High);
        return new(
            formula, ForkKind.Ranges, [.. spans.Select(span => new ForkArm("", FixedValue.Of(span.Inside), span))], FixedValue.Missing);
    }

    /// <summary>A fork of yes and no as <c>is</c> or <c>in</c>, where it can be. An invalid value stops the model elsewhere.</summary>
    private static FinFormula? AsTest(Fork fork)
    {
        var isPlain = fork.Arms.All(arm => arm.Value is FixedValue { Kind: FixedKind.Truth or FixedKind.Invalid });
        if (fork.Kind == ForkKind.Ranges || !isPlain || fork.IfUnknown is not FixedValue unknown || fork.Key.Failure is not null)
            return null;

        var yes = fork.Arms.Where(arm => ((FixedValue)arm.Value).Is("true")).Select(arm => arm.Name).ToList();
        var no = fork.Arms.Select(arm => arm.Name).Except(yes).ToList();
        if (yes.Count == 0 || no.Count == 0)
            return null;
        var (listed, not) = yes.Count <= no.Count ? (yes, "") : (no, "not ");
        var words = listed is [var only] ? $"is {not}{only}" : $"{not}in ({string.Join(", ", listed)})";
        var test = fork.Kind == ForkKind.Condition
            ? (yes is ["yes"] ? fork.Key : fork.Key.Not)
            : new($"{fork.Key.Text} {words}", FormulaLevel.Comparison) { IsCondition = true };
        return unknown.Kind == FixedKind.Truth ? test.Otherwise(unknown.Is("true") ? FinFormula.Yes : FinFormula.No) : test;
    }

    private FinFormula Write(Fork fork, XElement at)
    {
        var rows = fork.Arms.Select(arm => (Arm: arm, Result: Number(arm.Value, at))).ToList();
        var hasUnknown = fork.IfUnknown is not FixedValue { Kind: FixedKind.Missing or FixedKind.Invalid } && !fork.Key.IsSure;
        var ifUnknown = hasUnknown ? Number(fork.IfUnknown, at) : null;
        List<FinFormula> results = [.. rows.Select(row => row.Result), .. ifUnknown is null ? [] : new[] { ifUnknown }];
        draft.Spend(results.Sum(result => result.Text.Length));

        FinFormula Chosen(FinFormula known) => ifUnknown is null ? known : FinFormula.If(fork.Key.Known, known, ifUnknown);
        FinFormula Table(string key, IEnumerable<(string Head, FinFormula Result)> lines)
        {
            var all = ifUnknown is null ? lines : lines.Append((Head: "unknown", Result: ifUnknown));
            var body = string.Concat(all.Select(line => $"{line.Head} -> {line.Result.In(FormulaLevel.Sum)}\n"));
            return new($"table {key} {{\n{body}}}");
        }

        FinFormula written;
        if (fork.Kind == ForkKind.Condition)
            written = Chosen(FinFormula.If(fork.Key, rows[0].Result, rows[1].Result));
        else if (fork.Kind == ForkKind.Category)
            written = Table(fork.Key.Text, CategoryRows(rows));
        else if (Bands(rows) is var bands && bands is [var all])
            written = FinFormula.If(fork.Key.Known, all.Result, ifUnknown ?? fork.Key);
        else
            written = Table(KeyOf(fork), bands.Select(band => (band.Span.Written(at), band.Result)));

        written = written with
        {
            IsSure = (hasUnknown || fork.Key.IsSure) && results.TrueForAll(result => result.IsSure),
            Failure = fork.Kind == ForkKind.Condition ? written.Failure : FinFormula.FailureOf(fork.Key),
        };
        return hasUnknown ? written.UnlessFailed(fork.Key) : written;
    }

    private static string KeyOf(Fork fork) => fork.Key.In(FormulaLevel.Sum) + (fork.Key.IsWhole ? " rounded to 1" : "");

    private static IEnumerable<(string, FinFormula)> CategoryRows(List<(ForkArm Arm, FinFormula Result)> rows)
    {
        var groups = rows.GroupBy(row => row.Result, row => row.Arm.Name).ToList();
        var rest = groups.Count > 1 ? groups.Find(group => group.Count() > MostListed) : null;
        var listed = groups.Where(group => group != rest).Select(group => (string.Join(", ", group), group.Key));
        return rest is null ? listed : listed.Append(("else", rest.Key));
    }

    /// <summary>Neighbours with one result are one band.</summary>
    private static List<(NumberSpan Span, FinFormula Result)> Bands(List<(ForkArm Arm, FinFormula Result)> rows)
    {
        var bands = new List<(NumberSpan Span, FinFormula Result)>();
        foreach (var (arm, result) in rows)
        {
            if (bands.Count > 0 && bands[^1].Result == result)
                bands[^1] = (bands[^1].Span with { High = arm.Span.High, HasHigh = arm.Span.HasHigh }, result);
            else
                bands.Add((arm.Span, result));
        }
        return bands;
    }
}
