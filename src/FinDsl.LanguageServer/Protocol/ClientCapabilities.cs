namespace FinDsl.LanguageServer.Protocol;

// What an editor announces at the start. It has only what it names.

internal sealed record ClientCapabilities(WorkspaceCapabilities? Workspace = null, DocumentCapabilities? TextDocument = null);

internal sealed record WorkspaceCapabilities(WatchCapability? DidChangeWatchedFiles = null, bool ApplyEdit = false);

internal sealed record WatchCapability(bool DynamicRegistration = false);

internal sealed record DocumentCapabilities(
    SymbolCapability? DocumentSymbol = null,
    ActionCapability? CodeAction = null,
    RenameCapability? Rename = null,
    HoverCapability? Hover = null,
    CompletionCapability? Completion = null);

internal sealed record SymbolCapability(bool HierarchicalDocumentSymbolSupport = false, KnownKinds? SymbolKind = null);

internal sealed record ActionCapability(LiteralCapability? CodeActionLiteralSupport = null);

internal sealed record LiteralCapability;

internal sealed record RenameCapability(bool PrepareSupport = false);

internal sealed record HoverCapability(string[]? ContentFormat = null);

internal sealed record CompletionCapability(ItemCapability? CompletionItem = null, KnownKinds? CompletionItemKind = null);

internal sealed record ItemCapability(string[]? DocumentationFormat = null, bool LabelDetailsSupport = false);

/// <summary>An editor that lists kinds also copes with others. One that lists none knows only those of the first version.</summary>
internal sealed record KnownKinds(int[]? ValueSet = null);
