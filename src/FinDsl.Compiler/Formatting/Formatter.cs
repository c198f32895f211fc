using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Formatting;

/// <summary>Gives a file the one layout. Only white space changes: the tokens are printed as they were written, in their order.</summary>
internal static class Formatter
{
    /// <summary>
    /// The formatted text, with the line ends that the file has. Null where the file has syntax errors, or where the new text
    /// would be read differently: no word is reserved, so a value named like a keyword can depend on where its line starts.
    /// </summary>
    public static string? Format(SyntaxTree tree)
    {
        if (tree.Diagnostics.Count > 0)
            return null;

        var gaps = new TokenGaps(tree);
        new DeclarationLayout(gaps).File(tree);
        var text = new Printer(gaps, LineEnd(tree.Source.Text)).Print();
        if (text == tree.Source.Text)
            return text;

        var again = SyntaxTree.Parse(new(tree.Source.Path, text));
        return again.Diagnostics.Count == 0 && Outline(again.Declarations).SequenceEqual(Outline(tree.Declarations)) ? text : null;
    }

    private static string LineEnd(string text)
    {
        var first = text.IndexOf('\n');
        return first > 0 && text[first - 1] == '\r' ? "\r\n" : "\n";
    }

    private static IEnumerable<string> Outline(IEnumerable<Declaration> declarations) =>
        declarations.SelectMany(declaration => declaration switch
        {
            ModelSyntax model => Outline(model.Body),
            VariantSyntax variant => Outline(variant.Body),
            _ => [(declaration as Member)?.Name.Text ?? ""],
        });
}
