using System.Globalization;

namespace FinDsl;

/// <summary>One model's result for one statement.</summary>
public sealed class Verdict
{
    internal Verdict(double? score, ZoneInfo? zone, Status status, string? variant, IReadOnlyList<Note> notes)
    {
        Score = score;
        Zone = zone;
        Status = status;
        Variant = variant;
        Notes = notes;
    }

    /// <summary>The score, or null where there is none.</summary>
    public double? Score { get; }

    /// <summary>The zone, or null where there is no score or the model has no zones.</summary>
    public ZoneInfo? Zone { get; }

    /// <summary>The zone's signal.</summary>
    public Signal Signal => Zone?.Signal ?? Signal.None;

    /// <summary>Whether there is a score, and how far to trust it.</summary>
    public Status Status { get; }

    /// <summary>The category value whose variant applied, or null for the base model.</summary>
    public string? Variant { get; }

    /// <summary>Why the score is unknown or estimated, and which given values were out of range; then the cautions.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Whether the caution with this name was raised, such as <c>out_of_sector</c>.</summary>
    public bool HasCaution(string name) => Notes.Any(note => note.Kind == NoteKind.Caution && note.Name == name);

    /// <summary>The score, zone, status and notes on one line.</summary>
    public override string ToString() => string.Join(
        " ",
        new[] { Score?.ToString("0.####", CultureInfo.InvariantCulture), Zone?.Name, Status.Keyword() }
            .Concat(Notes.Select(note => note.ToString()))
            .OfType<string>());
}
