using System.Collections;

namespace FinDsl;

/// <summary>Models that were compiled together, and the vocabulary they share.</summary>
public sealed class ModelSet : IReadOnlyList<IModel>
{
    private readonly IReadOnlyList<IModel> _models;
    private readonly Lazy<Vocabulary> _vocabulary;

    internal ModelSet(IReadOnlyList<IModel> models, Func<Vocabulary> vocabulary)
    {
        _models = models;
        _vocabulary = new(vocabulary);
    }

    /// <summary>The top-level declarations, the standard ones included.</summary>
    public Vocabulary Vocabulary => _vocabulary.Value;

    /// <inheritdoc/>
    public int Count => _models.Count;

    /// <inheritdoc/>
    public IModel this[int index] => _models[index];

    /// <summary>The model with this name in its <c>.fin</c> file.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public IModel this[string id] => Find(id) ?? throw new KeyNotFoundException(
        $"There is no model '{id}'. The models are: {string.Join(", ", _models.Select(model => model.Info.Id))}.");

    /// <summary>The model with this name in its <c>.fin</c> file, or null.</summary>
    public IModel? Find(string id)
    {
        Guard.NotNull(id);
        return _models.FirstOrDefault(model => model.Info.Id == id);
    }

    /// <inheritdoc/>
    public IEnumerator<IModel> GetEnumerator() => _models.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
