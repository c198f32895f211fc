using System.Text;

namespace FinDsl;

/// <summary>The working behind one score.</summary>
public sealed partial class Explanation
{
    private readonly ScoreTable _results;
    private readonly int _row;

    internal Explanation(ScoreTable results, int row, IReadOnlyList<WorkingStep> steps)
    {
        (_results, _row) = (results, row);
        Verdict = results[_row];
        Steps = steps;
    }

    /// <summary>The model that gave the score.</summary>
    public ModelInfo Model => _results.Model;

    /// <summary>The result.</summary>
    public Verdict Verdict { get; }

    /// <summary>
    /// The figures that were used, each after those it is computed from; the score is last. Branches not taken are left out.
    /// In a model with caps or outputs, the score is followed by the caps and then the outputs, and each category read is an input.
    /// </summary>
    public IReadOnlyList<WorkingStep> Steps { get; }

    /// <summary>The working as plain English text, a step to a line.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().Append(Model.Id).Append(": ").Append(Verdict);
        foreach (var step in Steps)
            text.Append("\n  ").Append(step);
        foreach (var note in Verdict.Notes)
            text.Append("\n  ").Append(note.Kind.Keyword()).Append(": ").Append(note.Text);
        return text.ToString();
    }
}
