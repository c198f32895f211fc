using System.Globalization;

namespace FinDsl.Compiler.Tests;

public class GeneratedCodeTests
{
    private const string Supplier = """
        model supplier_risk {
          title "Supplier risk" pl "Ryzyko dostawcy"
          source "Credit policy"
          ratio cover = operating_profit / interest_expense
          ratio collection = avg(short_term_receivables) * 360 / sales
          points cover_points = if interest_expense = 0 then 3 else table cover { < 1 -> 0  >= 1 -> 3 }
          points collection_points = table collection rounded to 1 { <= 45 -> 3  >= 46 -> 0 }
          variant sector is trade { points collection_points = 2 }
          score = weighted(60%: cover_points, 40%: collection_points)
          zones { < 1 -> reject: distress "Prepayment only"  >= 1 -> safe }
          caution negative_equity when equity < 0 "Equity is negative"
        }
        """;

    [Fact]
    public Task A_model_becomes_readable_code() => Verify(CodeOf(Supplier), "txt");

    [Fact]
    public Task Slips_and_failing_examples_are_build_errors_in_the_fin_file() => Verify(string.Join("\n", GeneratorHost.Run("""
        model broken { source "S"
          score = net_profit + equity / total_assets }
        model failing { source "S"  score = roa
          example "From the paper" { given roa = 0.5  expect score = 0.25 } }
        model z_score { score = 1 }
        model zScore { source "S" score = 1 }
        """).Diagnostics.Select(slip => $"{slip} [to {slip.Location.GetLineSpan().EndLinePosition}]")));

    [Theory]
    [InlineData("pl-PL")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_code_is_the_same_under_every_culture(string culture)
    {
        var (expected, before) = (CodeOf(Supplier), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal(expected, CodeOf(Supplier));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("my-bank.2024.class")]
    [InlineData("Bank")]
    public void Awkward_names_compile_beside_the_projects_own_types(string rootNamespace)
    {
        const string Fin = """
            category zone { unknown none class }
            input input: number  input Input: number  input to_string: number  input panel: number  input _1: number  input previous_rows: number
            input rows: number  input _: number
            model result {
              ratio class = input + Input + to_string + panel + _1 + _
              ratio row = prev(rows) + previous_rows  ratio strict = 1  ratio var = 2  ratio statement = 3  ratio zone_ = 4  ratio płynność = 5
              variant zone is unknown, class { score = 1 }
              score = class + row + strict + var + statement + zone_ + płynność
              zones { < 1 -> none  1 .. 2 -> Low  > 2 -> low }
              caution none when score > 0 "None"
            }
            model system { score = 1 }  model model_registry { score = 1 }  model status { score = 1 }  model sector { fitted on trade score = 1 }
            model batch { score = 1 }  model math { score = abs(input) }  model exact { input decimal_input: number  score = decimal_input }
            """;

        var assembly = GeneratedAssembly.Build(
            Fin, "class Vector { } class Lanes { } namespace Bank { class Statement { } class Scalar { } }", rootNamespace);

        var models = (ModelSet)assembly.GetTypes().Single(type => type.Name == "ModelRegistry").GetProperty("Models").GetValue(null);
        Assert.Equal(
            1 + 20 + 300 + 4000 + 15,
            models["result"].Evaluate(Tests.Fin.Statement("rows=4000 ; input=1 Input=20 to_string=300 panel=0 _1=0 _=0 previous_rows=0"))
                .Score);
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Text = "*/ </summary> & \"; } #if X | \\n {0} \u2028 \u0085 \u202E \t 😀";
        var quoted = $"\"{Text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

        var model = Engines.Of($$"""
            model m {
              title {{quoted}} source {{quoted}} note {{quoted}}
              input x {{quoted}}: number
              score = if x > 0 then 1 else undefined {{quoted}}
              zones { < 1 -> distress {{quoted}}  >= 1 -> safe }
              caution c when x < 0 {{quoted}}
            }
            """)["m"].Batch;

        Assert.Equal([Text, Text, Text],
            new[] { model.Info.Title, model.Info.Inputs[0].Label, model.Info.Zones[0].Label }.Select(text => text.English));
        Assert.Equal([Text, Text], model.Evaluate(Fin.Statement("x=-1")).Notes.Select(note => note.Text.Polish));
    }

    [Fact]
    public void Forgetting_an_input_is_a_compile_error()
    {
        var use = GeneratorHost.Project("class Use { object Result = Bank.M.Evaluate(new() { NetProfit = 1 }); }");

        GeneratorHost.Driver([new FinFile("a.fin", "model m { score = roa }")])
            .RunGeneratorsAndUpdateCompilation(use, out var project, out _);

        Assert.Contains("TotalAssets", Assert.Single(project.GetDiagnostics(), problem => problem.Id == "CS9035")
            .GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_large_model_compiles_and_one_too_large_for_a_method_is_refused()
    {
        static string Model(int terms) =>
            $"model m {{ source \"S\" score = {string.Join(" + ", Enumerable.Range(1, terms).Select(term => $"{term} * roa"))} }}";

        Assert.Equal(3000 * 3001 / 2, Engines.Of(Model(3000))["m"].Batch.Evaluate(Fin.Statement("net_profit=1 total_assets=1")).Score);
        Assert.Equal("FIN0006", Assert.Single(GeneratorHost.Run(Model(4000)).Diagnostics).Id);
    }

    private static string CodeOf(string fin) =>
        GeneratorHost.Run(fin).GeneratedSources.Single(source => source.HintName == "SupplierRisk.g.cs").SourceText.ToString();
}
