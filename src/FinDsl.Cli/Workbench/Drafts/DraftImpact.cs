using FinDsl.Analysis.Impact;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Compiler.Comparison;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>A portfolio under both versions of a draft.</summary>
/// <param name="Read">As the new version reads it.</param>
/// <param name="Impacts">For the file's own models, and for any other that the edit reaches.</param>
/// <param name="Results">The new version's, for the file's own models.</param>
internal sealed record ScoredDraft(ReadUpload Read, List<ModelImpact> Impacts, List<ScoreTable> Results);

/// <summary>Takes from a review all that scoring needs, so that the compiler is free while a portfolio is read and scored.</summary>
internal sealed class DraftImpact
{
    private const int Listed = 12;

    private readonly List<ModelPair> _pairs;
    private readonly List<IModel> _own;
    private readonly ChosenModels _newModels;

    /// <summary>Null where both versions read a table alike.</summary>
    private readonly ChosenModels? _oldModels;

    public DraftImpact(Review review, List<string> ownIds)
    {
        _pairs = [.. review.Difference.Models.Where(model => model.CanDiffer || ownIds.Contains(model.Id))];
        _oldModels = review.Difference.ReadsDifferently ? review.OldModelsToRead() : null;
        _newModels = _oldModels is null ? review.ModelsToRead() : review.NewModelsToRead();

        // The new version of each comes first.
        _own = [.. _newModels.Models.Where(model => ownIds.Contains(model.Info.Id)).DistinctBy(model => model.Info.Id).Select(StandIns.In)];
    }

    public ScoredDraft On(Upload upload, PortfolioRequest asked)
    {
        var read = upload.Read(asked, _newModels);
        if (read.Batch is not { } batch)
            return new(read, [], []);

        var shifts = _oldModels is null
            ? Shift.All(_pairs, [batch], strict: false)
            : new OldResults(_pairs, upload.Read(asked, _oldModels).Batch is { } old ? [old] : [], strict: false).Against([batch]);
        return new(read, ModelImpact.Of(shifts, Listed), _own.ConvertAll(model => model.Evaluate(batch.Table, strict: false)));
    }
}
