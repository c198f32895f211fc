using System.Runtime;

namespace FinDsl.Cli;

/// <summary>
/// Lets another core compile what a command needed before, while this one starts it. The runtime keeps that list of methods in a file in
/// the user's cache. Where it cannot be kept, the command only starts more slowly.
/// </summary>
internal sealed class StartupProfile
{
    /// <summary>Writing the list takes a tenth of a short run, so it is done only now and then.</summary>
    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    private readonly string _kept;

    /// <summary>The runtime reads one file, and writes it at the end if its folder is still there. So each run has a folder.</summary>
    private readonly string _own;

    private StartupProfile(string folder, string name)
    {
        (_kept, _own) = (Path.Join(folder, name), Path.Join(folder, Path.GetRandomFileName(), name));
        Directory.CreateDirectory(OwnFolder);
        if (File.Exists(_kept))
            File.Copy(_kept, _own);
        ProfileOptimization.SetProfileRoot(OwnFolder);
        ProfileOptimization.StartProfile(name);
        Directory.Delete(OwnFolder, recursive: true);
    }

    private string OwnFolder => Path.GetDirectoryName(_own)!;

    /// <summary>Null for the commands that are seldom run, or run for long.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (Environment.ProcessorCount < 2 || arguments is not ["score" or "explain" or "report" or "statements" or "check" or "test", ..])
            return null;
        try
        {
            var data =
                Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);

            // A list holds for one build of the tool.
            var build = typeof(StartupProfile).Module.ModuleVersionId.ToString("N");
            return data.Length == 0 ? null : new(Path.Join(data, "findsl", "startup", build), NameFor(arguments));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Keeps this run's list, unless the last one is recent.</summary>
    public void Renew()
    {
        try
        {
            if (File.GetLastWriteTimeUtc(_kept) > DateTime.UtcNow - Life)
                return;

            // This ends the recording, and writes it.
            Directory.CreateDirectory(OwnFolder);
            ProfileOptimization.StartProfile(null);
            if (File.Exists(_own))
                File.Move(_own, _kept, overwrite: true);
            Directory.Delete(OwnFolder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The next start does without it.
        }
    }

    /// <summary>Each form of file has code of its own, so the name has the extensions too, as in <c>score.csv.xlsx</c>.</summary>
    private static string NameFor(string[] arguments)
    {
        var name = arguments[0];
        foreach (var extension in (string[])[".xml", ".csv", ".xlsx", ".parquet", ".fin"])
        {
            if (Array.Exists(arguments, argument => argument.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
                name += extension;
        }
        return name;
    }
}
