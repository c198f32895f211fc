namespace FinDsl.Cli.Terminals;

/// <summary>A file is replaced by renaming another onto it, which its own permissions do not prevent. So they are asked first.</summary>
internal static class ReadOnlyFile
{
    public static bool IsAt(string path)
    {
        if (!File.Exists(path))
            return false;

        // Root may write to anyone's file, but one that its owner has protected is meant to stay.
        return !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess
            ? !File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserWrite)
            : new FileInfo(path).IsReadOnly;
    }
}
