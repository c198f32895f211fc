using System.Runtime.CompilerServices;

namespace FinDsl.LanguageServer.Tests;

/// <summary>Keeps the server's copies of library files out of the user's own application data.</summary>
internal static class DataFolder
{
    [ModuleInitializer]
    public static void Redirect() => Environment.SetEnvironmentVariable("XDG_DATA_HOME", Path.Combine(AppContext.BaseDirectory, "data"));
}
