using FinDsl.CodeGeneration;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Collects the parts of a plan. Equal nodes become one, so what variants or terms have in common is computed once.</summary>
internal sealed class PlanBuilder
{
    private readonly Pool<Node, Node> _nodes = new();
    private readonly Pool<ValueName, ValueName> _names = new();
    private readonly Pool<(NoteKind, string, LocalText), Note> _notes = new();
    private readonly Pool<string, InputInfo> _inputs = new();
    private readonly Pool<string, ZoneInfo> _zones = new();
    private readonly Pool<string, (string Name, Pool<string, CategoryValue> Values)> _categories = new();
    private readonly HashSet<CategorySyntax> _mergedCategories = new(ByReference<CategorySyntax>.Instance);
    private readonly Pool<(Location, string), (Location At, IReadOnlyList<Band> Bands)> _tables = new();
    private readonly List<bool> _mayBeEstimated = [];
    private readonly List<Location?> _namePlaces = [];

    public PlanBuilder() => Note(Reasons.Overflow);

    /// <summary>Whether the aliases of top-level inputs are kept. Only the vocabulary needs them.</summary>
    public bool KeepsAliases { get; init; }

    public IReadOnlyList<Node> Nodes => _nodes.Items;

    public IReadOnlyList<ValueName> Names => _names.Items;

    /// <summary>Where each table was written.</summary>
    public IEnumerable<Location> TableLocations => _tables.Items.Select(table => table.At);

    /// <summary>Where each name was declared, if it has a formula of its own.</summary>
    public IReadOnlyList<Location?> NamePlaces => _namePlaces;

    public IEnumerable<string> CategoryNames => _categories.Items.Select(category => category.Name);

    public IReadOnlyList<ZoneInfo> Zones => _zones.Items;

    public int Add(Node node) => Fold(node) ?? _nodes.Add(node, () =>
    {
        _mayBeEstimated.Add(node.Op == Op.Estimate || MayBeEstimated(node.A) || MayBeEstimated(node.B) || MayBeEstimated(node.C));
        return node;
    });

    public bool MayBeEstimated(int node) => node >= 0 && _mayBeEstimated[node];

    public int Add(Op op, int a, int b = -1, int c = -1) => Add(new(op, a, b, c));

    public int Number(double value) => Add(new(Op.Number, Number: value + 0.0));

    public int Unknown(Note reason) => Add(new(Op.Unknown, Note: Note(reason)));

    public int Named(ValueName name, int node, Location? at = null) => Add(new(Op.Named, node, Ref: _names.Add(name, () =>
    {
        _namePlaces.Add(at);
        return name;
    })));

    /// <summary>Null unless the node is a named one.</summary>
    public string? NameOf(int node) => Nodes[node] is { Op: Op.Named, Ref: var name } ? _names.Items[name].Name : null;

    public int Note(Note note) => _notes.Add((note.Kind, note.Name, note.Text), () => note);

    public int Input(InputInfo input) => _inputs.Add(input.Name, () => input);

    /// <summary>A zone's code: its position from 1.</summary>
    public int Zone(ZoneInfo zone) => _zones.Add(zone.Name, () => zone) + 1;

    /// <summary>Two models that inherit their zones from one text may number them differently, so the values are part of the key.</summary>
    public int Table(int subject, Location at, IReadOnlyList<Band> bands) =>
        Add(new(Op.Table, subject, Ref: _tables.Add((at, string.Join(" ", bands.Select(band => band.Value))), () => (at, bands))));

    /// <summary>A condition as 1 or 0, which is how it passes through the operations that choose between numbers.</summary>
    public int AsNumber(int node) => Nodes[node].Op.IsCondition() ? Add(Op.If, node, Number(1), Number(0)) : node;

    public int AsCondition(int node) => Nodes[node].Op.IsCondition() ? node : Add(Op.Equal, node, Number(1));

    /// <summary>Whether a condition is known to have this value. It is never unknown.</summary>
    public int Surely(int condition, bool value = true) =>
        Add(Op.Equal, Add(Op.Otherwise, AsNumber(condition), Number(value ? 0 : 1)), Number(value ? 1 : 0));

    public int Any(IEnumerable<int> conditions) => conditions.Aggregate((some, other) => Add(Op.Or, some, other));

    /// <summary>A statement has one value for a category's name, so a user's category and the one it shadows share their codes.</summary>
    public int Category(CategorySyntax category)
    {
        var index = _categories.Add(category.Name.Text, () => (category.Name.Text, new()));
        if (!_mergedCategories.Add(category))
            return index;
        foreach (var written in category.Values)
            _categories.Items[index].Values.Add(written.Name.Text, written.Describe);
        return index;
    }

    public int Code(CategorySyntax category, string value) => _categories.Items[Category(category)].Values.PositionOf(value) + 1;

    public Plan Build(
        IReadOnlyList<Case> cases, int variantCategory, bool baseApplies, IReadOnlyList<OutputInfo> outputs,
        Func<int, InputRole> roleOf) => new(
        [.. _nodes.Items],
        cases,
        variantCategory,
        baseApplies,
        [.. _inputs.Items.Select((input, index) => input.As(roleOf(index)))],
        [.. _categories.Items.Select(category => new CategoryInfo(category.Name, category.Values.Items))],
        _names.Items,
        [.. _tables.Items.Select(table => table.Bands)],
        _notes.Items,
        _zones.Items,
        outputs);

    private double? Constant(int node) => node >= 0 && Nodes[node].Op == Op.Number ? Nodes[node].Number : null;

    private int? Fold(Node node)
    {
        var (a, b) = (Constant(node.A), Constant(node.B));
        if (node.Op is Op.Multiply or Op.Divide && b == 1)
            return node.A;
        var folded = node.Op switch
        {
            Op.Negate => -a,
            Op.Add => a + b,
            Op.Subtract => a - b,
            Op.Multiply => a * b,
            Op.Divide => a / b,
            _ => null,
        };
        return folded is { } value && Scalar.IsKnown(value) ? Number(value) : null;
    }

    private sealed class Pool<TKey, T>
        where TKey : notnull
    {
        private readonly Dictionary<TKey, int> _positions = [];

        public List<T> Items { get; } = [];

        public int PositionOf(TKey key) => _positions.TryGetValue(key, out var position) ? position : -1;

        public int Add(TKey key, Func<T> create)
        {
            if (!_positions.TryGetValue(key, out var position))
            {
                _positions[key] = position = Items.Count;
                Items.Add(create());
            }
            return position;
        }
    }
}
