using System.Collections;

namespace FinDsl.Statements;

/// <summary>The places of a long list's rows, which differ only in their numbers.</summary>
internal sealed class ListPlaces(string file, int[] numbers, int count) : IReadOnlyList<Place>
{
    public int Count => count;

    public Place this[int row] => new(file, numbers[row]);

    public IEnumerator<Place> GetEnumerator() => Enumerable.Range(0, count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
