using FinDsl.Compiler.Tests;

namespace FinDsl.Export.Tests;

/// <summary>Models with answers, caps and outputs.</summary>
internal static class Policies
{
    public static string Folder => Repository.PathOf("samples/policy");

    public static string Applicants => Path.Join(Folder, "applicants.csv");

    public static IEnumerable<Scenario> All() =>
        [Sample(strict: false), Sample(strict: true), Large(), OnlyInVariants(), NamedAlike(), CurveOfCurves()];

    /// <summary>Ten caps, twelve zones, and tables over the zone and over a category of 120 values.</summary>
    public static Scenario Large()
    {
        static string Each(int count, Func<int, string> text) => string.Join("\n", Enumerable.Range(1, count).Select(text));
        var model = Fin.Model($$"""
            category region { {{Each(120, i => $"r{i}")}} }
            input a: number  input b: number  input guessed: number estimate b
            {{Each(10, i => $"input q{i}: yes_no estimate b > {i}")}}
            model large {
              score = guessed + table region { {{Each(120, i => $"r{i} -> {i % 4}")}} }
              zones { < 1 -> z0: distress  {{Each(10, i => $"{i} .. < {i + 1} -> z{i}: grey")}}  >= 11 -> z11: safe }
              {{Each(10, i => $"cap c{i} at z{i} when q{i} \"Why\"")}}
              ratio pd = table zone { z0 -> 1  {{Each(11, i => $"z{i} -> a / {i}")}} }
              condition top = zone in (z10, z11)
              output pd, top
            }
            """);
        var random = new Random(1);
        string Sometimes(int oneIn, object value) => random.Next(oneIn) == 0 ? "" : $"{value}";
        var questions = Enumerable.Range(1, 10).ToList();
        var rows = Enumerable.Range(0, 100).Select(row =>
            $"f{row},2024,,{Sometimes(20, $"r{random.Next(1, 122)}")},{Sometimes(5, row)},{Sometimes(2, random.Next(12))},"
            + $"{Sometimes(5, random.Next(12))},{string.Join(',', questions.Select(_ => Sometimes(12, random.Next(8) / 7)))}");
        var header = $"company,period,sector,region,a,b,guessed,{string.Join(',', questions.Select(i => $"q{i}"))}";
        return new("large", model, Scenarios.Table([header, .. rows]));
    }

    private static Scenario Sample(bool strict) => new(
        "the sample policy",
        Fin.Model(File.ReadAllText(Path.Join(Folder, "policy.fin"))),
        Scenarios.Table(File.ReadLines(Applicants).Select(line => string.Join(',', line.Split(',').Select(AsNumber)))),
        strict);

    private static string AsNumber(string cell) => cell switch { "yes" => "1", "no" => "0", _ => cell };

    private static Scenario OnlyInVariants() => new(
        "a company of no variant has no zone",
        Scenarios.Model("""
            variant sector is trade { score = a }  variant sector is finance { score = 2 * a }
            zones { < 1 -> low  >= 1 -> high }  cap late at low when owes "Late"  output b
            """),
        Scenarios.Table("company,period,sector,a,b,owes", "t,,trade,5,1,1", "f,,finance,5,2,0", "u,,,5,3,0", "s,,services,5,4,1"))
    {
        Stated = (null, null, "not_applicable"),
        StatedOutputs = [null],
    };

    /// <summary>Each curve halves the last. An engine that evaluated a column anew in each branch would never finish.</summary>
    private static Scenario CurveOfCurves()
    {
        var curves = Enumerable.Range(1, 8).Select(i => $"ratio v{i} = curve v{i - 1} {{ 0 -> 0  10 -> 5  100 -> 50  1000 -> 500 }}\n");
        var model = Scenarios.Model($"ratio v0 = a  {string.Concat(curves)} score = v8");
        return new("a curve of curves", model, Scenarios.Table("company,period,sector,a", "x,,,", "y,,,512")) { Stated = (2, null, "ok") };
    }

    private static Scenario NamedAlike() => new(
        "outputs named as the query's own columns are",
        Scenarios.Model("""
            ratio zone_number = a + 1  ratio a_given = a + 2  ratio score_base = a + 3  ratio select = score + 4  ratio other_X1 = other.X1
            score = a  zones { < 1 -> low  >= 1 -> high }
            output zone_number, a, a_given, score_base, select, other_X1, owes
            """),
        Scenarios.Table("company,period,sector,a,c,owes", "x,,,10,4,1"))
    {
        Stated = (10, "high", "ok"),
        StatedOutputs = [11, 10, 12, 13, 14, 2.5, 1],
    };
}
