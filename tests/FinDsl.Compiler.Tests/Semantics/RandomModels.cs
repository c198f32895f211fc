namespace FinDsl.Compiler.Tests;

/// <summary>Makes valid models that use the whole language, and rows that hit their corners.</summary>
internal sealed class RandomModels(int seed)
{
    public const string Declarations = """
        input a: number  input b: number in -2 .. 3
        input m: money  input n: money derive m - k estimate k  input k: money
        input c: number derive a / b estimate 1
        ratio shared = m / n
        function limited(x) = min(3, max(-3, x))
        input owes: yes_no  input sued: yes_no estimate a > 1
        model second {
          ratio X1 = c + b  score = X1 * 2
          variant sector is trade { score = X1 - shared }
          zones { < 0 -> distress  0 .. 1 -> grey  > 1 -> safe }
          cap late at grey when owes "Late"
          caution large when score > 3 "Large"
        }

        """;

    private static readonly string[] Sectors = ["production", "trade", "services", "finance"];
    private static readonly string[] Constants = ["0", "1", "2", "0.5", "3", "0.1", "30%", "1.5", "-1"];

    // Few values, which are also the bounds, so that zeros, ties and values on a bound are common.
    private static readonly double[] Figures = [0, 0, 1, 2, 3, 0.5, 0.1, 0.2, 0.3, 1.5, 2.5, -1, -0.5, 1953.81, 1e200];

    private readonly Random _random = new(seed);
    private readonly List<string> _names = [];
    private readonly List<string> _conditions = [];
    private int _otherRows;

    public string Model(string id)
    {
        _names.Clear();
        _conditions.Clear();
        _otherRows = _random.Next(4);
        var members = new List<string>();
        for (var value = _random.Next(4); value > 0; value--)
        {
            members.Add($"ratio v{value} = {Number(3)}");
            _names.Add($"v{value}");
        }
        if (_random.Next(3) == 0)
        {
            members.Add($"condition test = {Condition(2)}");
            _conditions.Add("test");
        }

        var hasDecision = _random.Next(2) == 0;
        var (low, high) = hasDecision ? ("distress", "safe") : ("low", "high");
        var (score, variants) = ($"score = {Number(3)}", _random.Next(4));
        if (variants != 1)
            members.Add(score);
        if (variants is 1 or 2)
            members.Add($"variant sector is trade, services {{ score = {Number(3)} }}\n  variant sector is production {{ {score} {Zones(low, high)} }}");
        if (hasDecision || _random.Next(2) > 0)
            members.Add(Zones("distress", "safe"));
        if (_random.Next(3) == 0)
            members.Add($"fitted on trade  caution odd when {Condition(2)} \"Odd\"");
        if (hasDecision)
            members.AddRange(Decision(hasGrey: !members.Exists(member => member.Contains("zones rounded"))));
        return $"model {id} {{\n  {string.Join("\n  ", members)}\n}}\n";
    }

