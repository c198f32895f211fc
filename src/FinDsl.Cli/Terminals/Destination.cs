using System.Runtime.InteropServices;

namespace FinDsl.Cli.Terminals;

/// <summary>Standard output, or a file that is replaced only once its new content is whole.</summary>
internal sealed class Destination : IDisposable
{
    private readonly string? _file;
    private readonly string? _draft;
    private readonly PosixSignalRegistration[] _interruptions = [];

    /// <param name="path">The file, or null for standard output.</param>
    /// <param name="terminal">Whose standard output.</param>
    /// <param name="needsReader">Whether writing to standard output is to fail once nobody reads it.</param>
    public Destination(string? path, Terminal terminal, bool needsReader = false)
    {
        if (path is null)
        {
            Stream = needsReader ? terminal.Pipe ?? terminal.Output : terminal.Output;
            IsScreen = terminal.OutputIsScreen;
            if (IsScreen)
                terminal.Messages.EndProgress();
            return;
        }

        WindowsPaths.CheckName(path);

        // A device or a pipe is written to, not replaced; a link keeps pointing at the new content.
        var file = new FileInfo(path);
        var isDevice = WindowsPaths.IsDevice(path) || file is { Exists: true, DirectoryName: "/dev" or "/dev/fd" };
        _file = isDevice || file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (!isDevice && OpenIfPipe(_file) is { } pipe)
        {
            Stream = pipe;
            return;
        }

        _draft = isDevice ? null : Path.Join(Path.GetDirectoryName(_file), $".findsl-{Path.GetRandomFileName()}");
        if (_draft is not null)
        {
            PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
            _interruptions = [.. signals.Select(signal => PosixSignalRegistration.Create(signal, _ => File.Delete(_draft)))];
        }

        try
        {
            Stream = Open(_draft ?? _file, isDevice ? FileMode.Open : FileMode.CreateNew);
        }
        catch (UnauthorizedAccessException)
        {
            throw new RefusalException(
                $"{path} cannot be written: you may not create files in its folder.",
                $"Nie można zapisać {path}: brak uprawnień do tworzenia plików w tym folderze.");
        }

        if (_draft is not null && !OperatingSystem.IsWindows() && File.Exists(_file))
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(_file));
    }

    public Stream Stream { get; }

    public bool IsScreen { get; }

    /// <summary>Puts the file in place. Without this, disposing leaves the old file as it was.</summary>
    /// <param name="lastCheck">Runs just before the file is replaced, and may throw to prevent that.</param>
    public void Commit(Action? lastCheck = null)
    {
        Stream.Flush();
        if (_draft is null)
            return;

        // Otherwise a power cut could keep the renaming and lose the content.
        ((FileStream)Stream).Flush(flushToDisk: true);
        Stream.Dispose();
        lastCheck?.Invoke();
        try
        {
            File.Move(_draft, _file!, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(
                $"{_file} cannot be replaced. Is it open in another program? {failure.Message}",
                $"Nie można zastąpić pliku {_file}. Czy jest otwarty w innym programie? {Failures.Describe(failure)}");
        }
    }

    public void Dispose()
    {
        if (_file is not null)
            Stream.Dispose();
        if (_draft is not null)
            File.Delete(_draft);
        Array.ForEach(_interruptions, registration => registration.Dispose());
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>.NET shows a named pipe as an empty file. Only once it is open does it differ, in that it cannot seek.</summary>
    private static FileStream? OpenIfPipe(string path)
    {
        if (OperatingSystem.IsWindows() || new FileInfo(path) is not { Exists: true, Length: 0, IsReadOnly: false })
            return null;
        var stream = Open(path, FileMode.Open);
        if (!stream.CanSeek)
            return stream;
        stream.Dispose();
        return null;
    }
}
