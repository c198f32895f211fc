using FinDsl.Analysis.Explaining;
using FinDsl.Compiler;
using FinDsl.Models;
using FinDsl.Statements;

namespace FinDsl.Analysis.Tests;

/// <summary>Compiles models and reads statements, from files in a folder of the test's own.</summary>
public abstract class AnalysisTest : IDisposable
{
    private readonly TempFolder _folder = new();

    protected static string Companies => Repository.PathOf("samples/companies.csv");

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static ModelSet Compile(string fin)
    {
        var compilation = FinCompiler.Compile(new FinSource("model.fin", fin));
        Assert.False(compilation.HasErrors, string.Join('\n', compilation.Diagnostics));
        return compilation.Models;
    }

    /// <summary>A file's statements under some of the library's models, or under all if none is named.</summary>
    private protected static Dossier DossierOf(string path, params string[] ids) =>
        DossierOf(path, ids is [] ? Library.Models : [.. ids.Select(id => Library.Models[id])], Library.Models.Vocabulary);

    /// <summary>The statements of a file that must lose no row.</summary>
    private protected static IEnumerable<StatementBatch> Read(
        string path, IReadOnlyList<IModel> models, Vocabulary vocabulary, Func<Reading, Reading> adjust)
    {
        var reading = new Reading(new(vocabulary, models), finding => Assert.True(finding.Loss == Loss.None, finding.Message.English));
        return StatementReader.Read([path], adjust(reading));
    }

    protected string Write(string name, string text) => _folder.Write(name, text);

    protected string PathOf(string name) => Path.Combine(_folder.Path, name);

    /// <summary>A table's statements under the models of a <c>.fin</c> text.</summary>
    private protected Dossier DossierOfTable(string table, string fin)
    {
        var models = Compile(fin);
        return DossierOf(Write("firms.csv", table), models, models.Vocabulary);
    }

    private static Dossier DossierOf(string path, IReadOnlyList<IModel> models, Vocabulary vocabulary)
    {
        var batch = Read(path, models, vocabulary, reading => reading with { TracksOrigins = true, KeepsSections = true }).Single();
        return new(batch, models, vocabulary, strict: false);
    }
}
