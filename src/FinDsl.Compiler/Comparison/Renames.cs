using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// The members of one scope that went by another name in the old version. A wrong guess can only make the account of a change clumsier:
/// it has no say in whether scores can differ.
/// </summary>
internal sealed class Renames
{
    private readonly Dictionary<Symbol, Symbol> _newOf = [], _oldOf = [];
    private readonly Renames? _outer;
    private readonly Scope _old;

    public Renames(Scope old, Scope @new, CanonicalForms forms, Computations computations, Renames? outer = null)
    {
        (_outer, _old) = (outer, old);
        Zones = OfZones(old.Find(NameGroup.Outcome, "zones"), @new.Find(NameGroup.Outcome, "zones"));
        var (gone, come) = (Missing(old, @new), Missing(@new, old));

        // A formula may look the same only once the names in it have been matched.
        for (var found = -1; found < _newOf.Count;)
        {
            found = _newOf.Count;
            Match(gone, come, symbol => LabelOf(symbol) is { } label ? (label, computations.Of(symbol)) : null);
            Match(gone, come, computations.Of);
            Match(gone, come, symbol => new Shapes(forms, symbol, this).Whole);
            Match(gone, come, LabelOf);
        }
    }

    /// <summary>The new name of each zone that has one.</summary>
    public Dictionary<string, string> Zones { get; }

    public IEnumerable<(string Old, string New)> Names =>
        _newOf.Select(pair => (pair.Key.Name, pair.Value.Name)).Concat(_outer?.Names ?? []);

    /// <summary>The zones that keep their place in the order under a name that is new.</summary>
    public static Dictionary<string, string> OfZones(Symbol? old, Symbol? @new)
    {
        static List<string> Ascending(Symbol? zones) =>
            zones is null ? [] : [.. Scale.Of(zones).Rows.Select(row => row.Result).Distinct()];
        var (before, after) = (Ascending(old), Ascending(@new));
        return before.Zip(after, (was, now) => (was, now))
            .Where(pair => before.Count == after.Count && !after.Contains(pair.was) && !before.Contains(pair.now))
            .ToDictionary(pair => pair.was, pair => pair.now);
    }

    /// <summary>The new name of a zone that a member of either version names.</summary>
    public string NewZoneName(Scope? scope, string zone) => scope == _old && Zones.TryGetValue(zone, out var other) ? other : zone;

    public Symbol? NewOf(Symbol? old) => old is not null && _newOf.TryGetValue(old, out var @new) ? @new : _outer?.NewOf(old);

    public Symbol? OldOf(Symbol? @new) => @new is not null && _oldOf.TryGetValue(@new, out var old) ? old : _outer?.OldOf(@new);

    private static List<Symbol> Missing(Scope from, Scope other)
    {
        var kept = new HashSet<(NameGroup, string)>(other.Symbols.Select(symbol => (symbol.Syntax.Group, symbol.Name)));
        return [.. from.Symbols.Where(symbol => symbol.Syntax is { Group: not NameGroup.Outcome } and not CategorySyntax)
            .Where(symbol => !kept.Contains((symbol.Syntax.Group, symbol.Name)))];
    }

    private static string? LabelOf(Symbol symbol) => symbol.Syntax.Label is { English: var label } && label != symbol.Name ? label : null;

    private void Match(List<Symbol> gone, List<Symbol> come, Func<Symbol, object?> keyOf)
    {
        if (gone.Count == 0 || come.Count == 0)
            return;
        var candidates = come.ToLookup(symbol => (symbol.Syntax.GetType(), keyOf(symbol)));
        foreach (var old in gone)
        {
            if (keyOf(old) is { } key
                && candidates[(old.Syntax.GetType(), key)].FirstOrDefault(one => !_oldOf.ContainsKey(one)) is { } @new)
                (_newOf[old], _oldOf[@new]) = (@new, old);
        }
        gone.RemoveAll(_newOf.ContainsKey);
        come.RemoveAll(_oldOf.ContainsKey);
    }
}
