using Microsoft.CodeAnalysis;

namespace FinDsl.Compiler.Tests;

/// <summary>Each test makes one kind of edit and states how many times each step ran again.</summary>
public class CachingTests
{
    private readonly FinFile _shared = new("shared.fin", "ratio margin = net_profit / sales");
    private readonly FinFile _first = new("first.fin", "model first { source \"S\" score = margin }");
    private readonly FinFile _second = new("second.fin", "model second { source \"S\" score = roa }");
    private readonly FinFile _child = new("child.fin", "model child extends second { }");
    private readonly FinFile _read = new("read.fin", "model read { source \"S\" score = roe }");
    private readonly FinFile _reader = new("reader.fin", "model reader { source \"S\" score = read.score }");
    private readonly GeneratorDriver _driver;

    public CachingTests() =>
        _driver = GeneratorHost.Driver([_shared, _first, _second, _child, _read, _reader], tracksSteps: true)
            .RunGenerators(GeneratorHost.Project());

    [Fact]
    public void Editing_a_CSharp_file_regenerates_nothing()
    {
        var result = _driver.RunGenerators(GeneratorHost.Project("class Added { }")).GetRunResult().Results[0];

        Assert.Equal("Parse 0, TopLevel 0, Compile 0, Emit 0", Reruns(result));
        Assert.All(result.TrackedOutputSteps.SelectMany(step => step.Value).SelectMany(step => step.Outputs), output =>
            Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }

    [Fact]
    public void Editing_one_model_leaves_the_others_cached() =>
        Assert.Equal("Parse 1, TopLevel 0, Compile 1, Emit 1", Edit(_first, "model first { source \"S\" score = 2 * margin }"));

    [Fact]
    public void Editing_a_parent_regenerates_its_child_too() =>
        Assert.Equal("Parse 1, TopLevel 0, Compile 2, Emit 2", Edit(_second, "model second { source \"S\" score = roe }"));

    [Fact]
    public void Editing_a_model_regenerates_the_one_that_reads_it_too() =>
        Assert.Equal("Parse 1, TopLevel 0, Compile 2, Emit 2", Edit(_read, "model read { source \"S\" score = roa }"));

    [Fact]
    public void Editing_a_comment_or_the_layout_writes_no_code() =>
        Assert.Equal("Parse 1, TopLevel 0, Compile 1, Emit 0", Edit(_first, "# Ours.\nmodel first {\n  source \"S\"\n  score = margin\n}"));

    [Fact]
    public void A_line_that_moves_is_still_named_rightly()
    {
        var moved = _driver.ReplaceAdditionalText(_first, new FinFile(_first.Path, "\n\n" + _first.GetText()));

        var sources = moved.RunGenerators(GeneratorHost.Project()).GetRunResult().Results[0].GeneratedSources;

        Assert.Contains("// score: first.fin(3)", sources.Single(source => source.HintName == "First.g.cs").SourceText.ToString());
    }

    [Fact]
    public void Editing_a_shared_ratio_writes_code_only_for_the_models_that_use_it() =>
        Assert.Equal("Parse 1, TopLevel 1, Compile 5, Emit 1", Edit(_shared, "ratio margin = ebit / sales"));

    private static string Reruns(GeneratorRunResult result) =>
        string.Join(", ", new[] { "Parse", "TopLevel", "Compile", "Emit" }.Select(name =>
        $"{name} {result.TrackedSteps[name].SelectMany(step => step.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached)}"));

    private string Edit(FinFile file, string text) =>
        Reruns(_driver.ReplaceAdditionalText(file, new FinFile(file.Path, text)).RunGenerators(GeneratorHost.Project()).GetRunResult()
            .Results[0]);
}
