using FinDsl.Cli.Serving;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Workbench;

/// <summary>The latest few portfolios that were dropped on the page, and the samples, in memory only. Thread-safe.</summary>
internal sealed class Uploads
{
    public const string SamplePrefix = "samples/";

    private const int MostKept = 4;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Upload> _samples = [];

    /// <summary>The one that was used last is last.</summary>
    private readonly OrderedDictionary<string, Upload> _kept = [];

    /// <returns>Its id.</returns>
    public string Add(List<SentFile> files)
    {
        lock (_gate)
        {
            var id = Guid.NewGuid().ToString("N");
            _kept.Add(id, new(files));
            if (_kept.Count > MostKept)
                _kept.RemoveAt(0);
            return id;
        }
    }

    public Upload Find(string id)
    {
        lock (_gate)
        {
            if (_kept.Remove(id, out var upload))
                return _kept[id] = upload;
            if (_samples.TryGetValue(id, out var sample))
                return sample;
            if (id.StartsWith(SamplePrefix, StringComparison.Ordinal) && Resources.Find(id) is not null)
                return _samples[id] = new([new(id[SamplePrefix.Length..], Resources.Bytes(id))]);
        }
        throw new CallException(StatusCodes.Status410Gone, new(
            "The server no longer holds these files. Drop them again.", "Serwer nie ma już tych plików. Wczytaj je ponownie."));
    }
}
