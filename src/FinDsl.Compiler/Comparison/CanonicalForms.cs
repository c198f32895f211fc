using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>A formula in canonical form. Equal forms are one object.</summary>
internal sealed class CanonicalForm(int id, string head, IReadOnlyList<CanonicalForm> parts)
{
    public int Id => id;

    public string Head => head;

    public IReadOnlyList<CanonicalForm> Parts => parts;

    /// <summary>
    /// A hash of its head and parts, where the forms are hashed. Unlike the id, it does not depend on what was made before.
    /// </summary>
    public string Digest { get; init; } = "";

    /// <summary>Whether an estimate can reach it.</summary>
    public bool MayBeEstimated { get; } = CanonicalForms.IsEstimate(head) || parts.Any(part => part.MayBeEstimated);

    /// <summary>Whether another model's cautions can.</summary>
    public bool CarriesCautions { get; } = head == CanonicalForms.Carrier || parts.Any(part => part.CarriesCautions);

    /// <summary>Whether a result shows that it rests on this, by its status or its cautions.</summary>
    public bool LeavesTrace => MayBeEstimated || CarriesCautions;
}

/// <summary>
/// Makes canonical forms. It knows only the laws that also hold for unknown and estimated values: terms and factors may be reordered
/// and regrouped, and signs moved. Nothing cancels, because <c>x - x</c> and <c>0 * x</c> are unknown where <c>x</c> is.
/// </summary>
/// <param name="isHashed">Whether forms get digests, and are put in order by them.</param>
internal sealed class CanonicalForms(bool isHashed = false)
{
    public const string Carrier = "with cautions";

    private const string Plus = "+", Times = "*", Minus = "negative", StandIn = "estimate";

    /// <summary>
    /// A longer sum or product stays whole inside another, or values that each use the last one twice would double the work.
    /// </summary>
    private const int LongestMerged = 200;

    private static readonly string[] Unordered = ["min", "max", "mean", "mean_known", "count", "count_known"];

    private static readonly string AverageHead = $"{Plans.Builtin.Average.Name}()";

    private readonly Dictionary<string, CanonicalForm> _made = [];

    public CanonicalForm Undefined => Of("undefined");

    public static string Exact(double number) => (number + 0.0).ToString("G17", CultureInfo.InvariantCulture);

    /// <summary>An average takes the closing figure where the opening one is lacking.</summary>
    public static bool IsEstimate(string head) => head == StandIn || head == AverageHead;

    public CanonicalForm Of(string head, params IEnumerable<CanonicalForm> parts)
    {
        var list = parts.ToList();
        var key = $"{string.Join(" ", list.Select(part => part.Id))}|{head}";
        if (!_made.TryGetValue(key, out var form))
            _made[key] = form = new(_made.Count, head, list) { Digest = isHashed ? DigestOf(head, list) : "" };
        return form;
    }

    public CanonicalForm Number(double value) => value < 0 ? Negate(Number(-value)) : Of(Exact(value));

    public CanonicalForm Negate(CanonicalForm form) => form.Head switch
    {
        Minus => form.Parts[0],
        Plus when form.Parts.Count <= LongestMerged => Sum(form.Parts.Select(Negate)),
        _ => form == Number(0) ? form : Of(Minus, form),
    };

    public CanonicalForm Sum(IEnumerable<CanonicalForm> terms) => Merge(Plus, terms);

    /// <summary>
    /// A divisor as a factor. It is never merged: <c>a / (b / c)</c> is unknown where <c>c</c> is zero, and <c>a * c / b</c> is
    /// not.
    /// </summary>
    public CanonicalForm Divisor(CanonicalForm divisor, bool isSum = false) => Of(isSum ? "over a sum" : "over", divisor);

    public CanonicalForm Product(IEnumerable<CanonicalForm> factors)
    {
        var all = factors.ToList();
        var unsigned = all.Select(factor => factor.Head == Minus ? factor.Parts[0] : factor).Where(factor => factor != Number(1)).ToList();
        var product = unsigned.Count == 0 ? Number(1) : Merge(Times, unsigned);
        return all.Count(factor => factor.Head == Minus) % 2 == 0 ? product : Negate(product);
    }

    public CanonicalForm Builtin(string name, IReadOnlyList<CanonicalForm> arguments) => name == Plans.Builtin.Weighted.Name
        ? Sum(Enumerable.Range(0, arguments.Count / 2).Select(term => Product([arguments[2 * term], arguments[2 * term + 1]])))
        : Of($"{name}()", Unordered.Contains(name) ? Sorted(arguments) : arguments);

    public CanonicalForm Estimate(CanonicalForm standIn) => Of(StandIn, standIn);

    /// <summary>Another model's value, which brings that model's cautions to whatever rests on it.</summary>
    public CanonicalForm Carrying(CanonicalForm value, CanonicalForm cautions) => Of(Carrier, value, cautions);

    public CanonicalForm Set(string head, IEnumerable<CanonicalForm> members) => Of(head, Sorted(members.Distinct()));

    /// <summary>What each answer to a question gives.</summary>
    public CanonicalForm Choice(string question, IEnumerable<(string Answer, CanonicalForm Result)> rows)
    {
        var sorted = rows.OrderBy(row => row.Answer, StringComparer.Ordinal).ToList();
        return Of($"by {question}: {string.Join(" ", sorted.Select(row => row.Answer))}", sorted.Select(row => row.Result));
    }

    /// <summary>
    /// The sides of <c>and</c> or <c>or</c>. Their order never alters the value, but the first that decides gives it its status. So one
    /// that may be estimated keeps its place, and the others may be reordered between such.
    /// </summary>
    public CanonicalForm Junction(string head, IEnumerable<(CanonicalForm Form, bool KeepsPlace)> sides)
    {
        var (ordered, free) = (new List<CanonicalForm>(), new List<CanonicalForm>());
        foreach (var (form, keepsPlace) in sides)
        {
            if (!keepsPlace)
            {
                free.Add(form);
                continue;
            }
            ordered.AddRange([.. Sorted(free), form]);
            free.Clear();
        }
        return Of(head, ordered.Concat(Sorted(free)));
    }

    /// <summary>Neighbouring bands that give the same are one band.</summary>
    public CanonicalForm Table(CanonicalForm subject, IReadOnlyList<Band> bands, IReadOnlyList<CanonicalForm> results)
    {
        var ends = Enumerable.Range(0, bands.Count).Where(band => band == bands.Count - 1 || results[band + 1] != results[band]).ToList();
        var cuts = ends.Select(band => (bands[band].IncludesUpper ? "<=" : "<") + Exact(bands[band].Upper));
        return Of("table " + string.Join(" ", cuts), ends.Select(band => results[band]).Prepend(subject));
    }

    private static string DigestOf(string head, List<CanonicalForm> parts)
    {
        using var sha = SHA256.Create();
        var hash = sha.ComputeHash(Encoding.UTF8.GetBytes($"{string.Concat(parts.Select(part => part.Digest))}|{head}"));
        return BitConverter.ToString(hash).Replace("-", "").ToLowerInvariant();
    }

    private IEnumerable<CanonicalForm> Sorted(IEnumerable<CanonicalForm> forms) =>
        isHashed ? forms.OrderBy(form => form.Digest, StringComparer.Ordinal) : forms.OrderBy(form => form.Id);

    private CanonicalForm Merge(string head, IEnumerable<CanonicalForm> parts)
    {
        var merged = parts.SelectMany(part => part.Head == head && part.Parts.Count <= LongestMerged ? part.Parts : [part]).ToList();
        return merged.Count == 1 ? merged[0] : Of(head, Sorted(merged));
    }
}
