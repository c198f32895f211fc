using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>The names of one layer: the standard library's top level, the user's, or one case of a model.</summary>
internal sealed class Scope(Scope? outer = null)
{
    private readonly Dictionary<(NameGroup, string), int> _positions = [];
    private readonly List<Symbol> _symbols = [];

    /// <summary>This layer's own symbols, in the order declared.</summary>
    public IReadOnlyList<Symbol> Symbols => _symbols;

    /// <summary>Null at a top level.</summary>
    public ModelContext? Context { get; init; }

    /// <summary>Names that other variants of the model define.</summary>
    public ISet<string> VariantNames { get; init; } = new HashSet<string>();

    /// <summary>Whether a slip has hidden some of the names, so that a name not found is not worth reporting.</summary>
    public bool IsIncomplete { get; init; }

    /// <summary>The symbols of all layers that are not shadowed. One that shadows another takes its place in the order.</summary>
    public IEnumerable<Symbol> Visible => outer is null
        ? _symbols
        : outer.Visible.Select(symbol => Find(symbol.Syntax.Group, symbol.Name)!)
            .Concat(_symbols.Where(symbol => outer.Find(symbol.Syntax.Group, symbol.Name) is null));

    /// <summary>Adds a symbol, or replaces the one with its name.</summary>
    public void Declare(Symbol symbol)
    {
        if (_positions.TryGetValue((symbol.Syntax.Group, symbol.Name), out var position))
        {
            _symbols[position] = symbol;
            return;
        }
        _positions[(symbol.Syntax.Group, symbol.Name)] = _symbols.Count;
        _symbols.Add(symbol);
    }

    /// <summary>Whether other variants define a name, or the ratio that it is the sector's figure for.</summary>
    public bool IsLeftToVariants(string name) => VariantNames.Contains(name)
        || (name.StartsWith(Symbol.SectorPrefix, StringComparison.Ordinal)
            && VariantNames.Contains(name.Substring(Symbol.SectorPrefix.Length)));

    public Symbol? Find(NameGroup group, string name) =>
        _positions.TryGetValue((group, name), out var position) ? _symbols[position] : outer?.Find(group, name);
}

/// <summary>
/// Where the names in a declaration are looked up: in its model, then at the top level as its own file sees it. That is why
/// shadowing a name never changes what an outer or a library declaration means.
/// </summary>
internal readonly record struct Surroundings(Scope TopLevel, Scope? Model = null)
{
    public Symbol? Find(NameGroup group, string name) => Model?.Find(group, name) ?? TopLevel.Find(group, name);

    public IEnumerable<string> Names(NameGroup group) =>
        (Model?.Symbols ?? []).Concat(TopLevel.Visible).Where(symbol => symbol.Syntax.Group == group).Select(symbol => symbol.Name);

    /// <summary>What a name in a formula means. Where nothing is declared so, it may be the score or a sector's figure.</summary>
    /// <param name="name">The name.</param>
    /// <param name="bind">Makes sure that a symbol is bound.</param>
    public Symbol? FindValue(string name, Action<Symbol> bind)
    {
        var symbol = Find(NameGroup.Value, name) ?? (name == "score" ? Model?.Find(NameGroup.Outcome, name) : null);
        var ratio = symbol is null && name.StartsWith(Symbol.SectorPrefix, StringComparison.Ordinal)
            ? Find(NameGroup.Value, name.Substring(Symbol.SectorPrefix.Length))
            : null;
        if ((symbol ?? ratio) is { } found)
            bind(found);
        return symbol ?? (ratio is { IsBound: true, Syntax: not CategorySyntax, Type.Kind: not TypeKind.Condition } ? ratio.SectorFigure : null);
    }
}
