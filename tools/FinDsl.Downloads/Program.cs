namespace FinDsl.Downloads;

/// <summary>Makes an archive that needs no .NET for each system that is named, or for the usual four.</summary>
internal static class Program
{
    private static readonly string[] Usual = ["win-x64", "linux-x64", "osx-arm64", "osx-x64"];

    private static int Main(string[] arguments)
    {
        try
        {
            // A slip in the last name is reported before minutes are spent on the first.
            var platforms = (arguments.Length > 0 ? arguments : Usual).Distinct().Select(Platform.Of).ToList();
            platforms.ForEach(Make);
            return 0;
        }
        catch (Exception failure) when (failure is DownloadException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
    }

    private static void Make(Platform platform)
    {
        Console.WriteLine($"Publishing for {platform.Rid}...");
        var program = PublishedProgram.For(platform);
        var name = $"findsl-{program.Version}-{platform.Rid}";
        var path = Path.Join(Checkout.Downloads, name + platform.ArchiveExtension);
        Archive.Write(path, name, Layout.Of(program, platform));
        Console.WriteLine($"{path} ({new FileInfo(path).Length / 1e6:F0} MB)");
    }
}
