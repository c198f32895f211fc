namespace FinDsl.Compiler.Comparison;

/// <summary>How the texts in a table are matched with labels. The readers know that, and the compiler does not depend on them.</summary>
internal interface ILabelMatching
{
    /// <summary>The same for texts that are one heading.</summary>
    string KeyOfHeading(string text);

    /// <summary>Gives the name of the item that a heading is read as, in a table that is read for these models.</summary>
    Func<string, string?> HeadingReader(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models);
}

/// <summary>
/// Serves where the readers are not at hand. It overlooks only case, diacritics and spacing in a heading, so it may take an edit for a
/// change in what is read where the readers would not.
/// </summary>
internal sealed class FoldedMatching : ILabelMatching
{
    public string KeyOfHeading(string text) => string.Join(" ", Folding.Fold(text).Split([' '], StringSplitOptions.RemoveEmptyEntries));

    public Func<string, string?> HeadingReader(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models)
    {
        var names = HeadingMoves.HeadingsOf(vocabulary, models).ToLookup(heading => KeyOfHeading(heading.Text), heading => heading.Input);
        return text => names[KeyOfHeading(text)].FirstOrDefault();
    }
}
