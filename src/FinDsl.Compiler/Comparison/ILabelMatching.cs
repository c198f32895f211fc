namespace FinDsl.Compiler.Comparison;

/// <summary>How the texts in a table are matched with labels. The readers know that, and the compiler does not depend on them.</summary>
internal interface ILabelMatching
{
    /// <summary>The same for texts that are one heading.</summary>
    string KeyOfHeading(string text);

    /// <summary>The same for texts that are one label of a category's value.</summary>
    string KeyOfValue(string text);

    /// <summary>Gives the name of the item that a heading is read as, in a table that is read for these models.</summary>
    Func<string, string?> HeadingReader(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models);
}

/// <summary>Matches texts letter for letter, and so takes every edit of a label for a change in what is read.</summary>
internal sealed class ExactMatching : ILabelMatching
{
    public string KeyOfHeading(string text) => text;

    public string KeyOfValue(string text) => text;

    public Func<string, string?> HeadingReader(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models)
    {
        var names = HeadingMoves.HeadingsOf(vocabulary, models).ToLookup(heading => heading.Text, heading => heading.Input);
        return text => names[text].FirstOrDefault();
    }
}
