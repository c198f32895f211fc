using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer.Features;

internal static class QuickFixes
{
    public const string Kind = "quickfix";

    /// <summary>The fixes for the slips in a range. A formula pasted from a paper has many of a kind, so one more mends them all.</summary>
    public static CodeAction[] In(CompiledFile file, TextRange range, CodeActionContext? context, Language language)
    {
        if (context?.Only is [_, ..] wanted && !wanted.Contains(Kind) && !wanted.Contains(""))
            return [];

        var (start, end) = (range.Start.OffsetIn(file.Text), range.End.OffsetIn(file.Text));
        var mendable = file.Group.Compilation.Diagnostics
            .Where(slip => slip.At.Source == file.Tree.Source && slip.Fix?.At.Source == file.Tree.Source).ToList();
        var here = mendable.FindAll(slip => slip.At.Start <= end && start <= slip.At.End);
        var actions = here.ConvertAll(slip => Action(slip.Fix!.Title, [slip], file, language));

        var pasted = mendable.FindAll(slip => slip.Kind == DiagnosticKind.DecimalComma || slip.Kind == DiagnosticKind.PastedSymbol);
        if (pasted.Count > 1 && here.Exists(pasted.Contains))
        {
            var title = new LocalText(
                $"Mend all {pasted.Count} decimal commas and pasted symbols in this file",
                $"Popraw w tym pliku wszystkie przecinki dziesiętne i wklejone znaki ({pasted.Count})");
            actions.Add(Action(title, pasted, file, language));
        }
        return [.. actions];
    }

    private static CodeAction Action(LocalText title, List<Diagnostic> slips, CompiledFile file, Language language) => new(
        title.In(language),
        [.. slips.Select(slip => Problem.Of(slip, language))],
        new(new() { [file.Uri] = [.. slips.Select(slip => TextEdit.Of(slip.Fix!.At, slip.Fix.Replacement))] }),
        Kind,
        IsPreferred: slips.Count == 1);
}
