namespace FinDsl.Downloads;

/// <summary>Why an archive cannot be made, in words for whoever asked for it.</summary>
internal sealed class DownloadException(string message) : Exception(message);
