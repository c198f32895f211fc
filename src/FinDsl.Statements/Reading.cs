using System.Runtime.CompilerServices;
using System.Text;
using FinDsl.Models;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>One run over some inputs: what to read from them, and whom to tell how it goes.</summary>
/// <param name="Schema">What the inputs may give.</param>
/// <param name="Hear">Hears of each finding, in the inputs' order.</param>
internal sealed record Reading(Schema Schema, Action<Finding> Hear)
{
    /// <summary>Shared with the copies of this reading.</summary>
    private readonly StrongBox<long> _numberedRows = new();

    private (string? Stated, string? Silent) _units;
    private (string? BalanceSheet, string? Income) _parts;

    public Overrides Overrides { get; init; } = new();

    /// <summary>
    /// The models that the rows are for. They decide which items are kept, and whether rows can be handed on before all are
    /// read. Null keeps every item and gives one batch.
    /// </summary>
    public IReadOnlyList<IModel>? Models { get; init; }

    /// <summary>How many złoty one of a table's amounts is. It wins over a unit that the table states.</summary>
    public double? Unit { get; init; }

    /// <summary>Null leaves it to each file's cells.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>That of text without a byte order mark. Null leaves it to each file's bytes.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The sheets of a workbook to read. With none, all that are not hidden are read.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public LabelMap Map { get; init; } = new();

    /// <summary>
    /// The heading of a yes-or-no column that is no item, such as whether the company failed. It is read into the table's column
    /// of that name as 1, 0 or unknown; a cell that is none of these rejects its row.
    /// </summary>
    public string? Outcome { get; init; }

    /// <summary>Whether a PKD code also gives its section, as <see cref="Pkd.SectionCategory"/>.</summary>
    public bool KeepsSections { get; init; }

    /// <summary>Whether batches say where each figure was read.</summary>
    public bool TracksOrigins { get; init; }

    /// <summary>Which rows of a long list that holds for, by their company. Origins outweigh the figures many times.</summary>
    public Func<string?, bool> Traces { get; init; } = _ => true;

    /// <summary>Whether the earlier year that a filing carries gets rows of its own.</summary>
    public bool Comparatives { get; init; }

    /// <summary>Hears, once for each file, all its labels that were not understood. Without it a warning lists the first few.</summary>
    public Action<string, IReadOnlyList<UnknownLabel>>? UnknownLabels { get; init; }

    /// <summary>Hears, once for each file of tables, which were read. Without it a warning names those that were passed over.</summary>
    public Action<Account>? Accounts { get; init; }

    /// <summary>Hears the name of each sheet of a workbook, whether it is read or not.</summary>
    public Action<string>? SheetNames { get; init; }

    /// <summary>The most bytes that a file on disk may have; null for no limit.</summary>
    public long? MostBytes { get; init; }

    /// <summary>What the input <c>-</c> reads.</summary>
    public Stream StandardInput { get; init; } = Stream.Null;

    /// <summary>Hears how many rows are read, and what share of the inputs that is where their size is known.</summary>
    public Action<long, double?>? Progress { get; init; }

    /// <summary>The reading that a program asks for.</summary>
    public static Reading Of(ReadOptions options, Action<Finding> hear)
    {
        var models = options.Models ?? Library.Models;
        var (schema, map) = (new Schema(models.Vocabulary, models), new LabelMap());
        foreach (var (label, name) in options.Map ?? new Dictionary<string, string>())
        {
            map.Add(label, LabelMap.MeaningOf(name, schema)
                ?? throw new ArgumentException($"The map gives '{label}' as '{name}', which is no input or category.", nameof(options)));
        }

        return new(schema, hear)
        {
            Overrides = new() { Company = options.Company },
            Comparatives = options.Comparatives,
            MostBytes = options.MaxBytes,
            Unit = options.Unit,
            DecimalMark = options.DecimalMark,
            Encoding = options.Encoding,
            Sheets = [.. (options.Sheets ?? []).Prepend(options.Sheet).OfType<string>()],
            Map = map,
        };
    }

    public void Report(Loss loss, Place place, LocalText message) => Hear(new(loss, place, message));

    public bool Keeps(string item) =>
        Models is null || item == Outcome || Models.Any(model => model.Info.Inputs.Any(input => input.Name == item));

    /// <summary>Whether the standard <c>legal_form</c> is of any use to the models.</summary>
    public bool WantsLegalForms() =>
        Schema.HasLegalForms && (Models is null || Models.Any(model => model.Info.Categories.Any(LegalForms.IsStandard)));

    public bool NeedsAllRows(bool hasPeriods) =>
        Models is null || Models.Any(model => model.Info.UsesPeers || (hasPeriods && model.Info.UsesOtherPeriods));

    /// <summary>Notes whether a file has amounts in a stated large unit, and amounts in none. Gives a file of each kind, once.</summary>
    public (string Stated, string Silent)? MixesUnits(string file, bool states, bool isSilent)
    {
        var wasKnown = _units is (not null, not null);
        _units = (_units.Stated ?? (states ? file : null), _units.Silent ?? (isSilent ? file : null));
        return !wasKnown && _units is ({ } stated, { } silent) ? (stated, silent) : null;
    }

    /// <summary>Notes a file that has only a balance sheet, or only an income statement. Gives a file of each kind, once.</summary>
    public (string BalanceSheet, string Income)? Complements(string file, bool isBalanceSheet)
    {
        var wasKnown = _parts is (not null, not null);
        _parts = isBalanceSheet ? (_parts.BalanceSheet ?? file, _parts.Income) : (_parts.BalanceSheet, _parts.Income ?? file);
        return !wasKnown && _parts is ({ } balanceSheet, { } income) ? (balanceSheet, income) : null;
    }

    /// <summary>Numbers run on from file to file, so that rows of two files are never taken for one company.</summary>
    public long NextRowNumber() => ++_numberedRows.Value;
}
