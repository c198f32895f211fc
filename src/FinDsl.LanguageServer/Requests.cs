using FinDsl.Compiler.Formatting;
using FinDsl.LanguageServer.Features;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using StreamJsonRpc.Protocol;

namespace FinDsl.LanguageServer;

/// <summary>What an editor can ask about a document. For one that is not known the answer is null.</summary>
internal sealed class Requests(Workspace workspace)
{
    public object? Answer(JsonRpcRequest request, ClientForms forms, Language language)
    {
        Cursor In(CompiledFile file) => new(file, request.Get<Position>("position").OffsetIn(file.Text));
        Func<CompiledFile, object?> answer = request.Method switch
        {
            "textDocument/completion" => file => forms.Of(Completion.At(In(file), language)),
            "textDocument/hover" => file => forms.Of(Description.At(In(file), language)),
            "textDocument/definition" => file => Navigation.Definitions(In(file), workspace),
            "textDocument/references" => file =>
                Navigation.References(In(file), request.Find<ReferenceContext>("context") ?? new(), workspace),
            "textDocument/documentHighlight" => file => Navigation.Highlights(In(file)),
            "textDocument/prepareRename" => file => Rename.At(In(file), workspace)?.Target,
            "textDocument/rename" => file => Rename.At(In(file), workspace)?.To(request.Get<string>("newName")),
            "textDocument/documentSymbol" => file => forms.Of(new Outline(language).Of(file.Tree.Declarations), file.Uri),
            "textDocument/formatting" => Format,
            "textDocument/codeAction" => file =>
                forms.Of(QuickFixes.In(file, request.Get<TextRange>("range"), request.Find<CodeActionContext>("context"), language)),
            _ => throw new RequestException(
                new($"There is no method '{request.Method}'.", $"Nie ma metody '{request.Method}'."), JsonRpcErrorCode.MethodNotFound),
        };

        // Edits computed from an old copy of a closed file would land in the wrong places.
        if (request.Method == "textDocument/rename")
            workspace.SearchAgain();
        return workspace.Find(request.Get<TextDocument>("textDocument").Uri) is { } found ? answer(found) : null;
    }

    public static TextEdit[] Format(CompiledFile file) => Formatter.Format(file.Tree) is { } text && text != file.Text
        ? [TextEdit.Of(new(file.Tree.Source, 0, file.Text.Length), text)]
        : [];
}
