using FinDsl.Analysis.Scoring;
using FinDsl.Plans;

namespace FinDsl.Analysis.Validation;

/// <summary>What one model said of each row of a population.</summary>
internal sealed class Predictions(ModelInfo model)
{
    /// <summary>The name of the output that is a probability of failure.</summary>
    public const string Pd = "pd";

    private readonly int _pdOutput = model.Outputs.ToList().FindIndex(output => output is { Name: Pd, Kind: not FigureKind.YesNo });
    private readonly bool _scoreIsProbability = IsProbability(model);
    private readonly bool _hasCaps = model.HasCaps();
    private readonly Signal?[] _signalOfCode = [null, .. model.Plan.Zones.Select(zone => zone.Signal)];
    private double[] _scores = [];
    private double[] _pds = [];
    private Marks[] _marks = [];
    private int _count;

    public bool HasPd => _pdOutput >= 0 || _scoreIsProbability;

    /// <summary>Whether some <c>pd</c> is under 0 or over 1. None is then taken for a probability.</summary>
    public bool HasImpossiblePd { get; private set; }

    /// <summary>NaN where there is none.</summary>
    public double ScoreAt(int row) => _scores[row];

    /// <summary>NaN where there is none.</summary>
    public double PdAt(int row) => !HasPd || HasImpossiblePd ? double.NaN
        : _pdOutput >= 0 ? _pds[row]
        : model.HigherIsBetter ? 1 - _scores[row]
        : _scores[row];

    /// <inheritdoc cref="ScoreTable.ZoneCodes"/>
    public int ZoneCodeAt(int row) => _marks[row].ZoneCode;

    public bool IsCappedAt(int row) => _marks[row].IsCapped;

    public Tally TallyAt(int row)
    {
        static int One(bool holds) => holds ? 1 : 0;
        var (marks, signal) = (_marks[row], _signalOfCode[ZoneCodeAt(row)]);
        return new(
            Rows: 1,
            Scored: One(!double.IsNaN(_scores[row])),
            Estimated: One(marks.IsEstimated),
            Zoned: One(signal is not null),
            Flagged: One(signal == Signal.Distress),
            Grey: One(signal == Signal.Grey),
            Capped: One(marks.IsCapped));
    }

    /// <summary>Takes over the columns of a large table's results, and spoils them: each row moves up past the unlabelled.</summary>
    public static Predictions From(ScoreTable results, int[] rows)
    {
        var predictions = new Predictions(results.Model) { _scores = results.Scores, _marks = new Marks[rows.Length] };
        if (predictions._pdOutput >= 0)
            predictions._pds = results.Evaluation.Outputs[predictions._pdOutput];
        predictions.Add(results, rows);
        return predictions;
    }

    public void Add(ScoreTable results, int[] rows)
    {
        Reserve(rows.Length);
        foreach (var row in rows)
        {
            var zone = results.ZoneCodes[row];
            var isCapped = _hasCaps && zone != 0 && results.NotesAt(row).Any(note => note.Kind == NoteKind.Capped);
            var pd = _pdOutput >= 0 ? results.OutputAt(row, _pdOutput) : null;
            Keep(results.Scores[row], pd ?? double.NaN, new(zone, results.StatusAt(row) == Status.Estimated, isCapped));
        }
    }

    /// <summary>A result that was not scored by the model itself, as one of cross-validation is not.</summary>
    public void Add(double score, double pd, string? zone)
    {
        var code = model.Zones.ToList().FindIndex(known => known.Name == zone) + 1;
        Reserve(1);
        Keep(score, pd, new((byte)code, IsEstimated: false, IsCapped: false));
    }

    /// <summary>A logit's or a probit's score is a probability, of survival where higher is better.</summary>
    private static bool IsProbability(ModelInfo model)
    {
        var nodes = model.Plan.Nodes;
        Op Outermost(int node) => nodes[node].Op == Op.Named ? Outermost(nodes[node].A) : nodes[node].Op;
        var cases = model.Plan.Cases.Skip(model.Plan.BaseApplies ? 0 : 1);
        return model.Purpose == Purpose.Prediction && cases.All(@case => Outermost(@case.Score) is Op.Logistic or Op.NormalCdf);
    }

    private void Reserve(int more)
    {
        if (_count + more <= _marks.Length)
            return;
        var length = Math.Max(_count + more, 2 * _count);
        Array.Resize(ref _scores, length);
        Array.Resize(ref _marks, length);
        Array.Resize(ref _pds, _pdOutput < 0 ? 0 : length);
    }

    private void Keep(double score, double pd, Marks marks)
    {
        var row = _count++;
        (_scores[row], _marks[row]) = (score, marks);
        if (_pdOutput < 0)
            return;
        _pds[row] = pd;
        HasImpossiblePd |= pd is < 0 or > 1;
    }

    private readonly record struct Marks(byte ZoneCode, bool IsEstimated, bool IsCapped);
}
