using System.Diagnostics;

namespace FinDsl.Benchmarks.Processes;

/// <summary>The wall time and peak memory of a whole process.</summary>
internal readonly record struct Timing(double Milliseconds, double Megabytes)
{
    /// <summary>The median time and the highest memory of each command. They take turns, so that a busy spell hits all alike.</summary>
    public static Timing[] Of(int runs, params string[][] commands)
    {
        // The first round only warms the caches. Work that is run once is too long for that to matter.
        var warming = runs > 1 ? 1 : 0;
        var rounds = Enumerable.Range(0, runs + warming).Select(_ => Array.ConvertAll(commands, Run)).ToList()[warming..];
        return [.. commands.Select((_, side) => new Timing(
            rounds.Select(round => round[side].Milliseconds).Order().ElementAt(runs / 2), rounds.Max(round => round[side].Megabytes)))];
    }

    public static Timing Run(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());

        // The peak can be read only while the process lives.
        var peak = 0L;
        while (!process.WaitForExit(25))
            peak = Math.Max(peak, PeakOf(process));
        var elapsed = clock.Elapsed;
        return process.ExitCode == 0
            ? new(elapsed.TotalMilliseconds, peak / 1e6)
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output.Result}{errors.Result}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
