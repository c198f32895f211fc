using FinDsl.LanguageServer.Features;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer;

/// <summary>Puts answers into the forms that an editor announced, or else into the protocol's oldest.</summary>
internal sealed class ClientForms(ClientCapabilities? client)
{
    /// <summary>The command that carries a quick fix, for an editor that takes no code actions. Its argument is the edit.</summary>
    public const string ApplyFix = "findsl.applyFix";

    private const int Incremental = 2;

    private readonly DocumentCapabilities _document = client?.TextDocument ?? new();

    public object Capabilities => new
    {
        PositionEncoding = "utf-16",
        TextDocumentSync = new { OpenClose = true, Change = Incremental, Save = true },
        CompletionProvider = new { TriggerCharacters = new[] { "." } },
        HoverProvider = true,
        DefinitionProvider = true,
        ReferencesProvider = true,
        DocumentHighlightProvider = true,
        RenameProvider = _document.Rename is { PrepareSupport: true } ? new { PrepareProvider = true } : (object)true,
        DocumentSymbolProvider = true,
        DocumentFormattingProvider = true,
        CodeActionProvider = TakesActions ? new { CodeActionKinds = new[] { QuickFixes.Kind } } : (object)TakesCommands,
        ExecuteCommandProvider = TakesCommands ? new { Commands = new[] { ApplyFix } } : null,
        Workspace = new { WorkspaceFolders = new { Supported = true, ChangeNotifications = true } },
    };

    private bool TakesActions => _document.CodeAction?.CodeActionLiteralSupport is not null;

    private bool TakesCommands => !TakesActions && client?.Workspace is { ApplyEdit: true };

    public object Of(CodeAction[] fixes)
    {
        if (TakesActions)
            return fixes;
        return TakesCommands ? Array.ConvertAll(fixes, fix => new EditorCommand(fix.Title, ApplyFix, [fix.Edit])) : [];
    }

    public object Of(DocumentSymbol[] outline, string uri) => _document.DocumentSymbol is { HierarchicalDocumentSymbolSupport: true }
        ? Nested(outline)
        : Flat(outline, uri, container: null).ToArray();

    public Hover? Of(Hover? hover) => hover is null ? null : hover with { Contents = In(_document.Hover?.ContentFormat, hover.Contents) };

    public CompletionList Of(CompletionList list) => list with { Items = Array.ConvertAll(list.Items, Of) };

    private static MarkupContent In(string[]? formats, MarkupContent markdown) =>
        formats?.Contains(markdown.Kind) == true ? markdown : new(Description.WithoutMarkdown(markdown.Value), "plaintext");

    private CompletionItem Of(CompletionItem item)
    {
        var announced = _document.Completion?.CompletionItem;
        var isTooNew = item.Kind == CompletionKind.EnumMember && _document.Completion?.CompletionItemKind?.ValueSet is null;
        return item with
        {
            Kind = isTooNew ? CompletionKind.Value : item.Kind,
            LabelDetails = announced is { LabelDetailsSupport: true } ? item.LabelDetails : null,
            Documentation = item.Documentation is { } markdown ? In(announced?.DocumentationFormat, markdown) : null,
        };
    }

    private DocumentSymbol[] Nested(DocumentSymbol[] symbols) =>
        Array.ConvertAll(symbols, symbol => symbol with { Kind = KindOf(symbol), Children = Nested(symbol.Children) });

    private IEnumerable<SymbolInformation> Flat(DocumentSymbol[] symbols, string uri, string? container) => symbols.SelectMany(symbol =>
        Flat(symbol.Children, uri, symbol.Name).Prepend(new(symbol.Name, KindOf(symbol), new(uri, symbol.Range), container)));

    private SymbolKind KindOf(DocumentSymbol symbol) =>
        symbol.Kind == SymbolKind.EnumMember && _document.DocumentSymbol?.SymbolKind?.ValueSet is null ? SymbolKind.Constant : symbol.Kind;
}
