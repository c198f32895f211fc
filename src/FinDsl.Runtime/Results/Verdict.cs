using System.Collections.ObjectModel;
using System.Globalization;

namespace FinDsl;

/// <summary>One model's result for one statement.</summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(Json.VerdictConverter))]
#endif
public sealed class Verdict
{
    private static readonly ReadOnlyDictionary<string, double?> NoOutputs = new(new Dictionary<string, double?>());

    private readonly ModelHeader _model;
    private readonly double?[] _outputs;

    internal Verdict(
        ModelHeader model, IReadOnlyList<OutputInfo> declared, double? score, ZoneInfo? zone, Status status, string? variant,
        IReadOnlyList<Note> notes, double?[] outputs)
    {
        (_model, _outputs) = (model, outputs);
        Declared = declared;
        Score = score;
        Zone = zone;
        Status = status;
        Variant = variant;
        Notes = notes;
    }

    /// <summary>The id of the model that gave it.</summary>
    public string Model => _model.Id;

    /// <summary>That model's <see cref="ModelInfo.Fingerprint"/>.</summary>
    public string Fingerprint => _model.Fingerprint;

    /// <summary>The score, or null where there is none.</summary>
    public double? Score { get; }

    /// <summary>The zone after any caps, or null where there is no score or the model has no zones.</summary>
    public ZoneInfo? Zone { get; }

    /// <summary>The zone's signal.</summary>
    public Signal Signal => Zone?.Signal ?? Signal.None;

    /// <summary>Whether there is a score, and how far to trust it.</summary>
    public Status Status { get; }

    /// <summary>The category value whose variant applied, or null for the base model.</summary>
    public string? Variant { get; }

    /// <summary>What is unknown, estimated or out of range; then the caps that lowered the zone, and the cautions.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Each of the model's outputs, by name. One that is unknown is null, and a condition is 1 or 0.</summary>
    public IReadOnlyDictionary<string, double?> Outputs => field ??= _outputs.Length == 0
        ? NoOutputs
        : Enumerable.Range(0, _outputs.Length).ToDictionary(output => Declared[output].Name, output => _outputs[output]);

    internal IReadOnlyList<OutputInfo> Declared { get; }

    /// <summary>Whether the caution with this name was raised, such as <c>out_of_sector</c>.</summary>
    public bool HasCaution(string name) => Notes.Any(note => note.Kind == NoteKind.Caution && note.Name == name);

    /// <summary>The score, zone, status and notes on one line.</summary>
    public override string ToString() => string.Join(
        " ",
        new[] { Score?.ToString("0.####", CultureInfo.InvariantCulture), Zone?.Name, Status.Keyword() }
            .Concat(Notes.Select(note => note.ToString()))
            .OfType<string>());
}
