using FinDsl;
using FinDsl.Compiler;

namespace Service;

/// <summary>The last sound version of policy.fin. One with an error or a failing example never replaces it.</summary>
internal sealed class LivePolicy : BackgroundService
{
    public const string Id = "policy";

    private readonly ILogger _log;
    private readonly string _path;
    private volatile Compilation _current;
    private string _tried;

    /// <exception cref="CompilationException">The file has errors, so the service does not start.</exception>
    public LivePolicy(IHostEnvironment host, ILogger<LivePolicy> log)
    {
        (_log, _path) = (log, Path.Combine(host.ContentRootPath, "policy.fin"));
        var source = FinSource.Read(_path);
        (_current, _tried) = (FinCompiler.Compile(source), source.Text);
        var fingerprint = Models[Id].Info.Fingerprint;
        _log.Loaded(fingerprint);
    }

    public ModelSet Models => _current.Models;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(500));
        for (string? seen = null; await timer.WaitForNextTickAsync(stoppingToken);)
        {
            // A text must be seen twice, since a file that is still being written may compile too.
            var source = Read();
            if (source is not null && source.Text == seen && seen != _tried)
                TryToReplace(source);
            seen = source?.Text;
        }
    }

    private FinSource? Read()
    {
        try
        {
            return FinSource.Read(_path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            _log.Kept(failure.Message);
            return null;
        }
    }

    private void TryToReplace(FinSource source)
    {
        _tried = source.Text;
        var next = FinCompiler.Compile(source);
        if (next.HasErrors || next.Models.Find(Id) is not { } model)
        {
            var reason = next.HasErrors ? string.Join(" ", next.Diagnostics) : $"The file has no model named {Id}.";
            _log.Kept(reason);
            return;
        }

        foreach (var change in FinCompiler.Compare(_current, next).Changes)
            _log.Changed(change);
        _current = next;
        _log.Loaded(model.Info.Fingerprint);
    }
}
