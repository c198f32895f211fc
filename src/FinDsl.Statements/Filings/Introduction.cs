using System.Globalization;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings;

/// <summary>A filing's header and introduction: who, for when, and whether the company expects to go on.</summary>
internal sealed class Introduction
{
    /// <summary>More than any form has.</summary>
    private const int MostPoints = 32;

    /// <summary>The first text under each element name that matters. No such name is used twice, but for the dates of P_2.</summary>
    private readonly Dictionary<string, string> _texts = [];

    /// <summary>The points after the one about going concern that have a text of their own, in order.</summary>
    private readonly List<(string Point, string Text)> _lastPoints = [];

    private string? _entity;
    private string? _pkd;
    private bool _isFull;

    /// <summary>The point of the introduction that is about going concern.</summary>
    public string ConcernPoint { get; private set; } = "P_5";

    public string? Code => Text("KodSprawozdania");

    public (DateTime? Start, DateTime? End) HeaderPeriod => (Date("OkresOd"), Date("OkresDo"));

    public (DateTime? Start, DateTime? End) StatedPeriod => (Date("DataOd"), Date("DataDo"));

    public Filer Filer => new(
        Text("NazwaFirmy") is { } name ? string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : null,
        Number(Text("NIP") ?? Text(_isFull ? "P_1D" : "P_1C"), leastDigits: 10),
        Number(Text("KRS") ?? Text(_isFull ? "P_1E" : "P_1D"), leastDigits: 1),
        _pkd ?? GroupPkd);

    /// <summary>The year's average employment in full-time posts, which wariant 2 has, with its point.</summary>
    public (string Point, double Employees)? Employment
    {
        get
        {
            var point = _entity switch { "Inna" => "P_8", "Mala" or "Mikro" => "P_7", _ => PointBeforeAudit() };
            var text = _lastPoints.Find(last => last.Point == point).Text;
            var isNumber = double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var employees);
            return isNumber && double.IsFinite(employees) ? (point!, employees) : null;
        }
    }

    /// <summary>1 where the company is no going concern or sees a threat to it. Both answers are "yes" when all is well.</summary>
    public double? Threat => (Answer(ConcernPoint + "A"), Answer(ConcernPoint + "B")) switch
    {
        (false, _) or (_, false) => 1,
        (_, true) => 0,
        _ => null,
    };

    /// <summary>A group's P_1B has a code, or words that may hold one. Two digits there could be a legal form.</summary>
    private string? GroupPkd => _entity == "Skons" && Text("P_1B") is { Length: > 2 } activity
        ? Pkd.SectorOf(activity) is null ? Pkd.FindIn(activity) : activity
        : null;

    public void ReadHeader(XmlScanner xml) => Gather(xml);

    /// <param name="xml">In the introduction.</param>
    /// <param name="entity">Whose form of it this is: Inna, Mala, Mikro, Op or Skons.</param>
    public void Read(XmlScanner xml, string entity)
    {
        _entity = entity;
        _isFull = entity == "Inna";
        ConcernPoint = entity switch { "Op" => "P_4", "Skons" => "P_9", _ => "P_5" };
        var periodPoint = entity == "Skons" ? "P_7" : "P_3";
        while (xml.NextChild())
        {
            var point = xml.NameText;
            if (point == "P_1" || point == ConcernPoint || point == periodPoint)
            {
                Gather(xml);
                continue;
            }
            if (NumberOf(point) > NumberOf(ConcernPoint) && _lastPoints.Count < MostPoints && xml.Text() is { Length: > 0 } text)
                _lastPoints.Add((point, text));
            xml.Skip();
        }
    }

    private static int? NumberOf(string point) =>
        point.StartsWith("P_", StringComparison.Ordinal) && int.TryParse(point.AsSpan(2), out var number) ? number : null;

    /// <summary>Ten digits, or null for a placeholder.</summary>
    private static string? Number(string? text, int leastDigits)
    {
        var digits = text?.Replace("PL", "").Replace("-", "").Replace(" ", "") ?? "";
        var isNumber = digits.Length >= leastDigits && digits.Length <= 10 && !digits.AsSpan().ContainsAnyExceptInRange('0', '9');
        return isNumber && digits.AsSpan().ContainsAnyExcept('0') ? digits.PadLeft(10, '0') : null;
    }

    /// <summary>
    /// Wariant 2 ends an introduction with the employment, and then 1 or 2 for whether an audit is due. That finds the point in the
    /// forms whose schema for it is not at hand. A bare 1 or 2 before the audit might be another answer, so it does not count.
    /// </summary>
    private string? PointBeforeAudit() =>
        Text("WariantSprawozdania") == "2" && _lastPoints is [.., (var point, not ("1" or "2")), (var audit, "1" or "2")]
        && NumberOf(point) + 1 == NumberOf(audit)
            ? point
            : null;

    /// <summary>Notes the texts in the open element, at any depth.</summary>
    private void Gather(XmlScanner xml)
    {
        var depth = xml.Depth;
        var field = "";
        while (xml.Depth >= depth)
        {
            if (!xml.NextChild())
                continue;
            if (xml.Name.StartsWith("Adres"u8) || xml.Name.SequenceEqual("Siedziba"u8))
            {
                xml.Skip();
                continue;
            }

            var name = xml.NameText;
            if (xml.Depth == depth + 1)
                field = name;
            Note(name, xml.Text(), field);
        }
    }

    private void Note(string name, string text, string field)
    {
        if (name.StartsWith("KodPKD", StringComparison.Ordinal))
        {
            _isFull |= field == "P_1C";
            _pkd ??= Pkd.SectorOf(text) is null ? null : text;
        }
        else if (text.Length > 0)
        {
            _texts.TryAdd(name, text);
        }
    }

    private string? Text(string element) => _texts.GetValueOrDefault(element);

    // Wariant 2 answers with 1 and 2.
    private bool? Answer(string element) => Text(element) switch { "true" or "1" => true, "false" or "0" or "2" => false, _ => null };

    // An XML date may end in a time zone.
    private DateTime? Date(string element) =>
        Text(element) is { Length: >= 10 } text
        && DateTime.TryParseExact(text.AsSpan(0, 10), "yyyy-MM-dd", DateTimeFormatInfo.InvariantInfo, DateTimeStyles.None, out var date)
        && date.Year >= 1900
            ? date
            : null;
}
