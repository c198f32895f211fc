using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Features;

internal sealed class Outline(Language language)
{
    public DocumentSymbol[] Of(IEnumerable<Declaration> declarations) => [.. declarations.Select(Entry).OfType<DocumentSymbol>()];

    private DocumentSymbol? Entry(Declaration declaration) => declaration switch
    {
        ModelSyntax model => Named(model, SymbolKind.Class, Of(model.Body)),
        VariantSyntax variant => new(
            variant.Category.At.Through(variant.Values[^1].At).OneLine(),
            language.Say("variant", "wariant"),
            SymbolKind.Namespace,
            TextRange.Of(variant.At),
            TextRange.Of(variant.Category.At),
            Of(variant.Body)),
        CategorySyntax category =>
            Named(category, SymbolKind.Enum, [.. category.Values.Select(value => Row(value, value.Name, value.Name.At))]),
        ZonesSyntax zones =>
            Named(zones, SymbolKind.Enum, [.. zones.Bands.Rows.Select(row => Row(row.Result, row.Result.Name, row.Range.At))]),

        // An editor rejects the whole outline over one blank name.
        ExampleSyntax example => new(
            string.IsNullOrWhiteSpace(example.Name) ? language.Say("example", "przykład") : example.Name,
            language.Say("example", "przykład"),
            SymbolKind.Method,
            TextRange.Of(example.At),
            TextRange.Of(example.Keyword),
            []),
        InputSyntax input => Named(input, SymbolKind.Field, []),
        FunctionSyntax function => Named(function, SymbolKind.Function, []),
        CautionSyntax or CapSyntax or ValueSyntax { Kind: StepKind.Condition } => Named((Member)declaration, SymbolKind.Boolean, []),
        OutputSyntax output => new(
            "output",
            string.Join(", ", output.Names.Select(listed => listed.Name.Text)),
            SymbolKind.Property,
            TextRange.Of(output.At),
            TextRange.Of(output.Names[0].Name.At),
            []),
        Member member when member.At.Contains(member.Name.At) =>
            Named(member, member.Group == NameGroup.Outcome ? SymbolKind.Property : SymbolKind.Variable, []),
        BrokenMember or SkippedText or About => null,
        _ => throw declaration.Unhandled(),
    };

    private string? Detail(object syntax) => Description.LabelOf(syntax)?.In(language);

    private DocumentSymbol Named(Member member, SymbolKind kind, DocumentSymbol[] children) =>
        new(member.Name.Text, Detail(member), kind, TextRange.Of(member.At), TextRange.Of(member.Name.At), children);

    private DocumentSymbol Row(object syntax, Word name, Location start) =>
        new(name.Text, Detail(syntax), SymbolKind.EnumMember, TextRange.Of(start.Through(name.At)), TextRange.Of(name.At), []);
}