    /// <summary>Companies with one to three years each, linked, and in no particular order.</summary>
    public List<Statement> Statements(int count)
    {
        var statements = new List<Statement>();
        var blanks = Pick(0, 0.05, 0.3);
        while (statements.Count < count)
        {
            var previous = statements.Count > 0 && statements[^1].Period.Year < 2023 && _random.Next(3) > 0 ? statements[^1] : null;
            var statement = new Statement
            {
                Company = previous?.Company ?? $"firm{statements.Count}",
                Period = Period.OfYear(previous?.Period.Year + 1 ?? _random.Next(2021, 2024)),
                Previous = previous,
                Sector = _random.Next(6) == 0 ? null : Pick(Sectors),
            };
            foreach (var item in new[] { "a", "b", "c", "m", "n", "k", "sector_shared" })
                statement[item] = _random.NextDouble() < blanks * (item is "c" or "n" or "sector_shared" ? 3 : 1) ? null : Pick(Figures);
            foreach (var question in new[] { "owes", "sued" })
                statement[question] = _random.NextDouble() < blanks * 2 ? null : Pick(0, 0, 1);
            statements.Add(statement);
        }
        return [.. statements.OrderBy(_ => _random.Next())];
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private IEnumerable<string> Decision(bool hasGrey)
    {
        for (var cap = _random.Next(4); cap > 0; cap--)
            yield return $"cap c{cap} at {Pick("distress", hasGrey ? "grey" : "distress")} when {Condition(_random.Next(2))} \"Cap {cap}\"";
        if (_random.Next(4) == 0)
            yield break;
        yield return $"ratio pd = table zone {{ distress -> {Number(1)}  else -> {Pick("score", "0.1")} * {Number(1)} }}";
        yield return $"amount limit = if zone is safe then {Money(1)} else 0";
        yield return $"condition watch = zone not in (safe) {Pick("and", "or")} {Condition(1)}";
        yield return Pick("output pd as percent, limit, watch", "output limit", "output watch, pd");
    }

    private string Zones(string low, string high) => Pick(
        $"zones {{ < 0.5 -> {low}  0.5 .. 2 -> grey  > 2 -> {high} }}",
        $"zones rounded to 1 {{ <= 1 -> {low}  >= 2 -> {high} }}");

    private string Number(int depth) => depth == 0 ? Pick([Pick(Constants), "a", "b", "c", "shared", .. _names]) : _random.Next(22) switch
    {
        0 or 1 or 2 => $"({Number(depth - 1)} {Pick("+", "-", "*", "/")} {Number(depth - 1)})",
        3 => $"({Money(depth - 1)} / {Money(depth - 1)})",
        4 => $"(if {Condition(depth - 1)} then {Number(depth - 1)} else {Pick(Number(depth - 1), Number(0), "undefined \"no\"")})",
        5 => $"({Number(depth - 1)} otherwise {Number(depth - 1)})",
        6 => $"{Pick("abs", "ln", "log10", "exp", "sqrt", "logistic", "normal_cdf", "limited", "-")}({Number(depth - 1)})",
        7 => $"{Pick("min", "max", "mean", "mean_known", "count_known")}({Number(depth - 1)}, {Number(depth - 1)}, {Number(0)})",
        8 => $"table {Number(depth - 1)} {{ < 0 -> -1  = 0 -> 0  > 0 .. 0.3 -> 1  > 0.3 .. < 2 -> 2  >= 2 -> 3 }}",
        9 => $"table {Number(depth - 1)} rounded to 1 {{ <= -1 -> 1  0 .. 2 -> 2  >= 3 -> 3 }}",
        10 => $"weighted(30%: {Number(depth - 1)}, 70%: {Number(depth - 1)})",
        11 or 12 when _otherRows > 0 => $"{OtherRows()}({Number(depth - 1)})",
        13 when _otherRows == 3 => "benchmark(shared)",
        14 => $"pow({Number(depth - 1)}, {Number(0)})",
        15 => $"{Pick("round", "round_down")}({Number(depth - 1)}, {Pick("1", "0.1", "0.4")})",

        // Bounds that cross are an error only where both are plain constants.
        16 => $"clamp({Number(depth - 1)}, {Number(0)}, abs(3))",
        17 => $"curve {Number(depth - 1)} {{ -1 -> 2  0.1 -> 0  0.5 -> 0  2 -> 3{Pick("", "  unknown -> 1")} }}",
        18 => $"count({Condition(depth - 1)}, sector {Pick("in", "not in")} (trade, finance))",
        19 => $"table sector {{ trade, finance -> {Number(depth - 1)}  else -> {Number(0)}{Pick("", "  unknown -> 2")} }}",
        20 => $"table {Number(depth - 1)} {{ < -1 -> {Number(0)}  -1 .. 1 -> {Number(depth - 1)}  > 1 -> 2{Pick("", "  unknown -> 3")} }}",
        21 => Pick("second.score", "second.X1", "table second.signal { safe -> 2  grey -> 1  distress -> 0 }"),
        _ => Number(depth - 1),
    };

    private string OtherRows() => _otherRows switch
    {
        1 => Pick("prev", "avg"),
        2 => Pick("prev", "avg", "series_min", "series_max"),
        _ => Pick("prev", "series_max", "peer_min", "peer_max", "peer_mean", "peer_median"),
    };

    private string Money(int depth) => depth == 0 ? Pick("m", "n", "k", "2 PLN") : _random.Next(4) switch
    {
        0 or 1 => $"({Money(depth - 1)} {Pick("+", "-")} {Money(depth - 1)})",
        2 when _otherRows > 0 => $"avg({Money(depth - 1)})",
        _ => $"({Money(depth - 1)} * {Number(0)})",
    };

    private string Condition(int depth) => _random.Next(depth == 0 ? 6 : 9) switch
    {
        0 or 1 => $"{Number(depth)} {Pick("<", "<=", ">", ">=", "=", "!=")} {Number(_random.Next(depth + 1))}",
        2 => $"known({Number(depth)})",
        3 => Pick($"sector is {Pick("", "not ")}{Pick(Sectors)}", $"{Money(depth)} <= {Money(0)}"),
        4 => Pick(["owes", "sued", "sued", "second.zone is safe", .. _conditions]),
        5 => Pick("(owes otherwise no)", "(sued otherwise yes)", "known(owes)", _otherRows > 0 ? "prev(sued)" : "owes"),
        6 => $"not ({Condition(depth - 1)})",
        _ => $"({Condition(depth - 1)} {Pick("and", "or")} {Condition(depth - 1)})",
    };
}
