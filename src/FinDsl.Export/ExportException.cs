namespace FinDsl.Export;

/// <summary>The model, or the input, is beyond what the target can hold. The message is for the user.</summary>
internal sealed class ExportException(string message) : Exception(message);
