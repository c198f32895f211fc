using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Features;

internal enum Colour
{
    Comment,
    Text,
    Number,
    Keyword,
    Name,
    Function,
    Model,
    Choice,
}

/// <summary>Colours a file as the compiler read it. No word is reserved, so a keyword is a word that names nothing.</summary>
internal static class Colouring
{
    /// <summary>In the order written. Signs, and words that were not understood, have no colour.</summary>
    public static IEnumerable<(Location At, Colour Colour)> Of(CompiledFile file)
    {
        var slips = file.Group.Compilation.Diagnostics.Select(slip => slip.At);
        var unclear = SkippedWords.Of(file.Tree).Select(word => word.At).Concat(slips).ToHashSet();
        foreach (var token in file.Tree.Tokens)
        {
            Colour? colour = token.Kind switch
            {
                TokenKind.Comment => Colour.Comment,
                TokenKind.String => Colour.Text,
                TokenKind.Number => Colour.Number,
                TokenKind.Name when token.At.Text.Contains('.') => Colour.Name,
                TokenKind.Name when file.Group.Names.Written(token.At) is { } name => ColourOf(name),
                TokenKind.Name when !unclear.Contains(token.At) => Colour.Keyword,
                _ => null,
            };
            if (colour is { } known)
                yield return (token.At, known);
        }
    }

    private static Colour ColourOf(Occurrence name) => name.Referents.FirstOrDefault()?.Syntax switch
    {
        Builtin or FunctionSyntax => Colour.Function,
        ModelSyntax => Colour.Model,
        CategoryValueSyntax or ZoneSyntax => Colour.Choice,
        ValueSyntax { Kind: StepKind.Score } or ZonesSyntax => Colour.Keyword,
        _ => Colour.Name,
    };
}
