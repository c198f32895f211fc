namespace FinDsl.Downloads;

/// <summary>The places of the source that this tool was built from.</summary>
internal static class Checkout
{
    public static string Root => field ??= FindRoot();

    public static string Downloads => Path.Join(Root, "artifacts", "downloads");

    /// <summary>A file of this project's <c>Content</c>.</summary>
    public static string Content(string name) => Path.Join(Root, "tools", "FinDsl.Downloads", "Content", name);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Join(folder.FullName, "FinDsl.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? throw new DownloadException("This tool runs only inside FinDsl's source.");
    }
}
