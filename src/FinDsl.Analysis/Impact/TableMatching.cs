using FinDsl.Compiler.Comparison;
using FinDsl.Interpretation;
using FinDsl.Statements;
using FinDsl.Statements.Tables;

namespace FinDsl.Analysis.Impact;

/// <summary>Matches labels as the readers of tables do.</summary>
internal sealed class TableMatching : ILabelMatching
{
    public string KeyOfHeading(string text) => LabelKey.Of(text);

    public Func<string, string?> HeadingReader(Vocabulary vocabulary, IReadOnlyList<ModelInfo> models)
    {
        var labels = new Schema(vocabulary, [.. models.Select(model => new InterpretedModel(model))]).Labels;
        return text => labels.MeaningsOf(text).FirstOrDefault()?.Name;
    }
}
