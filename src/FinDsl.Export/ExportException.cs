namespace FinDsl.Export;

/// <summary>The model, or the input, is beyond what the target can hold. The text is for the user.</summary>
internal sealed class ExportException(LocalText text) : Exception(text.English)
{
    public ExportException(InEnglish english, InPolish polish)
        : this(new LocalText(english, polish))
    {
    }

    // Temporary: it goes once the writers of SQL and workbooks give their Polish.
    public ExportException(string message)
        : this(LocalText.Verbatim(message))
    {
    }

    public LocalText Text => text;
}
