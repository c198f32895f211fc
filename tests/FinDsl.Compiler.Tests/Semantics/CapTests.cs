namespace FinDsl.Compiler.Tests;

public class CapTests
{
    private static readonly string[] WorstToBest = ["D", "C", "B", "A"];
    private static readonly (string Name, int Rung)[] Caps = [("p", 2), ("q", 1), ("r", 1), ("s", 0)];

    /// <summary>Every score, with every cap holding, not holding and unknown, against the rules applied by hand.</summary>
    [Theory]
    [InlineData("score = a  zones { < 1 -> D  1 .. < 2 -> C  2 .. < 3 -> B  >= 3 -> A }")]
    [InlineData("lower is better  score = -a  zones { > -1 -> D  > -2 .. -1 -> C  > -3 .. -2 -> B  <= -3 -> A }")]
    public void The_zone_is_the_worst_that_is_certain(string scale)
    {
        var caps = Caps.Select(cap => $"input {cap.Name}: yes_no  cap {cap.Name} at {WorstToBest[cap.Rung]} when {cap.Name} \"Why\"\n");
        var model = Fin.Model($"input a: number  model m {{ {scale}  {string.Concat(caps)} }}");

        for (var combination = 0; combination < 4 * 81; combination++)
        {
            var (own, statement) = (combination / 81, new Statement());
            statement["a"] = own;
            foreach (var (index, cap) in Caps.Index())
                statement[cap.Name] = (combination / (int)Math.Pow(3, index) % 3) switch { 2 => null, var answer => answer };
            var lowering = Caps.Where(cap => statement[cap.Name] == 1 && cap.Rung < own).ToList();
            var final = lowering.Select(cap => cap.Rung).Append(own).Min();
            var open = Caps.Where(cap => statement[cap.Name] is null && cap.Rung < final).ToList();

            var verdict = model.Evaluate(statement);

            Assert.Equal(open.Count == 0 ? (WorstToBest[final], Status.Ok) : (null, Status.NotComputable), (verdict.Zone?.Name, verdict.Status));
            Assert.Equal(
                open.Select(cap => "missing:" + cap.Name).Concat(lowering.Select(cap => "capped:" + cap.Name)),
                verdict.Notes.Select(note => note.ToString()));
        }
    }

    [Fact]
    public void A_base_whose_cap_only_variants_can_decide_has_no_score()
    {
        var model = Fin.Model("""
            model m {
              score = 1  zones { < 0 -> distress  >= 0 -> safe }
              cap thin at distress when equity_ratio < least "Thin"
              variant sector is trade { ratio least = 10% }
            }
            """);

        Assert.Equal("1 distress ok capped:thin", model.Evaluate(Fin.Statement("equity=5 total_assets=100 sector=trade")).ToString());
        Assert.Equal("not_computable missing:sector", model.Evaluate(Fin.Statement("equity=5 total_assets=100")).ToString());
    }
}
