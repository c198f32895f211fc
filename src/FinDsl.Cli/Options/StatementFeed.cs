using FinDsl.Statements;

namespace FinDsl.Cli.Options;

/// <summary>A command's statements, read as they are asked for.</summary>
internal sealed class StatementFeed(IEnumerable<StatementBatch> batches, InputFindings findings)
{
    /// <summary>The batches, to go through once. Where there is not one row, that refuses the command.</summary>
    public IEnumerable<StatementBatch> Batches()
    {
        var any = false;
        foreach (var batch in batches)
        {
            any = true;
            yield return batch;
        }
        if (!any)
        {
            findings.Conclude();
            throw RefusalException.Explained;
        }
    }

    /// <summary>The same, where having no rows is no slip.</summary>
    public IEnumerable<StatementBatch> BatchesIfAny() => batches;

    /// <summary>Says how much was left out, once the work is done.</summary>
    public ExitCode Conclude() => findings.Conclude();
}
