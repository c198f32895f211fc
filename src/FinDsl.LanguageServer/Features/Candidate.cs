using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Features;

/// <summary>A word that could be written, with what it stands for unless it is a keyword.</summary>
internal sealed record Candidate(string Name, CompletionKind Kind, object? Syntax = null)
{
    public LocalText? Label => Syntax is null ? null : Description.LabelOf(Syntax);

    public IReadOnlyList<string> Aliases => (Syntax as InputSyntax)?.Aliases ?? (Syntax as CategoryValueSyntax)?.Aliases ?? [];

    public static IEnumerable<Candidate> Keywords(params IEnumerable<string> words) =>
        words.Select(word => new Candidate(word, CompletionKind.Keyword));

    public static IEnumerable<Candidate> ValuesOf(CategorySyntax? category) =>
        category?.Values.Select(value => new Candidate(value.Name.Text, CompletionKind.EnumMember, value)) ?? [];

    public static Candidate Of(ZoneSyntax zone) => new(zone.Name.Text, CompletionKind.EnumMember, zone);

    public static Candidate Of(Member member) => new(
        member.Name.Text,
        member switch
        {
            ModelSyntax => CompletionKind.Class,
            CategorySyntax => CompletionKind.Enum,
            InputSyntax => CompletionKind.Field,
            _ => member.Group == NameGroup.Function ? CompletionKind.Function : CompletionKind.Variable,
        },
        member);
}
