using System.Text.RegularExpressions;
using FinDsl.Plans;

namespace FinDsl.Compiler.Tests;

/// <summary>
/// The semantic cases run on the interpreter, both kinds of generated code, each SQL dialect and the workbook. So a back end cannot lack
/// an operation, or give it another's meaning, as long as the cases use them all.
/// </summary>
public class OperationTests
{
    [Fact]
    public void Every_operation_has_one_row() =>
        Assert.Equal(Enum.GetValues<Op>().Order(), Operations.All.Select(row => row.Op).OfType<Op>().Order());

    [Fact]
    public void Every_operation_is_in_a_semantic_case_that_states_a_score()
    {
        var used = SemanticCaseTests.ScoredPlans().SelectMany(plan =>
        {
            var merged = plan.Merged;
            var reached = merged.Plan.Reach([merged.Score]);
            return merged.Plan.Nodes.Where((_, index) => reached[index]).Select(node => node.Op);
        });

        Assert.Empty(Enum.GetValues<Op>().Except(used));
    }

    [Fact]
    public void Every_built_in_function_is_in_a_semantic_case() => Assert.All(
        Builtin.All, builtin => Assert.Contains(SemanticCaseTests.Formulas, formula => Regex.IsMatch(formula, $@"\b{builtin.Name}\(")));

    [Fact]
    public void The_reference_lists_the_built_in_functions_and_no_others()
    {
        var section = File.ReadAllText(Repository.PathOf("docs/language.md")).Split("### Built-in functions")[1].Split("\n#")[0];
        var firstCells = section.Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('|')[1]);

        var listed = firstCells.SelectMany(cell => Regex.Matches(cell, @"`(\w+)\(")).Select(call => call.Groups[1].Value);

        Assert.Equal(Builtin.All.Select(builtin => builtin.Name).Order(), listed.Order());
    }
}
