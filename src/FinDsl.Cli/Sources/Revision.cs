using System.ComponentModel;
using System.Diagnostics;
using FinDsl.Compiler;

namespace FinDsl.Cli.Sources;

/// <summary>Reads <c>REV:PATH</c> from git. The working tree is not touched.</summary>
internal sealed class Revision
{
    private const string LinkMode = "120000";

    private readonly string _given;
    private readonly string _object;
    private readonly string? _folder;

    public Revision(string revision, string path)
    {
        _given = $"{revision}:{path}";
        if (revision.StartsWith('-'))
        {
            throw new RefusalException(
                $"{_given}: A revision cannot start with '-'.", $"{_given}: Nazwa rewizji nie może zaczynać się od „-”.");
        }

        // Git knows no full paths, so it is asked from the nearest folder that still exists.
        if (Path.IsPathFullyQualified(path))
        {
            _folder = path;
            while (_folder is not null && !Directory.Exists(_folder))
                _folder = Path.GetDirectoryName(_folder);
            path = "./" + (_folder == path ? "" : Path.GetRelativePath(_folder ?? path, path));
        }
        _object = $"{revision}:{(path is "." ? "./" : path).Replace(Path.DirectorySeparatorChar, '/')}";
    }

    public List<FinSource> Read()
    {
        if (Git(Text, "cat-file", "-t", _object).Trim() == "blob")
            return [Blob(_given, _object)];

        // An entry is "MODE TYPE ID<tab>PATH".
        var files = (
            from entry in Git(Text, "ls-tree", "-r", "-z", "--full-tree", _object).Split('\0', StringSplitOptions.RemoveEmptyEntries)
            let parts = entry.Split('\t', 2)
            let fields = parts[0].Split(' ')
            where fields[1] == "blob" && FinFiles.IsFound(parts[1].Split('/'))
            let name = _given.EndsWith(':') ? _given + parts[1] : $"{_given.TrimEnd('/')}/{parts[1]}"
            select fields[0] == LinkMode
                ? throw new RefusalException(
                    $"{name} is a link, which cannot be read from git.",
                    $"{name} to dowiązanie, którego nie da się odczytać z repozytorium git.")
                : Blob(name, fields[2]))
            .ToList();
        return files.Count > 0 ? files : throw new RefusalException(
            $"{_given}: The folder has no .fin files.", $"{_given}: W folderze nie ma plików .fin.");
    }

    private static string Text(Stream output) => new StreamReader(output).ReadToEnd();

    private FinSource Blob(string name, string id) => Git(output => FinSource.Read(name, output), "cat-file", "blob", id);

    private T Git<T>(Func<Stream, T> read, params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = _folder ?? "",
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var git = Process.Start(start)!;
            var complaint = git.StandardError.ReadToEndAsync();
            var result = read(git.StandardOutput.BaseStream);
            git.StandardOutput.BaseStream.CopyTo(Stream.Null);
            git.WaitForExit();
            var reason = complaint.Result.Replace("fatal: ", "").Trim().ReplaceLineEndings(" ");
            return git.ExitCode == 0
                ? result
                : throw new RefusalException(
                    $"{_given}: There is no such file or folder, and git says: {reason}",
                    $"{_given}: Nie ma takiego pliku ani folderu. Komunikat programu git: „{reason}”");
        }
        catch (Win32Exception)
        {
            throw new RefusalException(
                $"{_given}: There is no such file or folder, and git, which reads REV:PATH, could not be started.",
                $"{_given}: Nie ma takiego pliku ani folderu, a programu git, który czyta rewizje, nie udało się uruchomić.");
        }
    }
}
