namespace FinDsl.Statements;

/// <summary>Expands <c>*</c>, <c>?</c> and <c>**</c> in a path, since the shells of Windows leave that to each program.</summary>
internal static class Wildcards
{
    private const string AnyFolders = "**";

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static LocalText NoMatch => new("No file or folder matches this pattern.", "Żaden plik ani folder nie pasuje do tego wzorca.");

    /// <summary>Whether a path has a wildcard, and is not the very name of a file or folder.</summary>
    public static bool IsPattern(string path) => HasWildcard(path.AsSpan(RootOf(path).Length)) && !Path.Exists(path);

    /// <summary>What a pattern matches, in order. Any other path stays as it is, and so does a pattern that matches nothing.</summary>
    public static IReadOnlyList<string> Expand(string path) => IsPattern(path) && Matches(path) is [_, ..] matches ? matches : [path];

    private static List<string> Matches(string pattern)
    {
        var root = RootOf(pattern);
        var names = pattern[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> folders = [root];
        foreach (var name in names[..^1])
            folders = name == AnyFolders ? folders.SelectMany(WithInnerFolders) : folders.SelectMany(folder => Matches(folder, name));

        Func<string, bool> isWanted = Path.EndsInDirectorySeparator(pattern) ? Directory.Exists : Path.Exists;
        return [.. folders.SelectMany(folder => Matches(folder, names[^1])).Where(isWanted).Distinct().Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Matches(string folder, string name) =>
        HasWildcard(name) ? Entries(folder, name) : [Path.Join(folder, name)];

    // A link to a folder could lead in a circle.
    private static IEnumerable<string> WithInnerFolders(string folder) => Entries(folder, "*")
        .Where(inner => new DirectoryInfo(inner) is { Exists: true, LinkTarget: null })
        .SelectMany(WithInnerFolders)
        .Prepend(folder);

    private static IEnumerable<string> Entries(string folder, string pattern)
    {
        var directory = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        if (!directory.Exists)
            return [];

        // Windows, which these patterns are for, ignores case. A folder that cannot be listed must not pass for an empty one.
        EnumerationOptions options = new() { MatchCasing = MatchCasing.CaseInsensitive, AttributesToSkip = 0, IgnoreInaccessible = false };
        return directory.EnumerateFileSystemInfos(pattern, options)
            .Where(entry => !InputFile.IsClutter(entry.Name))
            .Select(entry => Path.Join(folder, entry.Name));
    }

    private static bool HasWildcard(ReadOnlySpan<char> text) => text.ContainsAny('*', '?');

    private static string RootOf(string path) => Path.GetPathRoot(path) ?? "";
}
