using System.Text.RegularExpressions;
using FinDsl.Compiler.Comparison;

namespace FinDsl.Compiler.Tests;

public class ChangeTests
{
    private const string Inputs = "input a: number input b: number input c: number\n";

    private static readonly Dictionary<string, string[]> Cases =
        File.ReadAllText(Repository.PathOf("tests/FinDsl.Compiler.Tests/Comparison/changes.txt")).Split("\n--- ").Skip(1)
            .Select(text => text.Split('\n', StringSplitOptions.RemoveEmptyEntries)).ToDictionary(lines => lines[0], lines => lines[1..]);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_edit_is_put_in_words(string name)
    {
        var lines = Cases[name].ToLookup(line => line.StartsWith("= ", StringComparison.Ordinal));

        var difference = Compare(string.Join("\n", lines[false]));

        var said = difference.Changes.Select(one => $"= {one.Kind} {one} [{Reached(one)}]").ToList();
        Assert.True(lines[true].Order().SequenceEqual(said.Order()), "It says:\n" + string.Join("\n", said));
        Assert.All(difference.Changes, change => PolishText.Check(WithoutSource(change.Text)));
        Assert.Equal(
            difference.Changes.SelectMany(change => change.Reaches).Distinct().Order(),
            difference.Models.Where(model => model.CanDiffer).Select(model => model.Id).Order());
    }

    [Theory]
    [InlineData(
        "score = if sector is trade then 1 else ⟦2|3⟧", "gdy warunek „sector is trade” nie jest spełniony, wartość – zmiana: 2 → 3")]
    [InlineData("score = table a ⟦|rounded to 0.1⟧ { <= 1 -> 0 > 1 -> 2 }", "zaokrąglenie – dodano: do 0,1")]
    [InlineData("score = a ⟦|lower is better⟧", "kierunek – zmiana: im więcej, tym lepiej → im mniej, tym lepiej")]
    [InlineData("score = a ⟦|caution c when a > 1 and b > 1 \"C\"⟧", "dodano: ostrzeżenie z warunkiem „a > 1 and b > 1”")]
    [InlineData(
        "score = a ⟦|zones rounded to 1 { <= 1 -> zła >= 2 -> dobra }⟧",
        "dodano: <= 1, po zaokrągleniu do 1 -> zła, >= 2, po zaokrągleniu do 1 -> dobra")]
    [InlineData(
        "score = a zones { < ⟦1|2⟧ -> grey >= ⟦1|2⟧ -> safe }",
        "wynik od 1 do poniżej 2 to teraz „szara strefa” (grey), było „dobra kondycja” (safe)")]
    [InlineData(
        "score = a zones { < 1 -> C 1 .. 2 -> B > 2 -> A } cap late at ⟦C|B⟧ when b > 30 \"Late\" pl \"Ponad 30 dni opóźnienia\"",
        "ponad 30 dni opóźnienia: ocena teraz nie lepsza niż B, było C")]
    [InlineData(
        "score = a zones { < 1 -> C >= 1 -> A } ratio pd = table zone { A -> 1% C -> ⟦3%|4%⟧ } output pd",
        "klasa C ma teraz pd 4%, było 3%")]
    [InlineData(
        "category kadra { good poor \"Poor\" pl \"Słaba\" } model m { points p = table kadra { good -> 9 poor -> ⟦0|5⟧ } score = p }",
        "kadra „Słaba” (poor) daje teraz 5 pkt, było 0")]
    public void The_Polish_is(string text, string sentence) =>
        Assert.Contains(sentence, Compare(text).Changes.Select(change => change.Text.Polish));

    [Fact]
    public void The_library_is_the_same_as_itself()
    {
        var files = Directory.GetFiles(Repository.PathOf("models.fin"), "*.fin").Select(FinSource.Read).ToList();

        var difference = Difference.Between(FinCompiler.Compile(files), FinCompiler.Compile(Enumerable.Reverse(files)));

        Assert.Empty(difference.Changes);
        Assert.False(difference.ResultsCanDiffer);
    }

    [Fact]
    public void Long_sums_and_long_lines_of_values_are_compared()
    {
        var values = string.Concat(Enumerable.Range(1, 2000).Select(i => $"ratio v{i} = v{i - 1} + v{i - 1}\n"));
        var terms = string.Concat(Enumerable.Range(0, 5000).Select(i => $" + {i} * roe"));
        Compilation Version(int first) => Fin.Compile($"model m {{ ratio v0 = {first} * roa\n{values} score = v2000{terms} }}");

        var change = Assert.Single(Difference.Between(Version(2), Version(3)).Changes);

        Assert.Equal("m, v0: formula changed: 2 * roa → 3 * roa", change.ToString());
    }

    [Fact]
    public void A_renamed_caution_concerns_the_models_that_carry_it()
    {
        var difference = Compare("""
            model base { score = a caution ⟦odd|strange⟧ when c > 1 "Odd" }
            model reader { score = base.score }
            model aside { score = a }
            """);

        var renamed = difference.Models.Where(model => difference.Only([model]).RenamesResults);

        Assert.Equal(["base", "reader"], renamed.Select(model => model.Id));
    }

    private static string Reached(Change change) => string.Join(
        change.Through.Count == 0 ? " " : ", ",
        change.Reaches.Select(id => change.Through.TryGetValue(id, out var names) ? $"{id} through {string.Join(" ", names)}" : id));

    private static Difference Compare(string text)
    {
        Compilation Version(string part)
        {
            var own = Regex.Replace(text, "⟦([^|]*)\\|([^⟧]*)⟧", part);
            var version = Fin.Compile(Inputs + (own.Contains("model ") ? own : $"model m {{\n{own}\n}}"));
            Assert.Empty(version.Errors());
            return version;
        }

        return Difference.Between(Version("$1"), Version("$2"));
    }

    /// <summary>What follows a sentence's colon may be a piece of the file.</summary>
    private static LocalText WithoutSource(LocalText text) =>
        LocalText.Of(language => Regex.Replace(text.In(language), "(?<=(zmiana|dodano|usunięto): ).*", ""));
}
