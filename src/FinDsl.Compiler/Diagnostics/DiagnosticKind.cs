namespace FinDsl.Compiler.Diagnostics;

/// <summary>Every kind of diagnostic. An id never changes its meaning, and each has a section in docs/diagnostics.md.</summary>
internal sealed record DiagnosticKind(string Id, string Title, Severity Severity)
{
    private static readonly List<DiagnosticKind> Kinds = [];

    public static readonly DiagnosticKind Syntax = Add("FIN0001", "Text that does not fit the grammar");
    public static readonly DiagnosticKind DecimalComma = Add("FIN0002", "Decimal comma");
    public static readonly DiagnosticKind PastedSymbol = Add("FIN0003", "Symbol pasted from a paper");
    public static readonly DiagnosticKind MissingOperator = Add("FIN0004", "Missing operator");
    public static readonly DiagnosticKind BadNumber = Add("FIN0005", "Number that cannot be read");
    public static readonly DiagnosticKind Limit = Add("FIN0006", "Limit exceeded");

    public static readonly DiagnosticKind UnknownName = Add("FIN0101", "Unknown name");
    public static readonly DiagnosticKind Duplicate = Add("FIN0102", "Duplicate");
    public static readonly DiagnosticKind Cycle = Add("FIN0103", "Cycle");
    public static readonly DiagnosticKind NoScore = Add("FIN0104", "Model without a score");
    public static readonly DiagnosticKind BadArguments = Add("FIN0105", "Wrong arguments");
    public static readonly DiagnosticKind WrongKind = Add("FIN0106", "Condition and number mixed up");
    public static readonly DiagnosticKind BadOutput = Add("FIN0107", "Output that cannot be reported");

    public static readonly DiagnosticKind MoneyMismatch = Add("FIN0201", "Money mixed with a pure number");
    public static readonly DiagnosticKind WrongUnit = Add("FIN0202", "Value in the wrong unit");

    public static readonly DiagnosticKind Gap = Add("FIN0301", "Gap between bands");
    public static readonly DiagnosticKind Overlap = Add("FIN0302", "Bands that overlap");
    public static readonly DiagnosticKind EmptyRange = Add("FIN0303", "Empty range");
    public static readonly DiagnosticKind Weights = Add("FIN0304", "Weights that do not add up");
    public static readonly DiagnosticKind VariantOverlap = Add("FIN0305", "Variants that overlap");
    public static readonly DiagnosticKind SignalOrder = Add("FIN0306", "Signals out of order");
    public static readonly DiagnosticKind BadCurve = Add("FIN0307", "Curve whose points are not rising constants");
    public static readonly DiagnosticKind ZoneOrder = Add("FIN0308", "Cap over zones that have no order");

    public static readonly DiagnosticKind FailingExample = Add("FIN0401", "Failing example");
    public static readonly DiagnosticKind BadExample = Add("FIN0402", "Example that cannot run");

    public static readonly DiagnosticKind NameClash = Add("FIN0501", "Models with one C# name");

    public static readonly DiagnosticKind Unused = Add("FIN0901", "Value that nothing uses", Severity.Warning);
    public static readonly DiagnosticKind NoSource = Add("FIN0902", "Model without a source", Severity.Warning);
    public static readonly DiagnosticKind DecimalsAsStep = Add("FIN0903", "Step that looks like a number of decimals", Severity.Warning);
    public static readonly DiagnosticKind HiddenCap = Add("FIN0904", "Cap that an inherited variant replaces", Severity.Warning);
    public static readonly DiagnosticKind EmptyFile = Add("FIN0905", "File that declares nothing", Severity.Warning);

    public static IReadOnlyList<DiagnosticKind> All => Kinds;

    private static DiagnosticKind Add(string id, string title, Severity severity = Severity.Error)
    {
        Kinds.Add(new(id, title, severity));
        return Kinds[Kinds.Count - 1];
    }
}
