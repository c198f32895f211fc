using FinDsl.Compiler;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Names;

/// <summary>
/// Every name written in a compilation, and the ties between those that must stay spelled alike: a use and its declaration in any
/// variant or child, and a member and the one it replaces.
/// </summary>
internal sealed class NameIndex
{
    private readonly Dictionary<Location, Occurrence> _occurrences = [];
    private readonly HashSet<(Location From, Location To)> _ties = [];

    public NameIndex(Compilation compilation)
    {
        Models = new(compilation);
        DeclarationNames.Index(compilation, this);
    }

    public ModelFinder Models { get; }

    public IReadOnlySet<(Location From, Location To)> Ties => _ties;

    private ILookup<Location, Location> Neighbours =>
        field ??= _ties.Concat(_ties.Select(tie => (From: tie.To, To: tie.From))).ToLookup(tie => tie.From, tie => tie.To);

    public Occurrence? At(FinSource source, int offset) =>
        _occurrences.Values.FirstOrDefault(occurrence => occurrence.At.Source == source && occurrence.At.Touches(offset));

    public Occurrence? Written(Location at) => _occurrences.GetValueOrDefault(at);

    /// <summary>A name and all that are tied to it, by file and position. Some may be in the library.</summary>
    public List<Occurrence> Family(Occurrence name)
    {
        HashSet<Location> family = [name.At];
        for (var next = new Queue<Location>(family); next.TryDequeue(out var at);)
        {
            foreach (var neighbour in Neighbours[at].Where(family.Add))
                next.Enqueue(neighbour);
        }
        return [.. family.OrderBy(at => at.Source.Path, StringComparer.Ordinal).ThenBy(at => at.Start).Select(at => _occurrences[at])];
    }

    /// <summary>Notes what a name means where it is written.</summary>
    public void Add(Location at, Referent referent)
    {
        var occurrence = Find(at);
        if (!occurrence.Referents.Exists(known => known.At == referent.At))
            occurrence.Referents.Add(referent);
        Tie(at, referent);
    }

    /// <summary>Notes what a name comes to mean elsewhere: in a child, or where it is replaced.</summary>
    public void Tie(Location at, Referent referent)
    {
        Find(at);
        if (referent.At is not { } declared || declared == at || !_ties.Add((at, declared)))
            return;
        if (Find(declared) is { Referents: [] } declaration)
            declaration.Referents.Add(referent);
    }

    private Occurrence Find(Location at) => _occurrences.GetValueOrDefault(at) ?? (_occurrences[at] = new(at));
}
