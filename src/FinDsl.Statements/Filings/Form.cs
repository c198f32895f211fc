using System.Runtime.CompilerServices;
using System.Text;

namespace FinDsl.Statements.Filings;

/// <summary>A line in a formula, by its place in <see cref="Form.Lines"/>.</summary>
/// <param name="Line">The line.</param>
/// <param name="Otherwise">The line that counts where that one is zero.</param>
/// <param name="IsSubtracted">Whether it has a minus before it.</param>
internal sealed record FormTerm(int Line, int Otherwise, bool IsSubtracted);

/// <summary>How a form gives one of <see cref="Forms.Items"/>.</summary>
internal sealed record ItemFormula(int Item, FormTerm[] Terms, bool IsNearest);

/// <summary>A subtotal that the form itself prescribes. One that is not whole has further terms, of either sign.</summary>
internal sealed record Subtotal(FormTerm Total, FormTerm[] Terms, bool IsWhole);

/// <summary>One layout of a balance sheet, income statement or cash flow statement: a column of Forms.txt.</summary>
internal sealed class Form
{
    private const int Buckets = 256;

    private readonly List<string> _lines = [];
    private readonly (byte[]? Name, int Line)[] _byName = new (byte[]?, int)[Buckets];
    private readonly HashSet<int> _inItems = [];
    private readonly HashSet<int> _partial = [];
    private readonly HashSet<int> _net = [];

    /// <summary>The elements that are read.</summary>
    public IReadOnlyList<string> Lines => _lines;

    public List<ItemFormula> Formulas { get; } = [];

    public List<Subtotal> Subtotals { get; } = [];

    /// <summary>Headings whose lines are unknown where only the heading is filled.</summary>
    public List<Subtotal> Splits { get; } = [];

    /// <summary>Whether some item is made from a line.</summary>
    public bool GivesItem(int line) => _inItems.Contains(line);

    /// <summary>Whether the lines under a heading are only some of it.</summary>
    public bool IsPartial(int line) => _partial.Contains(line);

    /// <summary>Whether the rest of a partial heading may be negative.</summary>
    public bool IsNet(int line) => _net.Contains(line);

    /// <summary>An element's place in <see cref="Lines"/>, or -1.</summary>
    public int Find(ReadOnlySpan<byte> name) => _byName[BucketOf(name)] is (not null, var line) ? line : -1;

    public void AddItem(int item, string formula)
    {
        var terms = Terms(formula.TrimStart('~').Split(' '));
        Formulas.Add(new(item, terms, formula[0] == '~'));
        foreach (var term in terms)
        {
            _inItems.Add(term.Line);
            _inItems.Add(term.Otherwise);
        }
    }

    public void AddSubtotal(string equation) => Subtotals.Add(Equation(equation));

    public void AddSplit(string equation) => Splits.Add(Equation(equation));

    public void AddPartial(string names) => _partial.UnionWith(Array.ConvertAll(names.Split(' '), LineOf));

    public void AddNet(string name) => _net.Add(LineOf(name));

    private Subtotal Equation(string text)
    {
        var words = text.Split(' ');
        var (total, relation, parts) = (words[0], words[1], words[2..]);
        return new(Term(total, isSubtracted: false), Terms(parts), relation == "=");
    }

    /// <summary>The bucket that holds a name, or the free one where it belongs. A dictionary cannot be asked by bytes on .NET 8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BucketOf(ReadOnlySpan<byte> name)
    {
        var hash = 0u;
        foreach (var letter in name)
            hash = hash * 31 + letter;
        while (_byName[hash % Buckets].Name is { } other && !name.SequenceEqual(other))
            hash++;
        return (int)(hash % Buckets);
    }

    private FormTerm[] Terms(string[] words)
    {
        var terms = new FormTerm[(words.Length + 1) / 2];
        for (var index = 0; index < terms.Length; index++)
            terms[index] = Term(words[2 * index], index > 0 && words[2 * index - 1] == "-");
        return terms;
    }

    private FormTerm Term(string text, bool isSubtracted)
    {
        var names = text.Split('?');
        return new(LineOf(names[0]), LineOf(names[^1]), isSubtracted);
    }

    private int LineOf(string name)
    {
        var bytes = Encoding.UTF8.GetBytes(name);
        ref var bucket = ref _byName[BucketOf(bytes)];
        if (bucket.Name is null)
        {
            bucket = (bytes, _lines.Count);
            _lines.Add(name);
        }
        return bucket.Line;
    }
}
