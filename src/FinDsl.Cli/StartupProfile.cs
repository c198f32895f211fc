using System.Runtime;

namespace FinDsl.Cli;

/// <summary>
/// Lets another core compile what a command needed the last time, while this one starts it. The runtime keeps that list of methods in a
/// file in the user's cache. Where it cannot be kept, the command only starts more slowly.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private readonly string _kept;

    /// <summary>The runtime reads and writes one file. Commands may run side by side, so each gives it a copy of its own.</summary>
    private readonly string _own;

    private StartupProfile(string folder, string name)
    {
        (_kept, _own) = (Path.Join(folder, name), Path.Join(folder, $"{name}.{Path.GetRandomFileName()}"));
        Directory.CreateDirectory(folder);
        if (File.Exists(_kept))
            File.Copy(_kept, _own);
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));
        File.Delete(_own);
    }

    /// <summary>Null for the commands that are seldom run, or run for long.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (Environment.ProcessorCount < 2 || arguments is not ["score" or "explain" or "report" or "statements" or "check" or "test", ..])
            return null;
        try
        {
            var data =
                Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
            return data.Length == 0 ? null : new(Path.Join(data, "findsl", "startup"), arguments[0]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);
        try
        {
            File.Move(_own, _kept, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The next start does without it.
        }
    }
}
