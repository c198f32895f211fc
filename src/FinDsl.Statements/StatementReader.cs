using FinDsl.Statements.Files;
using FinDsl.Statements.Filings;
using FinDsl.Statements.Filings.Esef;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>Turns paths into statements. What cannot be read is reported and left out.</summary>
internal sealed class StatementReader
{
    private readonly Reading _reading;
    private readonly int _fileCount;
    private readonly List<Filing> _filings = [];

    /// <summary>The batches of tables that wait for the merge, each with the number of filings read before it.</summary>
    private readonly List<(int Filings, StatementBatch Batch)> _held = [];

    private int _filesDone;
    private long _rows;
    private long _lostFiles;

    private StatementReader(Reading reading, int fileCount) => (_reading, _fileCount) = (reading, fileCount);

    /// <summary>
    /// One table whose rows can be scored apart comes in batches as it is read, in constant memory. Anything else is merged
    /// by company and period into one batch.
    /// </summary>
    public static IEnumerable<StatementBatch> Read(IEnumerable<string> paths, Reading reading)
    {
        var files = paths.Distinct().SelectMany(path => InputFile.At(path, reading)).DistinctBy(file => file.Name).ToList();
        foreach (var batch in Read(files, reading))
            yield return batch;
    }

    public static IEnumerable<StatementBatch> Read(List<InputFile> files, Reading reading)
    {
        var reader = new StatementReader(reading, files.Count);
        foreach (var (file, filings) in ReadAhead.Filings(files, reading.TracksOrigins))
        {
            if (filings is not null)
                reader.Add(filings);
            else
            {
                foreach (var batch in reader.Read(file, new(), mayStream: files.Count == 1))
                    yield return batch;
            }
            reader._filesDone++;
        }
        foreach (var label in reading.Map.Unmatched)
            reading.Report(Loss.None, new("--map"), Problems.Unmatched(label));
        if (reader.Merge() is { } whole)
            yield return whole;
    }

    private static double? ShareRead(Stream stream) =>
        stream is { CanSeek: true, Length: > 0 } ? (double)stream.Position / stream.Length : null;

    /// <summary>Gives the batches that need not wait for the merge.</summary>
    private IEnumerable<StatementBatch> Read(InputFile file, Allowance allowance, bool mayStream)
    {
        if (file.Pages is { } pages)
        {
            Add(Attempt(file, () => ReportPackage.Read(pages, _reading.TracksOrigins)) ?? []);
            yield break;
        }

        using var stream = Attempt(file, file.Open);
        if (stream is null || Attempt(file, () => Content.Of(stream)) is not { } content)
            yield break;

        // A ZIP file is read from its end, and a table in an archive must pass the checksum before any of its rows counts.
        var needsCopy = !stream.CanSeek && (content.Kind == ContentKind.Zip || (file.IsFound && file.IsNamedAsTable));
        using var copy = needsCopy ? Attempt(file, () => Archive.Spool(content.Stream)) : null;
        var bytes = needsCopy ? copy : content.Stream;
        if (bytes is null || Attempt(file, () => Open(file, content.Kind, bytes, allowance)) is not { } table)
            yield break;

        var streams = mayStream && !_reading.NeedsAllRows(table.HasPeriods);
        JoinedBatches? list = null;
        while (Attempt(file, table.ReadBatch) is { } batch)
        {
            _rows += batch.Table.Count;
            _reading.Progress?.Invoke(_rows, (_filesDone + ShareRead(stream)) / _fileCount);
            if (streams)
            {
                yield return Complete(Override(batch));
            }
            else if (list is not null && list.Continues(batch))
            {
                list.Add(batch, ShareRead(stream));
            }
            else
            {
                Hold(list);
                list = new(batch);
            }
        }
        Hold(list);
    }

    private void Hold(JoinedBatches? list)
    {
        if (list is not null)
            _held.Add((_filings.Count, Override(list.Whole())));
    }

