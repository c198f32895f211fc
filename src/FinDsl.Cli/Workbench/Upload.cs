using System.Text.Json;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Serving;
using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Cli.Workbench;

/// <summary>Which files, how to read them, and what the user has added to them.</summary>
internal sealed record PortfolioRequest(string Upload)
{
    public InputChoices Choices { get; init; } = new();

    public bool PolishFigures { get; init; }

    /// <summary>By company, and then by the name of an input or a category.</summary>
    public Dictionary<string, Dictionary<string, string>> Answers { get; init; } = [];
}

/// <summary>One reading of an upload, with all that the readers said of it.</summary>
internal sealed record ReadUpload(Schema Schema)
{
    /// <summary>Null where there was not one statement.</summary>
    public StatementBatch? Batch { get; set; }

    public List<Finding> Findings { get; } = [];

    public List<Account> Accounts { get; } = [];

    public List<UnknownLabel> UnknownLabels { get; } = [];

    public List<string> Sheets { get; } = [];

    public List<Finding> Losses => Findings.FindAll(finding => finding.Loss != Loss.None);
}

/// <summary>How far a reading is.</summary>
internal sealed record ReadingProgress(long Rows, double? Share)
{
    public object In(Language language) => new { Share, Words = Rows > 0 ? language.Count(Rows, Noun.Row) : "" };
}

/// <summary>
/// Files that were dropped together. They are read again only when that could give other figures, which is what lets an edit to a
/// model be shown at once.
/// </summary>
internal sealed class Upload(List<SentFile> files)
{
    private const int MostReadings = 3;

    /// <summary>An origin for each cell takes many times the memory of the table itself.</summary>
    private const long LargestTraced = 20 << 20;

    private readonly OrderedDictionary<string, ReadUpload> _readings = [];

    /// <summary>To be held while it is read or scored: a table works some things out only when first asked.</summary>
    public Lock Gate { get; } = new();

    public ReadingProgress Progress { get; private set; } = new(0, null);

    public ReadUpload Read(PortfolioRequest asked, ChosenModels chosen)
    {
        var schema = new Schema(chosen.Vocabulary, chosen.Models);
        var key = JsonSerializer.Serialize(new { asked, Schema = Outline(schema) });
        if (!_readings.Remove(key, out var read))
            read = ReadAnew(asked, chosen, schema);
        _readings.Add(key, read);
        if (_readings.Count > MostReadings)
            _readings.RemoveAt(0);
        return read;
    }

    /// <summary>All that the readers know of a schema.</summary>
    private static object Outline(Schema schema) => new
    {
        Inputs = schema.Inputs.Select(input =>
            new { input.Name, input.Label.English, input.Label.Polish, input.Aliases, input.IsMoney, input.IsYesNo }),
        Categories = schema.Categories.SelectMany(category => category.Values, (category, value) =>
            new { Category = category.Name, value.Name, value.Label.English, value.Label.Polish, value.Aliases }),
    };

    private ReadUpload ReadAnew(PortfolioRequest asked, ChosenModels chosen, Schema schema)
    {
        // A label may have been given to an item of another model. Under this one it is listed as not understood.
        var meanings =
            asked.Choices.Map.Where(meaning => LabelMap.MeaningOf(meaning[(meaning.LastIndexOf('=') + 1)..], schema) is not null);
        var read = new ReadUpload(schema);
        var reading = (asked.Choices with { Map = [.. meanings] }).ReadingFor(chosen, read.Findings.Add) with
        {
            Models = null,
            TracksOrigins = !files.Exists(file => file.AsInput().IsNamedAsTable && file.Bytes.Length > LargestTraced),
            Accounts = read.Accounts.Add,
            UnknownLabels = (_, labels) => read.UnknownLabels.AddRange(labels),
            SheetNames = read.Sheets.Add,
            Progress = (rows, share) => Progress = new(rows, share),
        };
        try
        {
            var batches = StatementReader.Read(files.ConvertAll(file => file.AsInput()), reading)
                .Select(batch => FormAnswers.Apply(asked.Answers, batch, schema));
            read.Batch = (asked.PolishFigures ? BenchmarksOption.WithStandIns(chosen, reading.Hear, batches) : batches).SingleOrDefault();
            return read;
        }
        finally
        {
            Progress = new(0, null);
        }
    }
}
