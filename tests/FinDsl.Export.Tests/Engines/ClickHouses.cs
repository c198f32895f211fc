using System.Globalization;
using System.Text.Json;

namespace FinDsl.Export.Tests;

internal abstract class ClickHouseEngine() : Engine("clickhouse")
{
    public override string TextType => "Nullable(String)";

    public override string IntegerType => "Int32";

    public override string Create(string table, string columns) => $"{base.Create(table, columns)} ENGINE = Memory";

    protected static string[][] Cells(string tabSeparated) =>
    [
        .. tabSeparated.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t').Select(cell => cell == "\\N" ? null : cell.Replace("\\'", "'")).ToArray()),
    ];

    // As an expression, because the reader of plain values may be off in the last digit.
    protected override string Literal(double figure) =>
        double.IsNaN(figure) ? "NULL" : $"({figure.ToString("E16", CultureInfo.InvariantCulture)})";
}

/// <summary>A current ClickHouse, inside a process of Node.js.</summary>
internal sealed class ChdbEngine : ClickHouseEngine
{
    private const string Program = """
        const fs = require("fs"), [script, answers, data, ...connectionArgs] = process.argv.slice(1);
        const session = new (require("chdb").Session)(data, { connectionArgs });
        fs.writeFileSync(answers, JSON.stringify(JSON.parse(fs.readFileSync(script, "utf8")).map(sql => {
          try { return [session.query(sql, "TabSeparated"), null]; } catch (failure) { return ["", failure.message]; }
        })));
        session.close();
        """;

    /// <summary>The text of a configuration file; null for none.</summary>
    public string Configuration { get; init; }

    public override IReadOnlyList<Answer> Run(IReadOnlyList<string> script)
    {
        using var folder = new TempFolder();
        var (question, answers) = (folder.Write("script.json", JsonSerializer.Serialize(script)), Path.Join(folder.Path, "answers.json"));

        string[] options = Configuration is null ? [] : ["--config-file=" + folder.Write("config.xml", Configuration)];
        string[] arguments = ["-e", Program, question, answers, Path.Join(folder.Path, "data"), .. options];

        // A plan that grows exponentially would otherwise take all of the memory.
        Machine.Run("node", Machine.Chdb, TimeSpan.FromMinutes(2), arguments);
        return [.. JsonSerializer.Deserialize<string[][]>(File.ReadAllText(answers)).Select(pair => new Answer(Cells(pair[0]), pair[1]))];
    }
}

/// <summary>One of the servers of ClickHouse 18.16. Its database lasts until it is disposed.</summary>
internal sealed class Shard : ClickHouseEngine, IDisposable
{
    private readonly HttpClient _client;
    private readonly string _database;

    public Shard(int number, string database)
    {
        _client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(Machine.Shards[number]) };
        _database = database;
        Assert.Null(Post("default", $"CREATE DATABASE {database}").Error);
    }

    public override IReadOnlyList<Answer> Run(IReadOnlyList<string> script) => [.. script.Select(sql => Post(_database, sql))];

    /// <summary>A table of this server, as a current ClickHouse reads it. Its own protocol is too new for 18.16, so this is HTTP.</summary>
    public string FromAfar(string table)
    {
        var columns = Query($"DESCRIBE TABLE {table}").Select(column => $"{Dialect.Name(column[0])} {column[1]}");
        var query = Uri.EscapeDataString($"SELECT * FROM {_database}.{table} FORMAT RowBinary");
        return $"url({Dialect.Text($"{_client.BaseAddress}?query={query}")}, RowBinary, {Dialect.Text(string.Join(", ", columns))})";
    }

    public void Dispose()
    {
        Post("default", $"DROP DATABASE {_database}");
        _client.Dispose();
    }

    private Answer Post(string database, string sql)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"?database={database}") { Content = new StringContent(sql) };
        using var response = _client.Send(request);
        using var reader = new StreamReader(response.Content.ReadAsStream());
        return response.IsSuccessStatusCode ? new(Cells(reader.ReadToEnd())) : new(null, reader.ReadToEnd());
    }
}