    /// <summary>Opens a table. Anything else is read at once.</summary>
    private IStatementSource? Open(InputFile file, ContentKind kind, Stream stream, Allowance allowance)
    {
        switch (kind)
        {
            case ContentKind.Xml:
                Add(OpenXml(file, stream, allowance));
                return null;
            case ContentKind.Zip when Unpack(file, stream, allowance):
                return null;
            case ContentKind.Pdf:
                throw new UnreadableException(FileProblems.Pdf) { IsForeign = true };
            case ContentKind.BinarySignature:
                Add(Envelope.OpenSigned(file.Name, stream, _reading.TracksOrigins, allowance));
                return null;
            case ContentKind.OtherArchive:
                throw new UnreadableException(FileProblems.OtherArchive);
            case var _ when file.IsFound && !file.IsPromising:
                throw new UnreadableException(FileProblems.Unknown) { IsForeign = true };
        }

        try
        {
            return TableFile.Open(file, stream, _reading);
        }
        catch (UnreadableException) when (file.IsNamedAsXml && stream is not { CanSeek: true, Length: 0 })
        {
            throw new UnreadableException(FileProblems.NotXml);
        }
    }

    private IReadOnlyList<Filing> OpenXml(InputFile file, Stream stream, Allowance allowance)
    {
        try
        {
            return Envelope.Open(file.Name, stream, _reading.TracksOrigins, allowance);
        }
        catch (UnreadableException refusal) when (file.IsNamedAsTable && refusal.Reason.Equals(FilingProblems.WebPage))
        {
            throw new UnreadableException(FileProblems.PageAsTable);
        }
    }

    /// <summary>Reads an archive's files. False where it is no archive, but a workbook or another document.</summary>
    private bool Unpack(InputFile file, Stream stream, Allowance allowance)
    {
        var start = stream.Position;
        using var archive = new Archive(stream);
        if (archive.IsDocument)
        {
            stream.Position = start;
            return false;
        }

        var before = (_rows, _lostFiles);
        allowance.Inside(() =>
        {
            foreach (var entry in archive.Files(file.Name, allowance))
                _ = Read(entry, allowance, mayStream: false).Count();
        });
        if (before == (_rows, _lostFiles))
            throw new UnreadableException(FileProblems.NothingInside) { IsCompanion = true };
        return true;
    }

    private void Add(IReadOnlyList<Filing> filings)
    {
        foreach (var filing in filings)
        {
            _filings.Add(filing);
            foreach (var warning in filing.Warnings)
                _reading.Hear(new(Loss.None, new(filing.File), warning) { IsCommon = true });
        }
        _rows += filings.Count;
        _reading.Progress?.Invoke(_rows, _fileCount > 1 ? (double)_filesDone / _fileCount : null);
    }

    private StatementBatch Override(StatementBatch batch)
    {
        var overrides = _reading.Overrides;
        overrides.ApplyTo(batch.Table);
        if (!_reading.TracksOrigins)
            return batch;

        var origins = batch.Origins ?? new();
        foreach (var name in overrides.Items.Keys.Concat(overrides.Categories.Keys))
            origins.Fill(name, name == CategoryInfo.Sector ? new("--sector") : Origin.Option);
        return batch with { Origins = origins };
    }

    /// <summary>A name gives the legal form last of all, so that a column in any of the files wins over it.</summary>
    private StatementBatch Complete(StatementBatch batch)
    {
        if (_reading.WantsLegalForms())
            LegalForms.FillIn(batch);
        return batch;
    }

    private StatementBatch? Merge()
    {
        // Whose a filing is can depend on one read after it, so filings become rows only now.
        var series = _filings.Count == 0 ? null : new Series(_filings, _reading);
        var (batches, done) = (new List<StatementBatch>(), 0);
        void AddFilings(int end)
        {
            if (end > done)
                batches.Add(Override(series!.Batch(done, end)));
            done = end;
        }

        foreach (var (filings, batch) in _held)
        {
            AddFilings(filings);
            batches.Add(batch);
        }
        AddFilings(_filings.Count);
        _held.Clear();
        return batches.Count == 0 ? null : Complete(Merger.Merge(batches, _reading));
    }

    private T? Attempt<T>(InputFile file, Func<T?> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (UnreadableException.From(failure) is { } unreadable)
        {
            if (file.IsFound && (unreadable.IsCompanion || (unreadable.IsForeign && !file.IsPromising)))
            {
                _reading.Hear(new(Loss.None, new(file.Name), FileProblems.PassedOver(unreadable.Reason)) { IsCommon = true });
                return null;
            }
            _lostFiles++;
            _reading.Report(Loss.File, unreadable.PlaceIn(file.Name), unreadable.Reason);
            return null;
        }
    }
}
