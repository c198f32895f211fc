using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Puts the difference between two formulas in a methodologist's words, or else quotes both.</summary>
internal sealed class FormulaChanges(Shapes old, Shapes @new)
{
    public IEnumerable<Sentence> Between(Expression was, Expression now, LocalText subject) =>
        InWords(was, now) ?? Plainly(was, now, subject);

    /// <summary>Quotes the formulas without the rows of the tables that both have, and says apart how those rows differ.</summary>
    public IEnumerable<Sentence> Plainly(Expression? was, Expression? now, LocalText subject)
    {
        if (was is null || now is null)
            return Sentence.About(subject, was?.At.OneLine(), now?.At.OneLine());
        if (IsSame(was, now))
            return [];

        var tables = PairTables(Folded.TablesIn(was), Folded.TablesIn(now));
        var (before, after) = (Folded.Of(was, tables.Select(pair => pair.Was)), Folded.Of(now, tables.Select(pair => pair.Now)));
        return [.. Sentence.About(subject, before, after), .. tables.SelectMany(pair => Rows(pair.Was, pair.Now, now))];
    }

    public bool IsSame(Expression was, Expression now) => old.Of(was) == @new.Of(now);

    /// <summary>Where two comparisons differ only in their bound or its sign: what is compared, and each test of it.</summary>
    public (string Subject, string Was, string Now)? Threshold(Expression was, Expression now)
    {
        static string Test(Link link) => $"{link.At.Text} {Folded.Of(link.Operand)}";
        return (Shapes.Unbracketed(was), Shapes.Unbracketed(now)) is
            (ChainSyntax { IsComparison: true, Links: [var a] } x, ChainSyntax { IsComparison: true, Links: [var b] } y)
            && IsSame(x.First, y.First) && !IsSame(was, now) && Folded.TablesIn(a.Operand).Count == 0
                ? (Folded.Of(y.First), Test(a), Test(b))
                : null;
    }

    private static object KeyOf(Expression table, Shapes shapes) =>
        (table.GetType(), Folded.SubjectOf(table) is { } subject ? shapes.Of(subject) : (object)((AnswerTableSyntax)table).Category.Text);

    /// <summary>Those that are the same; then by what they grade, in order; then the last two, if they are of one kind.</summary>
    private List<(Expression Was, Expression Now)> PairTables(List<Expression> before, List<Expression> after)
    {
        var pairs = Match(before, after, (table, shapes) => shapes.Of(table));
        pairs.AddRange(Match(before, after, KeyOf));
        return before is [var was] && after is [var now] && was.GetType() == now.GetType() ? [.. pairs, (was, now)] : pairs;
    }

    /// <summary>Where a formula has several tables with one key, the sentences say which is meant.</summary>
    private IEnumerable<Sentence> Rows(Expression was, Expression now, Expression formula)
    {
        if (IsSame(was, now))
            return [];
        var sentences = new RowChanges(old, @new, this).Between(was, now);
        var alike = Folded.TablesIn(formula).FindAll(table => KeyOf(table, @new).Equals(KeyOf(now, @new)));
        var place = alike.FindIndex(table => ReferenceEquals(table, now)) + 1;
        var lead = new LocalText($"in table {place} of {alike.Count} with that key, ", $"w tabeli {place} z {alike.Count} o tym kluczu ");
        return alike.Count == 1 ? sentences : sentences.Select(sentence => sentence.After(lead));
    }

    /// <summary>Null where there is nothing better than to quote them.</summary>
    private List<Sentence>? InWords(Expression was, Expression now)
    {
        if (IsSame(was, now))
            return [];
        var sentences = (Shapes.Unbracketed(was), Shapes.Unbracketed(now)) switch
        {
            (TableSyntax a, TableSyntax b) =>
                [.. Plainly(a.Subject, b.Subject, new("what the table grades", "co ocenia tabela")), .. Rows(a, b, b)],
            (CurveSyntax a, CurveSyntax b) =>
                [.. Plainly(a.Subject, b.Subject, new("what the curve grades", "co ocenia krzywa")), .. Rows(a, b, b)],
            (AnswerTableSyntax, AnswerTableSyntax) => null,
            (ChainSyntax { Links: [{ Operator: Operator.And or Operator.Or }, ..] } a, ChainSyntax b) => Thresholds(a, b),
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

    /// <summary>Null unless every side that differs is a comparison with another bound.</summary>
    private List<Sentence>? Thresholds(ChainSyntax was, ChainSyntax now)
    {
        if (was.Links.Count != now.Links.Count || was.Links[0].Operator != now.Links[0].Operator)
            return null;
        var moves = was.Parts().Zip(now.Parts(), (a, b) => (Was: a, Now: b)).Where(sides => !IsSame(sides.Was, sides.Now))
            .Select(sides => Threshold(sides.Was, sides.Now)).ToList();
        return moves.Contains(null) ? null : moves.ConvertAll(move => move!.Value).ConvertAll(move => new Sentence(
            $"the test of {move.Subject} is now {move.Now}, was {move.Was}",
            $"próg dla „{move.Subject}” to teraz {move.Now}, było {move.Was}"));
    }

    private List<Sentence> Branches(IfSyntax was, IfSyntax now)
    {
        // A condition has English keywords, so Polish quotes it and does not make it part of the sentence.
        var condition = Folded.Of(now.Condition);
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
            && !Folded.IsTable(Shapes.Unbracketed(only.Now))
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

        if (before is [{ Value: { } was } a] && after is [{ Value: { } now } b] && a.Weight == b.Weight
            && Folded.IsTable(was) && Folded.IsTable(now))
        {
            return [.. sentences, .. Between(was, now, new("term", "składnik"))];
        }

        // A term that was only edited would be quoted twice, table and all.
        if (before.Exists(term => Folded.TablesIn(term.Value).Count > 0) && after.Exists(term => Folded.TablesIn(term.Value).Count > 0))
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
        var (change, name) = ($"{was.WeightText} → {now.WeightText}", now.Value is null ? null : Folded.Of(now.Value));
        return name is null ? new($"constant {change}", $"stała {change}") : new($"weight of {name} {change}", $"waga {name} {change}");
    }

    /// <summary>Takes the terms or tables that have the same key out of both lists.</summary>
    private List<(T Was, T Now)> Match<T>(List<T> before, List<T> after, Func<T, Shapes, object> keyOf)
        where T : class
    {
        var candidates = before.GroupBy(item => keyOf(item, old)).ToDictionary(same => same.Key, same => new Queue<T>(same));
        var pairs = new List<(T Was, T Now)>();
        foreach (var item in after)
        {
            if (candidates.TryGetValue(keyOf(item, @new), out var same) && same.Count > 0)
                pairs.Add((same.Dequeue(), item));
        }

        var matched = new HashSet<T>(pairs.SelectMany(pair => new[] { pair.Was, pair.Now }), ByReference<T>.Instance);
        before.RemoveAll(matched.Contains);
        after.RemoveAll(matched.Contains);
        return pairs;
    }
}
