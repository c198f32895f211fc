namespace FinDsl.Export;

/// <summary>The model, or the input, is beyond what the target can hold. The text is for the user.</summary>
internal sealed class ExportException(LocalText text) : Exception(text.English)
{
    public ExportException(InEnglish english, InPolish polish)
        : this(new LocalText(english, polish))
    {
    }

    public LocalText Text => text;
}
