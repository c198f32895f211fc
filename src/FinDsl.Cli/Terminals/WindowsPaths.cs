namespace FinDsl.Cli.Terminals;

/// <summary>What Windows makes of a path that was typed. On other systems none of it applies.</summary>
internal static class WindowsPaths
{
    /// <summary>Whether it is NUL, CON, a named pipe or the like. <c>\\.\C:\scores.csv</c> is a file.</summary>
    public static bool IsDevice(string path) => OperatingSystem.IsWindows() && path.Length > 0
        && Path.GetFullPath(path) is ['\\', '\\', '.', '\\', .. var device] && !device.Contains(':');

    /// <summary>Refuses a name that no file can have. Windows would say so only once the work is done, and not why.</summary>
    public static void CheckName(string path)
    {
        if (OperatingSystem.IsWindows() && Path.GetFileName(path.AsSpan()).ContainsAny(Path.GetInvalidFileNameChars()))
        {
            throw new RefusalException(
                $"{path} cannot be written: on Windows a file's name may not have any of : * ? \" < > |",
                $"Nie można zapisać {path}: w systemie Windows nazwa pliku nie może zawierać znaków : * ? \" < > |");
        }
    }

    /// <summary>
    /// In <c>"C:\My files\"</c>, which is what Tab completes in Windows PowerShell, the backslash escapes the quote. The argument then
    /// has that quote in it, and the rest of the line too.
    /// </summary>
    public static IReadOnlyList<string> WithQuotesMended(IReadOnlyList<string> arguments) =>
        OperatingSystem.IsWindows() ? [.. arguments.Select(WithQuoteMended)] : arguments;

    private static string WithQuoteMended(string argument)
    {
        // A company's name may have quotes of its own, after a space.
        if (argument.Split('"', 2) is not [var folder, var rest] || folder.EndsWith(' ') || !Directory.Exists(folder))
            return argument;
        return rest.Length == 0 ? folder + '\\' : throw new RefusalException(
            $"Windows reads \\\" as a part of the name. Write \"{folder}\" with no backslash at its end.",
            $"Windows traktuje \\\" jako część nazwy. Wpisz \"{folder}\" bez ukośnika na końcu.");
    }
}
