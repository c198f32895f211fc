using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace FinDsl.Export.Rows;

/// <summary>
/// One column of the row group that is being filled. Text is kept as places in a dictionary, since most of it is a few words.
/// </summary>
internal sealed class ColumnChunk(Column column)
{
    // The numbers of parquet.thrift.
    private const int Boolean = 0, Double = 5, ByteArray = 6;
    private const int Plain = 0, RunLength = 3, ByDictionary = 8;
    private const int DataPage = 0, DictionaryPage = 2;
    private const int Optional = 1, Utf8 = 0, Uncompressed = 0;

    /// <summary>A model's zones and statuses are the same few strings, which are found by reference sooner than hashed.</summary>
    private const int FewWords = 8;

    private readonly List<double> _numbers = [];

    /// <summary>Each text's place in the dictionary, or each boolean.</summary>
    private readonly List<int> _codes = [];
    private readonly List<int> _blankRows = [];
    private readonly List<string> _words = [];
    private readonly Dictionary<string, int> _placeOfWord = [];

    public CellType Type { get; } = column.Type;

    private int StoredType => Type switch { CellType.Number => Double, CellType.Boolean => Boolean, _ => ByteArray };

    public void AddBlank(int row) => _blankRows.Add(row);

    public void Add(double number) => _numbers.Add(number);

    public void Add(bool holds) => _codes.Add(holds ? 1 : 0);

    public void Add(string text) => _codes.Add(PlaceOf(text));

    /// <summary>Adds the rows from <paramref name="first"/>. A number that is not finite is a blank.</summary>
    public void Add(ReadOnlySpan<double> numbers, int first)
    {
        for (var row = 0; row < numbers.Length; row++)
        {
            if (double.IsFinite(numbers[row]))
                _numbers.Add(numbers[row]);
            else
                _blankRows.Add(first + row);
        }
    }

    /// <summary>Adds the rows from <paramref name="first"/>, each with the word that its code is the place of.</summary>
    public void Add(ReadOnlySpan<byte> codes, CellWord[] words, int first)
    {
        const int NotMet = -1;
        Span<int> places = stackalloc int[words.Length];
        places.Fill(NotMet);
        for (var row = 0; row < codes.Length; row++)
        {
            var code = codes[row];
            if (places[code] == NotMet && words[code].Text is { } text)
                places[code] = PlaceOf(text);
            if (places[code] == NotMet)
                _blankRows.Add(first + row);
            else
                _codes.Add(places[code]);
        }
    }

    /// <summary>Its element of the file's schema.</summary>
    public Thrift Describe()
    {
        var element = new Thrift().With(1, StoredType).With(3, Optional).With(4, column.Name);
        return StoredType == ByteArray ? element.With(6, Utf8).With(10, new Thrift().With(1, new Thrift())) : element;
    }

    /// <summary>Writes its pages, empties itself, and gives its entry for the footer.</summary>
    public Thrift Write(ParquetPages file, int rows)
    {
        var (start, hasDictionary) = (file.Position, _words.Count > 0);
        if (hasDictionary)
        {
            _words.ForEach(word => AddWord(file.Page, word));
            file.WritePage(DictionaryPage, header => header.With(7, new Thrift().With(1, _words.Count).With(2, Plain)));
        }

        var (dataStart, encoding) = (file.Position, hasDictionary ? ByDictionary : Plain);
        AddPresence(file, rows);
        AddValues(file.Page);
        file.WritePage(
            DataPage, header => header.With(5, new Thrift().With(1, rows).With(2, encoding).With(3, RunLength).With(4, RunLength)));

        var size = file.Position - start;
        int[] encodings = hasDictionary ? [Plain, RunLength, ByDictionary] : [Plain, RunLength];
        var about = new Thrift().With(1, StoredType).With(2, encodings).With(3, [column.Name]).With(4, Uncompressed).With(5, (long)rows)
            .With(6, size).With(7, size).With(9, dataStart);
        Clear();
        return new Thrift().With(2, start).With(3, hasDictionary ? about.With(11, start) : about);
    }

    private static void AddWord(List<byte> page, string word)
    {
        var (start, length) = (page.Count, Encoding.UTF8.GetByteCount(word));
        CollectionsMarshal.SetCount(page, start + sizeof(int) + length);
        BinaryPrimitives.WriteInt32LittleEndian(CollectionsMarshal.AsSpan(page)[start..], length);
        Encoding.UTF8.GetBytes(word, CollectionsMarshal.AsSpan(page)[(start + sizeof(int))..]);
    }

    private int PlaceOf(string text)
    {
        for (var place = 0; place < Math.Min(FewWords, _words.Count); place++)
        {
            if (ReferenceEquals(_words[place], text))
                return place;
        }

        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(_placeOfWord, text, out var isKnown);
        if (!isKnown)
        {
            known = _words.Count;
            _words.Add(text);
        }
        return known;
    }

    /// <summary>The definition levels, after their length: 1 for a row with a value.</summary>
    private void AddPresence(ParquetPages file, int rows)
    {
        var levels = file.Levels(rows);
        levels.Fill(1);
        foreach (var row in _blankRows)
            levels[row] = 0;

        CollectionsMarshal.SetCount(file.Page, sizeof(int));
        BitRuns.Add(file.Page, levels, width: 1);
        BinaryPrimitives.WriteInt32LittleEndian(CollectionsMarshal.AsSpan(file.Page), file.Page.Count - sizeof(int));
    }

    private void AddValues(List<byte> page)
    {
        if (Type == CellType.Number)
        {
            page.AddRange(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(_numbers)));
        }
        else if (Type == CellType.Boolean)
        {
            BitRuns.Pack(page, CollectionsMarshal.AsSpan(_codes), width: 1);
        }
        else if (_words.Count > 0)
        {
            var width = BitOperations.Log2((uint)_words.Count - 1) + 1;
            page.Add((byte)width);
            BitRuns.Add(page, CollectionsMarshal.AsSpan(_codes), width);
        }
    }

    private void Clear()
    {
        _numbers.Clear();
        _codes.Clear();
        _blankRows.Clear();
        _words.Clear();
        _placeOfWord.Clear();
    }
}
