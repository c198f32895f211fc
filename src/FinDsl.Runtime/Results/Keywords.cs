namespace FinDsl;

/// <summary>How results are spelled in <c>.fin</c> files and output columns.</summary>
internal static class Keywords
{
    public static string Keyword(this Status status) => status switch
    {
        Status.Ok => "ok",
        Status.Estimated => "estimated",
        Status.NotApplicable => "not_applicable",
        _ => "not_computable",
    };

    public static string? Keyword(this Signal signal) => signal switch
    {
        Signal.Distress => "distress",
        Signal.Grey => "grey",
        Signal.Safe => "safe",
        _ => null,
    };

    public static Signal SignalNamed(string word) => word switch
    {
        "distress" => Signal.Distress,
        "grey" => Signal.Grey,
        "safe" => Signal.Safe,
        _ => Signal.None,
    };

    public static string YesOrNo(bool answer) => answer ? "yes" : "no";

    public static string Keyword(this Purpose purpose) => purpose switch
    {
        Purpose.Prediction => "prediction",
        Purpose.Check => "check",
        _ => throw new ArgumentOutOfRangeException(nameof(purpose)),
    };

    public static string Keyword(this Basis basis) => basis switch
    {
        Basis.Partial => "partial",
        Basis.Adapted => "adapted",
        Basis.Fitted => "fitted",
        _ => "published",
    };

    public static string Keyword(this NoteKind kind) => kind switch
    {
        NoteKind.Missing => "missing",
        NoteKind.ZeroDivisor => "zero_divisor",
        NoteKind.Undefined => "undefined",
        NoteKind.OutOfRange => "out_of_range",
        NoteKind.Estimated => "estimated",
        NoteKind.Caution => "caution",
        NoteKind.Capped => "capped",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
