using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Puts the difference between two formulas in a methodologist's words, or else quotes both.</summary>
internal sealed class FormulaChanges(Shapes old, Shapes @new)
{
    public IEnumerable<Sentence> Between(Expression was, Expression now, LocalText subject) =>
        InWords(was, now) ?? Plainly(was, now, subject);

    public IEnumerable<Sentence> Plainly(Expression? was, Expression? now, LocalText subject) =>
        was is null || now is null ? Sentence.About(subject, was?.At.OneLine(), now?.At.OneLine())
        : IsSame(was, now) ? []
        : AroundTables(was, now, subject) is [_, ..] sentences ? sentences
        : Sentence.About(subject, was.At.OneLine(), now.At.OneLine());

    private static List<TableSyntax> TablesIn(Expression? formula) =>
        formula is null ? [] : [.. Shapes.Subexpressions(formula).OfType<TableSyntax>()];

    private static string WithoutBands(Expression formula, IEnumerable<TableSyntax> tables) => tables
        .Select(table => table.At.OneLine()).OrderByDescending(table => table.Length)
        .Aggregate(formula.At.OneLine(), (text, table) => text.Replace(table, table.Substring(0, table.LastIndexOf('{')) + "{…}"));

    /// <summary>Quotes the formulas without the bands of the tables that both have, and says apart how those bands differ.</summary>
    private List<Sentence> AroundTables(Expression was, Expression now, LocalText subject)
    {
        var tables = PairTables(TablesIn(was), TablesIn(now));
        var (before, after) = (WithoutBands(was, tables.Select(pair => pair.Was)), WithoutBands(now, tables.Select(pair => pair.Now)));
        return
        [
            .. Sentence.About(subject, before, after),
            .. tables.SelectMany(pair => BandChanges.OfTable(pair.Was, pair.Now, @new.Owner)),
        ];
    }

    /// <summary>By what they grade, and then in order. Where each formula has one table, those are a pair.</summary>
    private List<(TableSyntax Was, TableSyntax Now)> PairTables(List<TableSyntax> before, List<TableSyntax> after)
    {
        if (before is [var onlyBefore] && after is [var onlyAfter])
            return [(onlyBefore, onlyAfter)];
        var candidates = before.ToLookup(table => old.Of(table.Subject));
        return
        [
            .. after.GroupBy(table => @new.Of(table.Subject)).Where(same => same.Count() == candidates[same.Key].Count())
                .SelectMany(same => candidates[same.Key].Zip(same, (was, now) => (was, now))),
        ];
    }

    private bool IsSame(Expression was, Expression now) => old.Of(was) == @new.Of(now);

    /// <summary>Null where there is nothing better than to quote them.</summary>
    private List<Sentence>? InWords(Expression was, Expression now)
    {
        if (IsSame(was, now))
            return [];
        var sentences = (Shapes.Unbracketed(was), Shapes.Unbracketed(now)) switch
        {
            (TableSyntax a, TableSyntax b) =>
            [
                .. Plainly(a.Subject, b.Subject, new("what the table grades", "co ocenia tabela")),
                .. BandChanges.OfTable(a, b, @new.Owner),
            ],
            (AnswerTableSyntax a, AnswerTableSyntax b) when a.Category.Text == b.Category.Text => Answers(a, b),
            (CurveSyntax a, CurveSyntax b) => Curves(a, b),
            (IfSyntax a, IfSyntax b) => Branches(a, b),
            (CallSyntax { Arguments: [{ Weight: null }, ..] } a, CallSyntax b) => InOneArgument(a, b),
            (ChainSyntax { Links: [{ Operator: Operator.Otherwise } a] } x,
                ChainSyntax { Links: [{ Operator: Operator.Otherwise } b] } y) =>
                IsSame(a.Operand, b.Operand) ? InWords(x.First, y.First) : null,
            (ChainSyntax { Links: [{ Operator: Operator.Times } a] } x, ChainSyntax { Links: [{ Operator: Operator.Times } b] } y)
                when IsSame(x.First, y.First) && b.Operand is CallSyntax { Arguments: [{ Weight: not null }, ..] } =>
                InWords(a.Operand, b.Operand),
            var (a, b) => Terms([.. WeightedTerm.AllOf(a)], [.. WeightedTerm.AllOf(b)]),
        };
        return sentences is [] ? null : sentences;
    }

    /// <summary>Value by value, however the rows group them.</summary>
    private List<Sentence> Answers(AnswerTableSyntax was, AnswerTableSyntax now)
    {
        static Expression? ResultOf(AnswerTableSyntax table, string value) =>
            table.Rows.FirstOrDefault(row => row.Values.Any(listed => listed.Text == value))?.Result ?? table.Else?.Value;
        IEnumerable<Sentence> Row(Expression? before, Expression? after, LocalText subject) => before is null || after is null
            ? Plainly(before, after, subject)
            : InWords(before, after)?.Select(one => one.After(new($"{subject}, ", $"{subject}, "))) ?? Plainly(before, after, subject);

        var key = now.Category.Text;
        var values = was.Rows.Concat(now.Rows).SelectMany(row => row.Values).Select(value => value.Text).Distinct();
        return
        [
            .. values.SelectMany(value =>
                Row(ResultOf(was, value), ResultOf(now, value), new($"value where {key} is {value}", $"wartość dla {key} = {value}"))),
            .. Row(was.Else?.Value, now.Else?.Value, new($"value for any other {key}", $"wartość dla pozostałych {key}")),
            .. Row(was.IfUnknown?.Value, now.IfUnknown?.Value, new($"value where {key} is unknown", $"wartość w razie braku {key}")),
        ];
    }

