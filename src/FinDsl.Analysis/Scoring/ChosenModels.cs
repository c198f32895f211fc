namespace FinDsl.Analysis.Scoring;

/// <summary>The models that a run works with, and the vocabulary that they were compiled with.</summary>
internal sealed record ChosenModels(IReadOnlyList<IModel> Models, Vocabulary Vocabulary);
