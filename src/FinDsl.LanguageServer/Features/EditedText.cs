using System.Text;
using FinDsl.Compiler;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Features;

internal sealed record Replacement(Location At, string Text);

/// <summary>A file after some edits, which are in the order of its text.</summary>
internal sealed class EditedText
{
    private readonly List<int> _starts = [];
    private readonly List<int> _shifts = [0];

    public EditedText(FinSource source, IEnumerable<Replacement> edits)
    {
        var (text, done) = (new StringBuilder(), 0);
        foreach (var edit in edits)
        {
            text.Append(source.Text, done, edit.At.Start - done).Append(edit.Text);
            done = edit.At.End;
            _starts.Add(edit.At.Start);
            _shifts.Add(text.Length - done);
        }
        Tree = SyntaxTree.Parse(new(source.Path, text + source.Text[done..]));
    }

    public SyntaxTree Tree { get; }

    /// <summary>Where an offset of the old text is in the new.</summary>
    public int Moved(int offset)
    {
        var found = _starts.BinarySearch(offset);
        return offset + _shifts[found >= 0 ? found : ~found];
    }
}