    private List<Sentence> Curves(CurveSyntax was, CurveSyntax now)
    {
        static string? Written(CurvePoint? point) => point?.X.At.Through(point.Y.At).OneLine();
        var kept = was.Points.Select(point => (Was: (CurvePoint?)point, Now: now.Points.FirstOrDefault(next => IsSame(point.X, next.X))));
        var added = now.Points.Except(kept.Select(pair => pair.Now)).Select(point => (Was: (CurvePoint?)null, Now: point));
        var pairs = kept.Concat(added).Where(pair => pair.Was is null || pair.Now is null || !IsSame(pair.Was.Y, pair.Now.Y))
            .OrderBy(pair => (pair.Was ?? pair.Now)!.X.AsNumeral()?.Value);
        return
        [
            .. Plainly(was.Subject, now.Subject, new("what the curve grades", "co ocenia krzywa")),
            .. pairs.SelectMany(pair => Sentence.About(new("point of the curve", "punkt krzywej"), Written(pair.Was), Written(pair.Now))),
            .. Plainly(was.IfUnknown?.Value, now.IfUnknown?.Value, new("value where it is unknown", "wartość w razie braku")),
        ];
    }

    private List<Sentence> Branches(IfSyntax was, IfSyntax now)
    {
        // A condition has English keywords, so Polish quotes it and does not make it part of the sentence.
        var condition = now.Condition.At.OneLine();
        var where = new LocalText($"where {condition}, ", $"gdy warunek „{condition}” jest spełniony, ");
        var unless = new LocalText($"unless {condition}, ", $"gdy warunek „{condition}” nie jest spełniony, ");
        return
        [
            .. Plainly(was.Condition, now.Condition, new("condition", "warunek")),
            .. Between(was.Then, now.Then, new("value", "wartość")).Select(one => one.After(where)),
            .. Between(was.Else, now.Else, new("value", "wartość")).Select(one => one.After(unless)),
        ];
    }

    private List<Sentence>? InOneArgument(CallSyntax was, CallSyntax now)
    {
        var changed = was.Arguments.Zip(now.Arguments, (a, b) => (Was: a.Value, Now: b.Value)).Where(pair => !IsSame(pair.Was, pair.Now))
            .ToList();
        var function = now.Function.Text;
        return was.Function.Text == function && was.Arguments.Count == now.Arguments.Count && changed is [var only]
            ? InWords(only.Was, only.Now)?.ConvertAll(sentence => sentence.After(new($"in {function}(…), ", $"w {function}(…), ")))
            : null;
    }

    private List<Sentence>? Terms(List<WeightedTerm> before, List<WeightedTerm> after)
    {
        if (before.Count < 2 && after.Count < 2)
            return null;

        var isWeighted = before.Concat(after).Any(term => term is { Written: not null, Value: not null });
        var kept = Match(before, after, (term, shapes) => (term.Weight, term.Value is null ? null : shapes.Of(term.Value)));
        var reweighted =
            Match(before, after, (term, shapes) => term.Value is null ? "constant" : isWeighted ? shapes.Of(term.Value) : term);
        var sentences = reweighted.ConvertAll(pair => Weight(pair.Was, pair.Now));

        if (before is [{ Value: TableSyntax was } a] && after is [{ Value: TableSyntax now } b] && a.Weight == b.Weight)
            return [.. sentences, .. Between(was, now, new("term", "składnik"))];

        // A term that was only edited would be quoted twice, table and all.
        if (before.Exists(term => TablesIn(term.Value).Count > 0) && after.Exists(term => TablesIn(term.Value).Count > 0))
            return null;
        if (before.Count + after.Count > 0 && kept.Count + reweighted.Count < (isWeighted ? 1 : 2))
            return null;
        return
        [
            .. sentences,
            .. before.SelectMany(term => Sentence.About(new("term", "składnik"), term.ToString(), null)),
            .. after.SelectMany(term => Sentence.About(new("term", "składnik"), null, term.ToString())),
        ];
    }

    private static Sentence Weight(WeightedTerm was, WeightedTerm now)
    {
        var (change, name) = ($"{was.WeightText} → {now.WeightText}", now.Value?.At.OneLine());
        return name is null ? new($"constant {change}", $"stała {change}") : new($"weight of {name} {change}", $"waga {name} {change}");
    }

    /// <summary>Takes the terms that have the same key out of both sums.</summary>
    private List<(WeightedTerm Was, WeightedTerm Now)> Match(
        List<WeightedTerm> before, List<WeightedTerm> after, Func<WeightedTerm, Shapes, object> keyOf)
    {
        var candidates = before.GroupBy(term => keyOf(term, old)).ToDictionary(same => same.Key, same => new Queue<WeightedTerm>(same));
        var pairs = new List<(WeightedTerm Was, WeightedTerm Now)>();
        foreach (var term in after)
        {
            if (candidates.TryGetValue(keyOf(term, @new), out var same) && same.Count > 0)
                pairs.Add((same.Dequeue(), term));
        }

        var matched = new HashSet<WeightedTerm>(pairs.SelectMany(pair => new[] { pair.Was, pair.Now }));
        before.RemoveAll(matched.Contains);
        after.RemoveAll(matched.Contains);
        return pairs;
    }
}
