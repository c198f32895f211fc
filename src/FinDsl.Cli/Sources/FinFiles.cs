using FinDsl.Analysis;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler;
using FinDsl.Statements;

namespace FinDsl.Cli.Sources;

/// <summary>Finds and compiles the <c>.fin</c> files that a command is given.</summary>
internal static class FinFiles
{
    // A build copies files here, and a copy would be a duplicate of its original.
    private static readonly string[] BuildFolders = ["bin", "obj", "node_modules"];

    public static IReadOnlyList<string> Find(IEnumerable<string> paths) =>
        [.. paths.SelectMany(Wildcards.Expand).SelectMany(At).DistinctBy(Path.GetFullPath)];

    /// <summary>Whether a search of a folder finds the file that these names lead to from it.</summary>
    public static bool IsFound(string[] names) => names[^1].EndsWith(".fin", StringComparison.OrdinalIgnoreCase)
        && !names.Any(name => name.StartsWith('.')) && !names[..^1].Any(BuildFolders.Contains);

    public static Compilation Compile(IEnumerable<string> files) => FinCompiler.Compile([.. files.Select(FinSource.Read)]);

    /// <summary>The files' models. If any has an error, all the errors are listed and the command is refused.</summary>
    public static ModelSet Load(IEnumerable<string> paths, Terminal terminal) => Checked(Find(paths), terminal).Models;

    public static Compilation Checked(IEnumerable<string> files, Terminal terminal)
    {
        var compilation = Compile(files);
        if (compilation.HasErrors)
            throw Refuse(compilation, terminal);
        foreach (var warning in compilation.Diagnostics)
            terminal.Messages.Remark(DiagnosticWording.LineOf(warning));
        return compilation;
    }

    public static RefusalException Refuse(Compilation compilation, Terminal terminal)
    {
        terminal.Messages.Write(page => DiagnosticText.Write(page, compilation.Diagnostics));
        var totals = DiagnosticText.Totals(compilation.Diagnostics);
        return new($"The models do not compile: {totals}. Nothing was done.", $"Modele się nie kompilują: {totals}. Niczego nie wykonano.");
    }

    private static List<string> At(string path)
    {
        if (File.Exists(path))
            return [path];
        if (Wildcards.IsPattern(path))
            throw new RefusalException($"{path}: {Wildcards.NoMatch}", $"{path}: {Wildcards.NoMatch}");
        if (!Directory.Exists(path))
            throw new RefusalException($"{path}: There is no such file or folder.", $"{path}: Nie ma takiego pliku ani folderu.");
        var files = Under(path).ToList();
        return files.Count > 0 ? files : throw new RefusalException(
            $"{path}: The folder has no .fin files.", $"{path}: W folderze nie ma plików .fin.");
    }

    public static IEnumerable<string> Under(string folder)
    {
        var files = Directory.EnumerateFiles(folder, "*.fin", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Where(HasNoLeadingDot);

        // A linked folder may lead back to its parent.
        var folders = Directory.EnumerateDirectories(folder, "*", new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden })
            .Where(HasNoLeadingDot)
            .Where(inner => !BuildFolders.Contains(Path.GetFileName(inner)) && !InputFile.IsLink(new DirectoryInfo(inner)));
        return files.Order(StringComparer.Ordinal).Concat(folders.Order(StringComparer.Ordinal).SelectMany(Under));
    }

    // Windows does not hide such names, and a folder copied from a Mac has a ._twin of each file.
    private static bool HasNoLeadingDot(string path) => !Path.GetFileName(path).StartsWith('.');
}
