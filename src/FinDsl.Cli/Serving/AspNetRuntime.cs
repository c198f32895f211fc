using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace FinDsl.Cli.Serving;

/// <summary>The tool starts without ASP.NET Core. This finds it beside the .NET that is running, for the server.</summary>
internal static class AspNetRuntime
{
    /// <summary>To be called before any method that names one of its types.</summary>
    public static void Load()
    {
        // The download carries its own.
        if (Type.GetType("Microsoft.AspNetCore.Builder.WebApplication, Microsoft.AspNetCore") is not null)
            return;

        var folder = Find() ?? throw new RefusalException(
            $"findsl serve needs the ASP.NET Core {Environment.Version.Major} runtime. Install it, or the .NET SDK, which has it.",
            $"findsl serve wymaga środowiska ASP.NET Core {Environment.Version.Major}. Zainstaluj je albo pakiet .NET SDK.");
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            Path.Join(folder, name.Name + ".dll") is var path && File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    }

    /// <summary>The latest of the running .NET's own line.</summary>
    private static string? Find()
    {
        var versions = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "Microsoft.AspNetCore.App"));
        var line = $"{Environment.Version.ToString(2)}.*";
        return Directory.Exists(versions) ? Directory.EnumerateDirectories(versions, line).MaxBy(VersionOf) : null;
    }

    private static Version? VersionOf(string folder) => Version.TryParse(Path.GetFileName(folder), out var version) ? version : null;
}
