namespace FinDsl.Analysis.Scoring;

/// <summary>Counts the statements that something concerns, and keeps the names of the first few.</summary>
internal sealed class StatementTally
{
    private const int MostNamed = 3;

    private readonly List<string> _first = [];

    public long Count { get; private set; }

    public void Add(ScoredBatch batch, int row)
    {
        if (++Count <= MostNamed)
            _first.Add(batch.LabelAt(row));
    }

    public void Add(ScoredBatch batch, ReadOnlySpan<bool> rows)
    {
        for (var row = 0; row < rows.Length && _first.Count < MostNamed; row++)
        {
            if (rows[row])
                _first.Add(batch.LabelAt(row));
        }
        Count += rows.Count(true);
    }

    public void Add(StatementTally later)
    {
        _first.AddRange(later._first.Take(MostNamed - _first.Count));
        Count += later.Count;
    }

    /// <summary>The statements by name while they are few, else their number and the first of them.</summary>
    public string In(Language language) => Count == _first.Count
        ? string.Join(", ", _first)
        : $"{language.Count(Count, Noun.Statement)} ({language.Say("first", "pierwsze")}: {_first[0]})";

    /// <summary>The same, unless they are all that there are.</summary>
    public string Among(long all, Language language) => Count == all ? language.Say("Every statement", "Każde sprawozdanie") : In(language);
}
