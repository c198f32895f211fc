using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>What the data dictionary and the mining schema say of one input field.</summary>
internal sealed record FieldRules(XElement Data, XElement Mining)
{
    public const string ReturnInvalid = "returnInvalid", AsIs = "asIs", AsMissing = "asMissing", AsValue = "asValue";

    public string Name => Data.Required("name");

    public string DataType => Data.Required("dataType");

    /// <summary>As a table's reader gives it.</summary>
    public string Heading => Name.Trim();

    public IReadOnlyList<string> ValidValues { get; } = ValuesOf(Data, "valid");

    public IReadOnlyList<string> InvalidValues { get; } = ValuesOf(Data, "invalid");

    public IReadOnlyList<string> MissingValues { get; } = ValuesOf(Data, "missing");

    public IReadOnlyList<NumberSpan> Intervals { get; } = [.. Data.All("Interval").Select(NumberSpan.Of)];

    public string OnInvalid => Mining.Word("invalidValueTreatment", ReturnInvalid, AsIs, AsMissing, AsValue);

    public string OnOutlier => Mining.Word("outliers", AsIs, "asMissingValues", "asExtremeValues");

    public string? Replacement => Mining.Text("missingValueReplacement");

    /// <summary>Every other missingValueTreatment only tells how the replacement was found.</summary>
    public bool RefusesMissing => Mining.Text("missingValueTreatment") == ReturnInvalid;

    public FixedValue Refusal => new(FixedKind.Invalid, ImportWording.InvalidValue(Name));

    /// <summary>The value that the model works with, where a category's value or an answer is given; or none is.</summary>
    public FixedValue Treat(FixedValue given)
    {
        if (given.IsMissing || MissingValues.Any(given.Is))
            return RefusesMissing ? Refusal : FixedValue.Of(Replacement, DataType);
        var isValid = !InvalidValues.Any(given.Is) && (ValidValues.Count == 0 || ValidValues.Any(given.Is));
        return isValid ? given : OnInvalid switch
        {
            AsIs => given,
            AsMissing => Treat(FixedValue.Missing),
            AsValue => FixedValue.Of(Mining.Required("invalidValueReplacement"), DataType),
            _ => Refusal,
        };
    }

    private static List<string> ValuesOf(XElement field, string property) =>
    [
        .. field.All("Value").Where(value => value.Word("property", "valid", "invalid", "missing") == property)
            .Select(value => value.Required("value")),
    ];
}
