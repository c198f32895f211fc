using FinDsl.Analysis;
using FinDsl.Cli.Sources;
using FinDsl.Compiler;
using FinDsl.Compiler.Syntax;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Serving;

/// <summary>The files of <c>--models</c> as they are on disk at each call, by their paths inside it. Thread-safe.</summary>
internal sealed class ModelFolder
{
    /// <summary>Two writes can get one time of writing, on some file systems even this far apart.</summary>
    private static readonly TimeSpan ClockStep = TimeSpan.FromSeconds(2);

    private readonly Lock _gate = new();
    private Dictionary<string, ParsedFile> _files = [];
    private Compilation _compilation = new([]);

    public ModelFolder(string? path)
    {
        if (path is not null && !Directory.Exists(path))
        {
            throw new RefusalException(
                $"--models takes a folder here, and there is no folder {path}.",
                $"Opcja --models wymaga tu folderu, a nie ma folderu {path}.");
        }
        Root = path is null ? null : Path.GetFullPath(path);
    }

    /// <summary>Null where no folder was given.</summary>
    public string? Root { get; }

    /// <summary>The same one for as long as the files are the same.</summary>
    public Compilation Compilation()
    {
        lock (_gate)
        {
            var paths = Root is null ? [] : FinFiles.Under(Root).ToList();
            _files = paths.ToDictionary(path => path, Parse);
            var trees = paths.ConvertAll(path => _files[path].Tree);
            if (!trees.SequenceEqual(_compilation.Trees, ByReference<SyntaxTree>.Instance))
                _compilation = new(trees, _compilation);
            return _compilation;
        }
    }

    /// <summary>Null where the folder has no model, so that the library stands in.</summary>
    /// <exception cref="CallException">The files have errors. An older version of a policy never answers in their place.</exception>
    public ModelSet? Models()
    {
        lock (_gate)
        {
            var compilation = Compilation();
            if (compilation.HasErrors)
                throw DoNotCompile(compilation);
            return compilation.Trees.Count > 0 ? compilation.Models : null;
        }
    }

    public static CallException DoNotCompile(Compilation compilation)
    {
        var first = DiagnosticWording.LineOf(compilation.Diagnostics.First(slip => slip.Severity == Severity.Error));
        var totals = DiagnosticText.Totals(compilation.Diagnostics);
        return new(
            StatusCodes.Status409Conflict,
            new($"The models do not compile: {totals}. {first}", $"Modele się nie kompilują: {totals}. {first}"));
    }

    private ParsedFile Parse(string path)
    {
        var link = new FileInfo(path);
        var file = link.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? link;
        var (known, stamp) = (_files.GetValueOrDefault(path), (file.LastWriteTimeUtc, file.Length));
        if (known is not null && known.Stamp == stamp && (known.Read - stamp.LastWriteTimeUtc).Duration() > ClockStep)
            return known;

        // A pipe has no length, and opening one would wait for a writer.
        var now = DateTime.UtcNow;
        using var content = file.Length == 0 ? Stream.Null : Statements.InputFile.OnDisk(path).Open();
        var source = FinSource.Read(Path.GetRelativePath(Root!, path).Replace(Path.DirectorySeparatorChar, '/'), content);
        var isSame = known?.Tree.Source is { } before && before.Text == source.Text && before.IsTooLarge == source.IsTooLarge;
        return new(isSame ? known!.Tree : SyntaxTree.Parse(source), stamp, now);
    }

    private sealed record ParsedFile(SyntaxTree Tree, (DateTime Written, long Length) Stamp, DateTime Read);
}
