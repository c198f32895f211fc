using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Names;

internal static class SkippedWords
{
    /// <summary>The words that the parser skipped. The name that a damaged member keeps is not among them.</summary>
    public static IEnumerable<Word> Of(SyntaxTree tree) =>
        from skipped in In(tree.Declarations)
        from token in tree.Tokens
        where token.Kind == TokenKind.Name && skipped.At.Contains(token.At) && token.At != skipped.Name
        let word = new Word(token.At.Text, token.At)
        from part in word.IsQualified ? [word.Model, word.Member] : new[] { word }
        select part;

    private static IEnumerable<(Location At, Location? Name)> In(IEnumerable<Declaration> declarations) =>
        declarations.SelectMany(declaration => declaration switch
        {
            SkippedText or BrokenMember => [(declaration.At, (declaration as Member)?.Name.At)],
            ModelSyntax { IsHeaderDamaged: true } model => [(model.At, model.Name.At)],
            ModelSyntax model => In(model.Body),
            VariantSyntax variant => In(variant.Body),
            _ => [],
        });
}
