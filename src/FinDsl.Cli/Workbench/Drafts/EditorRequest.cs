using FinDsl.LanguageServer;
using FinDsl.LanguageServer.Features;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>A question of the page's editor, which the language server's code answers in the protocol's own forms.</summary>
internal sealed record EditorRequest(EditedFile Draft, string Question, TextRange? Range = null)
{
    public object? Answer(DraftCompiler compiler, Language language)
    {
        lock (compiler.Gate)
        {
            var file = compiler.Compile(Draft, Draft.Text);
            var range = Range ?? new(new(0, 0), new(0, 0));
            var cursor = new Cursor(file, range.Start.OffsetIn(file.Text));
            return Question switch
            {
                "completion" => LanguageServer.Features.Completion.At(cursor, language).Items,
                "hover" => Description.At(cursor, language),
                "fixes" => QuickFixes.In(file, range, context: null, language),
                "format" => Requests.Format(file),
                "colours" =>
                    Colouring.Of(file).Select(word => new { Range = TextRange.Of(word.At), Colour = word.Colour.ToString() }).ToList(),
                _ => throw new RefusalException($"The editor cannot ask '{Question}'.", $"Edytor nie może pytać o „{Question}”."),
            };
        }
    }
}
