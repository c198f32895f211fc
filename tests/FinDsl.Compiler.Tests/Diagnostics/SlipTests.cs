using FinDsl.Compiler.Diagnostics;

namespace FinDsl.Compiler.Tests;

public class SlipTests
{
    private static readonly string[] Lines =
        [.. File.ReadLines(Repository.PathOf("tests/FinDsl.Compiler.Tests/Diagnostics/slips.txt"))
            .Where(line => line.StartsWith("FIN", StringComparison.Ordinal))];

    public static TheoryData<string> Slips => [.. Lines];

    [Theory]
    [MemberData(nameof(Slips))]
    public void One_slip_gives_one_diagnostic_at_its_place(string line)
    {
        var (text, start, end) = Unmark(line);

        var diagnostic = Assert.Single(Fin.Compile(text).Diagnostics);

        Assert.Equal((line[..7], text[start..end], start), (diagnostic.Id, diagnostic.At.Text, diagnostic.At.Start));
    }

    [Fact]
    public Task The_messages_read_well() => Verify(string.Join("\n", Lines.SelectMany(line => Fin.Compile(Unmark(line).Text).Diagnostics
        .Select(diagnostic => $"{line}\n    {diagnostic.Message}{(diagnostic.Fix is { } fix ? $"\n    fix: {fix.Title}" : "")}"))));

    [Fact]
    public Task The_Polish_messages_read_well() => Verify(string.Join("\n", Lines
        .SelectMany(line => Fin.Compile(Unmark(line).Text).Diagnostics).Select(slip => $"{slip.Id} {slip.Text.Polish}")));

    [Theory]
    [MemberData(nameof(Slips))]
    public void A_slip_and_its_fix_are_told_in_Polish(string line)
    {
        var slip = Assert.Single(Fin.Compile(Unmark(line).Text).Diagnostics);

        PolishText.Check(slip.Text);
        if (slip.Fix is { } fix)
            PolishText.Check(fix.Title);
    }

    [Theory]
    [InlineData("score = 1 + )", "Oczekiwano liczby, nazwy lub '(', a jest ')'.")]
    [InlineData("score = total_asets / sales", "Nie ma pozycji ani wartości o nazwie 'total_asets'. Czy chodziło o 'total_assets'?")]
    [InlineData("score = table roa { < 0 -> 0  > 0 -> 1 }", "Do żadnego przedziału nie należy wartość 0.")]
    [InlineData(
        "score = sales + roa",
        "'sales' to kwota, a 'roa' to liczba bez jednostki. Nie można ich dodać ani odjąć: czy nie brakuje nawiasu?")]
    [InlineData("score = 2 example \"A\" { expect score = 1 }", "Przykład \"A\" oczekuje 'score = 1', a wychodzi 2.")]
    public void The_Polish_is(string body, string message) =>
        Assert.Equal(message, Assert.Single(Fin.Compile($"model m {{ source \"S\" {body} }}").Diagnostics).Text.Polish);

    [Fact]
    public void Every_fix_mends_its_slip()
    {
        var fixes = Lines.Select(line => Unmark(line).Text).Select(text => (text, Slip: Fin.Compile(text).Diagnostics[0]))
            .Where(found => found.Slip.Fix is not null).ToList();

        Assert.True(fixes.Count > 25);
        Assert.All(fixes, found =>
        {
            var (text, fix) = (found.text, found.Slip.Fix);
            var after = Fin.Compile(text[..fix.At.Start] + fix.Replacement + text[fix.At.End..]).Errors();
            Assert.DoesNotContain(after, slip => slip.Id == found.Slip.Id && slip.At.Start <= found.Slip.At.Start);
        });
    }

    [Theory]
    [InlineData("2,5 mln", "2_500_000 PLN")]
    [InlineData("1,5 mld zł", "1_500_000_000 PLN")]
    [InlineData("0,125 mln PLN", "125_000 PLN")]
    [InlineData("50 000 000 PLN", "50_000_000 PLN")]
    [InlineData("1\u00A0500\u00A0000,50 zł", "1_500_000.50 PLN")]
    [InlineData("1,500 mln", "")]
    [InlineData("2 mln EUR", "")]
    public void The_fix_of_an_amount_keeps_its_value_or_is_not_offered(string written, string mended)
    {
        const string Start = "condition large = sales > ";
        var text = Start + written;

        var fix = Assert.Single(Fin.Compile(text).Diagnostics, slip => slip.Id == "FIN0004").Fix;

        Assert.Equal(mended, fix is null ? "" : text[Start.Length..fix.At.Start] + fix.Replacement + text[fix.At.End..]);
    }

    [Theory]
    [InlineData("score = round(roa, 1) + round(roa, 5) + round(roa, 10) + round(roa, 2.5) + round(sales, 2 PLN) / equity")]
    [InlineData("score = clamp(roa, 0.1 + 0.2, 0.3) + clamp(roa, roe, 0)")]
    [InlineData("condition services = roa > 0  score = count(sector is trade or services)")]
    [InlineData("ratio poznanski = roa  ratio year = 1  score = poznanski + year")]
    [InlineData("score = 1  zones { < 1 -> B  >= 1 -> A }  cap c at B when roa < 1 \"T\" "
        + "variant sector is trade { cap c at B when roa < 0 \"T\" }")]
    public void What_only_looks_like_a_slip_passes(string body) =>
        Assert.Empty(Fin.Compile($"model m {{ source \"S\" {body} }}  model n extends m {{ }}").Diagnostics);

    [Fact]
    public void One_run_reports_the_slips_of_every_declaration()
    {
        var compilation = Fin.Compile("""
            ratio top = 1 +
            model first {
              ratio X1 = 0,5 * roa
              ratio X2 = (roa
              ratio X3 = sales + roa
              points p = table X1 { < 1 -> 0  > 1 -> 1 }
              score = 6.56 X1 + top
              zones { < 1 -> safe  >= 1 -> distress }
            }
            model second { score = nothing }
            """);

        Assert.Equal(
            ["1 FIN0001", "3 FIN0002", "4 FIN0001", "5 FIN0201", "6 FIN0301", "7 FIN0004", "8 FIN0306", "10 FIN0101"],
            compilation.Diagnostics.Select(diagnostic => $"{diagnostic.Line} {diagnostic.Id}"));
        Assert.Contains("a.fin(10,24): error FIN0101", Assert.Throws<CompilationException>(() => compilation.Models).Message);
    }

    [Fact]
    public void Every_kind_has_its_section_in_the_docs() => Assert.Equal(
        DiagnosticKind.All.Select(kind => $"### {kind.Id}: {kind.Title}"),
        File.ReadLines(Repository.PathOf("docs/diagnostics.md")).Where(line => line.StartsWith("### FIN", StringComparison.Ordinal)));

    private static (string Text, int Start, int End) Unmark(string line)
    {
        var body = line[8..].Replace('¶', '\n');
        var text = body.Split(' ')[0] switch
        {
            "top" => body[4..],
            "model" or "category" => body,
            _ => $"model m {{\nsource \"S\"\n{body}\n}}",
        };
        return (text.Replace("⟦", "").Replace("⟧", ""), text.IndexOf('⟦'), text.IndexOf('⟧') - 1);
    }
}
