using FinDsl.Compiler;
using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Protocol;

// The structures of the Language Server Protocol 3.17, with only the members that this server reads or writes.

internal sealed record TextDocument(string Uri, int? Version = null);

internal sealed record TextDocumentItem(string Uri, string Text, int? Version = null);

internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record FileEvent(string Uri);

internal sealed record FolderChange(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record ReferenceContext(bool IncludeDeclaration = true);

internal sealed record CodeActionContext(string[]? Only = null);

internal sealed record FileRange(string Uri, TextRange Range);

internal sealed record Highlight(TextRange Range);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText)
{
    public static TextEdit Of(Location at, string text) => new(TextRange.Of(at), text);
}

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record RenameTarget(TextRange Range, string Placeholder);

internal sealed record Problem(TextRange Range, int Severity, string Code, string Source, string Message)
{
    public static Problem Of(Diagnostic slip, Language language) =>
        new(TextRange.Of(slip.At), slip.Severity == Compiler.Severity.Error ? 1 : 2, slip.Id, "findsl", slip.Text.In(language));
}

internal sealed record CodeAction(string Title, Problem[] Diagnostics, WorkspaceEdit Edit, string Kind, bool IsPreferred);

internal sealed record EditorCommand(string Title, string Command, WorkspaceEdit[] Arguments);

internal sealed record SymbolInformation(string Name, SymbolKind Kind, FileRange Location, string? ContainerName);

internal sealed record DocumentSymbol(
    string Name, string? Detail, SymbolKind Kind, TextRange Range, TextRange SelectionRange, DocumentSymbol[] Children);

internal sealed record CompletionList(bool IsIncomplete, CompletionItem[] Items);

internal sealed record CompletionItem(
    string Label,
    LabelDetails? LabelDetails,
    CompletionKind Kind,
    string? Detail,
    MarkupContent? Documentation,
    string FilterText,
    TextEdit TextEdit,
    string? SortText = null);

internal sealed record LabelDetails(string Description);

internal enum SymbolKind
{
    Namespace = 3,
    Class = 5,
    Method = 6,
    Property = 7,
    Field = 8,
    Enum = 10,
    Function = 12,
    Variable = 13,
    Constant = 14,
    Boolean = 17,
    EnumMember = 22,
}

internal enum CompletionKind
{
    Function = 3,
    Field = 5,
    Variable = 6,
    Class = 7,
    Value = 12,
    Enum = 13,
    Keyword = 14,
    EnumMember = 20,
}
