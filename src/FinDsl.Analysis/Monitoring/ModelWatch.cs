using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Monitoring;

/// <summary>Counts one model's zones and named values in the reference, which sets the groups, and then in the input.</summary>
internal sealed class ModelWatch
{
    private readonly IModel _model;
    private readonly bool _strict;
    private readonly (NamedValue Value, ValueGroups Groups, long[] Reference, long[] Current)[] _values;

    /// <summary>For each of the plan's zone codes, its place among <see cref="Zones"/>.</summary>
    private readonly byte[] _placeOfCode;

    public ModelWatch(IModel model, IReadOnlyList<StatementBatch> reference, bool strict)
    {
        (_model, _strict, Zones) = (model, strict, model.Info.ZonesFromBest(model.Info.HigherIsBetter));
        var names = Zones.Select(zone => zone.Name).ToList();
        _placeOfCode = [(byte)Zones.Count, .. model.Info.Zones.Select(zone => (byte)names.IndexOf(zone.Name))];

        var scored = reference.Select(batch => (batch.Count, Results: model.Evaluate(batch.Table, strict))).ToList();
        ReferenceZones = [.. scored.SelectMany(batch => PlacesIn(batch.Results, batch.Count))];
        (NamedValue, ValueGroups, long[], long[]) Grouped(NamedValue value)
        {
            double[] column = [.. scored.SelectMany(batch => value.ColumnOf(batch.Results).Take(batch.Count))];
            var groups = ValueGroups.Of(column);
            var counts = new long[groups.Count];
            Count(column, groups, counts);
            return (value, groups, counts, new long[groups.Count]);
        }
        _values = [.. NamedValue.In(model.Info).Where(value => value.Name != Stability.Zone).Select(Grouped)];
    }

    public ModelInfo Model => _model.Info;

    /// <summary>From the best.</summary>
    public IReadOnlyList<ZoneInfo> Zones { get; }

    /// <summary>Each row's place among <see cref="Zones"/>, or their number where it has none.</summary>
    public List<byte> ReferenceZones { get; }

    public List<byte> CurrentZones { get; } = [];

    /// <summary>How many rows have a score.</summary>
    public (long Reference, long Current) Scored => (_values[0].Reference[..^1].Sum(), _values[0].Current[..^1].Sum());

    public void Add(StatementBatch batch)
    {
        var results = _model.Evaluate(batch.Table, _strict);
        CurrentZones.AddRange(PlacesIn(results, batch.Count));
        foreach (var (value, groups, _, current) in _values)
            Count(value.ColumnOf(results).AsSpan(0, batch.Count), groups, current);
    }

    /// <summary>The zone and the score are of the scored rows. Any other value is of all rows, with its blanks as a group.</summary>
    public IEnumerable<Stability> Stabilities()
    {
        long[] InZones(List<byte> places) => [.. Zones.Select((_, zone) => (long)places.Count(place => place == zone))];
        if (Zones.Count > 0)
        {
            LocalText[] names = [.. Zones.Select(zone => LocalText.Of(language => language.NameOf(zone)))];
            yield return new(Stability.Zone, new("Zone", "Strefa"), names, InZones(ReferenceZones), InZones(CurrentZones));
        }
        foreach (var (value, groups, reference, current) in _values)
        {
            var isBlankEverywhere = reference[..^1].Sum() + current[..^1].Sum() == 0;
            var count = value.Declared.Kind == StepKind.Score || isBlankEverywhere ? groups.Unknown : groups.Count;
            LocalText NameOf(int group) => LocalText.Of(language => language.NameOfGroup(value, groups, group));
            LocalText[] names = [.. Enumerable.Range(0, count).Select(NameOf)];
            yield return new(value.Name, value.Declared.Label, names, reference[..count], current[..count]);
        }
    }

    private static void Count(ReadOnlySpan<double> column, ValueGroups groups, long[] counts)
    {
        foreach (var value in column)
            counts[groups.IndexOf(value)]++;
    }

    private IEnumerable<byte> PlacesIn(ScoreTable results, int count) => results.ZoneCodes.Take(count).Select(code => _placeOfCode[code]);
}
