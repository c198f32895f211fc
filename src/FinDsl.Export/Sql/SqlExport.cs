using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>A model as one SELECT over a table of statements.</summary>
internal sealed class SqlExport
{
    public const string DefaultTable = "statements";

    public static readonly string[] Keys = ["company", "period"];
    public static readonly string[] Results = [.. Keys, "score", "zone", "signal", "status"];

    private const int CommentWidth = 110;

    private readonly ExportPlan _export;
    private readonly Dialect _dialect;
    private readonly Columns _columns;

    private SqlExport(ExportPlan export, Dialect dialect) => (_export, _dialect, _columns) = (export, dialect, new(export, dialect));

    private IEnumerable<InputInfo> Inputs => _export.Inputs.Select(input => _export.Plan.Inputs[input]);

    private IEnumerable<string> Texts => Keys.Union(_columns.Texts);

    /// <exception cref="ExportException">The engine could not run it.</exception>
    public static string Write(ModelInfo model, Dialect dialect, string table = DefaultTable, bool strict = false) =>
        new SqlExport(new(model, strict, withNotes: false), dialect).Write(TableName.Quote(table, dialect));

    private static IEnumerable<string> Wrap(string text) => Paragraph.Lines(text.Split(' '), "", CommentWidth);

    private static IEnumerable<string> Listing(string heading, IEnumerable<string> names) =>
        names.Any() ? [heading, .. Paragraph.Lines(names, ",", CommentWidth).Select(line => "  " + line)] : [];

    private string Write(string table)
    {
        string[] given = [.. Texts, .. Inputs.Select(input => input.Name)];
        RequireDistinct(given);
        RequireDistinct([.. _export.Model.Outputs.Select(output => output.Name)]);
        return $"""
            {string.Join('\n', Header(table).Select(Dialect.Comment))}
            SELECT
              {string.Join(",\n", Verdict()).Replace("\n", "\n  ")}
            {_columns.Layers.From(_dialect.Source(table, given))}
            """ + _dialect.Closing + (_columns.Order is { } order ? $"ORDER BY {order}\n" : "");
    }

    private void RequireDistinct(string[] given)
    {
        var comparer = _dialect.NamesIgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        if (given.GroupBy(name => name, comparer).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new ExportException(
                $"In {_dialect.Title}, {string.Join(" and ", clash)} would be one column. Rename the model's input.",
                $"W {_dialect.Title} {string.Join(" i ", clash)} byłyby jedną kolumną. Zmień nazwę danej w modelu.");
        }

        var bytes = _dialect.LongestNameInBytes;
        if (given.GroupBy(name => Dialect.Cut(name, bytes), comparer).FirstOrDefault(same => same.Count() > 1) is { } alike)
        {
            throw new ExportException(
                $"{_dialect.Title} keeps only the first {bytes} bytes of a name (a Polish letter takes two), "
                    + $"so {string.Join(" and ", alike)} would be one column. "
                    + $"Shorten these names in the model, or change how they begin.",
                $"{_dialect.Title} zachowuje tylko pierwsze {bytes} bajty nazwy (polska litera zajmuje dwa), "
                    + $"więc {string.Join(" i ", alike)} byłyby jedną kolumną. Skróć te nazwy w modelu albo zmień ich początek.");
        }
    }

    private IEnumerable<string> Header(string table)
    {
        var model = _export.Model;
        var mode = _export.IsStrict ? ", with no estimates" : "";
        string[] series = _export.Uses(OpKind.OtherPeriods) ? ["It needs all the periods of a company together."] : [];
        string[] peers = _export.Uses(OpKind.Peers) ? ["It needs all the companies of a sector and year together."] : [];
        return
        [
            .. Wrap($"{model.Title.English} ({model.Id}), exported by findsl for {_dialect.Title}{mode}."),
            model.FingerprintLine.English,
            .. model.Source is { } source ? Wrap($"Source: {source.English}") : [],
            "",
            .. Listing($"It reads these columns of {table}, as 'findsl statements' writes them (amounts in złoty):",
                Texts.Concat(Inputs.Where(input => input.Role == InputRole.Required).Select(input => input.Name))),
            .. Listing("and these, to derive or estimate a figure that is not given, or as the sector's figure:",
                Inputs.Where(input => input.Role != InputRole.Required).Select(input => input.Name)),
            .. Listing("These are yes or no: a boolean, 1 or 0, or the text yes/no, tak/nie or true/false in any case:",
                Inputs.Where(input => input.IsYesNo).Select(input => input.Name)),
            "A column that the table lacks is unknown, like NULL, and never zero.",
            .. series,
            .. peers,
            .. series.Length + peers.Length > 0 && _dialect.WindowCaution is { } caution ? Wrap(caution) : [],
            "",
            "Read it from the bottom: each step adds columns to the one inside it. The tiny terms beside bounds, and the",
            "rounding of sums of amounts, make binary arithmetic fall on the side of a bound that decimal arithmetic would.",
        ];
    }

    private string[] Verdict()
    {
        var score = _columns[_export.Score];
        string When(string condition, Status status) => $"WHEN {condition} THEN {_dialect.Text(status.Keyword())}";
        string[] Where(int node, Status status) => node < 0 ? [] : [When(_columns[node].Text, status)];
        string[] statuses =
        [
            .. Where(_export.Outside, Status.NotApplicable),
            When($"{score} IS NULL", Status.NotComputable),
            .. Where(_export.Estimated, Status.Estimated),
            $"ELSE {_dialect.Text(Status.Ok.Keyword())}",
        ];
        return
        [
            .. Keys.Select(_dialect.Name),
            score.Text,
            $"{OfZone(zone => zone.Name)} AS {_dialect.Name("zone")}",
            $"{OfZone(zone => zone.Signal.Keyword())} AS {_dialect.Name("signal")}",
            $"{Term.Case(statuses, score)} AS {_dialect.Name("status")}",
            .. _export.Model.Outputs.Zip(_columns.Outputs, (output, value) => $"{value} AS {_dialect.Name(output.Name)}"),
        ];
    }

    private string OfZone(Func<ZoneInfo, string?> word)
    {
        var clauses = _export.Model.Zones.Select(word).Index().Where(zone => zone.Item is not null)
            .Select(zone => $"WHEN {_columns[_export.Zone]} = {zone.Index + 1} THEN {_dialect.Text(zone.Item!)}").ToList();
        return clauses.Count == 0 ? $"nullif({_dialect.AsText("''")}, '')" : Term.Case(clauses, _columns[_export.Zone]).Text;
    }
}
