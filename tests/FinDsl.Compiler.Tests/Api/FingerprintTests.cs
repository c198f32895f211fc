using FinDsl.Models;

namespace FinDsl.Compiler.Tests;

public class FingerprintTests
{
    private const string Files = """
        category size { small "Small" pl "Mała"  large "Large" pl "Duża" }
        input late "Days late": number
        ratio shared = net_profit / sales
        model parent { score = 2 * shared + roa  zones { < 1 -> low: distress "Low"  >= 1 -> high: safe } }
        model other { score = 7 * late }
        model m extends parent {
          title "Ours"
          ratio extra "Extra" = if size is small then other.score else 3
          cap slow at low when extra > 30 "Slow"
          output extra
        }
        """;

    [Theory]
    [InlineData("\"Ours\"", "\"Another\" # A comment.\n note \"N\"")]
    [InlineData("2 * shared + roa", "(roa) + shared * 2.0")]
    [InlineData("shared", "margin")]
    [InlineData("\"Low\"", "\"Weak\" pl \"Słaba\"")]
    [InlineData("\"Extra\"", "")]
    [InlineData("\"Slow\"", "\"Too slow\"")]
    [InlineData("\"Days late\"", "\"DAYS  LATE\"")]
    [InlineData("model other", "ratio unused = roe  model unrelated { score = 1 }  model other")]
    public void Layout_and_wording_leave_it(string was, string now) => Assert.Equal(Of(Files), Of(Edited(was, now)));

    [Theory]
    [InlineData("2 * shared", "2.0000001 * shared")]
    [InlineData("net_profit / sales", "ebit / sales")]
    [InlineData("7 * late", "8 * late")]
    [InlineData("< 1 -> low: distress \"Low\"  >= 1", "<= 1 -> low: distress \"Low\"  > 1")]
    [InlineData("high: safe", "high: grey")]
    [InlineData("> 30", ">= 30")]
    [InlineData("output extra", "")]
    [InlineData("title \"Ours\"", "fitted on trade")]
    [InlineData("title \"Ours\"", "variant sector is trade { score = 1 }")]
    [InlineData("\"Mała\"  large \"Large\" pl \"Duża\"", "\"Duża\"  large \"Large\" pl \"Mała\"")]
    [InlineData("\"Days late\"", "\"Days overdue\"")]
    [InlineData(": number", ": number in >= 0")]
    public void Whatever_can_move_a_result_changes_it(string was, string now)
    {
        Assert.Contains("m", FinCompiler.Compare(Fin.Compile(Files), Fin.Compile(Edited(was, now))).AffectedModels);
        Assert.NotEqual(Of(Files), Of(Edited(was, now)));
    }

    [Fact]
    public void A_generated_model_has_that_of_the_loaded_one_and_of_no_other()
    {
        var children =
            Fin.Compile(string.Concat(Library.Models.Select(model => $"model {model.Info.Id}_copy extends {model.Info.Id} {{ }}\n")));

        Assert.Equal(Library.Models.Select(model => model.Info.Fingerprint), children.Models.Select(model => model.Info.Fingerprint));
        Assert.Distinct(Library.Models.Select(model => model.Info.Fingerprint));
    }

    /// <summary>Users store them, so one may change only with its model's meaning. Each line is an id and a fingerprint.</summary>
    [Fact]
    public void Those_that_were_released_stay()
    {
        var models = Fin.Compile(Files).Models
            .Concat(Fin.Compile(File.ReadAllText(Repository.PathOf("samples/policy/policy.fin"))).Models).Concat(Library.Models);

        Assert.Subset(
            models.Select(model => $"{model.Info.Id} {model.Info.Fingerprint}").ToHashSet(),
            File.ReadLines(Repository.PathOf("tests/FinDsl.Compiler.Tests/Api/fingerprints.txt")).ToHashSet());
    }

    private static string Edited(string was, string now)
    {
        Assert.Contains(was, Files);
        return Files.Replace(was, now);
    }

    private static string Of(string text) => Fin.Compile(text).Models["m"].Info.Fingerprint;
}
