namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>A file in the page's editor. The browser keeps it, and the server keeps nothing of it until it is saved.</summary>
/// <param name="Shelf"><see cref="Folder"/>, <see cref="Samples"/> or <see cref="Library"/>.</param>
/// <param name="File">Its path there.</param>
/// <param name="Text">As it is now.</param>
/// <param name="Baseline">As it was opened or last saved, which is what an edit is measured against.</param>
/// <param name="Version">That of the file on disk at the time; null where there was none.</param>
internal sealed record EditedFile(string Shelf, string File, string Text, string Baseline, string? Version = null)
{
    public const string Folder = "folder", Samples = "samples", Library = "library";
}

internal sealed record FileRequest(string Shelf, string File);

/// <summary>A model to start under this name: from the starter, or as a copy.</summary>
internal sealed record NewFileRequest(string Name, EditedFile? Original = null);
