using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in the names of zones. A grade such as <c>BB-</c> is a label, and people take it for a name.</summary>
internal static class ZoneErrors
{
    /// <summary>Names this short are all one letter from each other, so the nearest is no guide.</summary>
    private const int LongestGrade = 3;

    /// <param name="grade">What stands in place of the name.</param>
    /// <param name="last">The zone's signal, or else the grade again: its label would follow that.</param>
    /// <param name="hasLabel">Whether one does.</param>
    public static Diagnostic GradeAsName(Location grade, Location last, bool hasLabel)
    {
        var label = grade.Text.Trim('"');
        var words = label.Replace("+", " plus").Replace("-", " minus").Select(letter => char.IsLetterOrDigit(letter) ? letter : '_');
        var name = (label.Length > 0 && char.IsLetter(label[0]) ? "" : "grade_") + string.Concat(words);
        var whole = grade.Through(last);
        var cure = name + whole.Text.Substring(grade.Text.Length) + (hasLabel ? "" : $" \"{label}\"");
        var message = new LocalText(
            $"'{label}' can be a zone's label, in quotes after its name. A name has letters, digits and _. Write '{cure}'.",
            $"'{label}' może być opisem strefy, w cudzysłowie po jej nazwie. Nazwa ma litery, cyfry i znak _. Napisz '{cure}'.");
        return new(DiagnosticKind.Syntax, grade, message, Fix.Rewrite(whole, cure));
    }

    public static Diagnostic Unknown(Word name, IEnumerable<ZoneSyntax> zones)
    {
        var written = name.Text.Trim('"');
        var labelled = zones.Where(zone => written == zone.Label?.English || written == zone.Label?.Polish || written == zone.Name.Text)
            .Select(zone => zone.Name.Text).Distinct().ToList();
        if (labelled is not [var only])
        {
            var names = zones.Select(zone => zone.Name.Text).Distinct();
            return NameErrors.UnknownZone(name, names, isNearestMeant: written.TrimEnd('+', '-').Length > LongestGrade);
        }

        var message = new LocalText(
            $"A zone is known by its name, not by its label. For '{written}' write {only}.",
            $"Strefę wskazuje się nazwą, a nie opisem. Zamiast '{written}' napisz '{only}'.");
        return new(DiagnosticKind.UnknownName, name.At, message, Fix.Write(name.At, only));
    }

    /// <summary>The path is of the values, the score and the caps, with <c>zone</c> where it is read.</summary>
    public static Diagnostic Circular(Location at, IReadOnlyList<string> path) => new(DiagnosticKind.Cycle, at, new(
        $"'zone' follows from the score and the caps, so they cannot use it: {NameErrors.Shown(path)}. A cap can test 'score'.",
        $"'zone' zależy od wyniku i ograniczeń, więc one nie mogą z niej korzystać: {NameErrors.Shown(path)}. "
            + $"W ograniczeniu można użyć 'score'."));
}
