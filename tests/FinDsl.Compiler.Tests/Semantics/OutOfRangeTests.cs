namespace FinDsl.Compiler.Tests;

public class OutOfRangeTests
{
    private const string Declarations = "input a: number input m: money input r: number in 1 .. 6\n";

    private static readonly (string Body, string Figures, string Verdict)[] Rows =
    [
        ("score = r otherwise 0", "r=7", "0 ok out_of_range:r"),
        ("score = r otherwise 0", "r=6", "6 ok"),
        ("score = r otherwise 0", "", "0 ok"),
        ("score = a otherwise r otherwise 0", "a=2 r=7", "2 ok"),
        ("score = (a + r) otherwise 0", "r=7", "0 ok out_of_range:r"),
        ("score = if known(r) then 1 else 2", "r=7", "2 ok out_of_range:r"),
        ("score = mean_known(r, a)", "r=7 a=2", "2 ok out_of_range:r"),
        ("score = count_known(r, a)", "r=7 a=2", "1 ok out_of_range:r"),
        ("input derived: number derive r otherwise 3 score = derived", "r=7", "3 ok out_of_range:r"),
        ("input derived: number derive r otherwise 3 score = derived", "r=7 derived=5", "5 ok"),
        ("input guessed: number estimate r otherwise 4 score = guessed", "r=7", "4 estimated estimated:guessed out_of_range:r"),
        ("input quiet: money derive m * r score = quiet / m", "r=7 m=1", "not_computable missing:quiet out_of_range:r"),
        ("score = (r otherwise 0) + a", "r=7", "not_computable missing:a out_of_range:r"),
        ("score = if known(r) and a > 0 then 1 else 2", "r=7 a=1", "2 ok out_of_range:r"),
        ("score = if a > 0 or known(r) then 1 else 2", "r=7 a=1", "1 ok"),
        ("score = if a > 0 or known(r) then 1 else 2", "r=7 a=0", "2 ok out_of_range:r"),
        ("score = if a > 0 then 1 else (r otherwise 2)", "r=7 a=1", "1 ok"),
        ("score = 1 variant sector is trade { score = r otherwise 2 }", "r=7 sector=services", "1 ok"),
        ("score = 1 variant sector is trade { score = r otherwise 2 }", "r=7 sector=trade", "2 ok out_of_range:r"),
        ("score = 1 caution high when r > 5 \"High\"", "r=7", "1 ok out_of_range:r"),
        ("score = 1 zones { < 0 -> low  >= 0 -> high } cap c at low when r > 5 otherwise no \"High\"", "r=7", "1 high ok out_of_range:r"),
        ("ratio kept = r otherwise 0 score = 1 output kept", "r=7", "1 ok out_of_range:r"),
    ];
    private static readonly Lazy<IReadOnlyDictionary<string, Engines>> Models = new(() =>
        Engines.Of(Declarations + string.Concat(Rows.Select((row, index) => $"model case{index} {{ {row.Body} }}\n"))));

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Rows.Length)];

    [Theory]
    [MemberData(nameof(Indices))]
    public void A_value_out_of_range_is_noted_where_it_was_consulted(int index)
    {
        var (engines, statement) = (Models.Value[$"case{index}"], Fin.Statement(Rows[index].Figures));

        Verdict[] verdicts =
            [engines.Interpreted.Evaluate(statement), engines.Batch.Evaluate(statement), engines.FromInput(statement, false).Item2.Verdict];

        Assert.All(verdicts, verdict => Assert.Equal(Rows[index].Verdict.Split(' ').Order(), verdict.ToString().Split(' ').Order()));
    }

    [Fact]
    public void One_that_a_peer_has_is_noted_for_the_companies_of_that_sector()
    {
        string[] figures = ["r=7 sector=trade", "r=2 sector=trade", "r=3 sector=finance"];

        var results = Fin.Model(Declarations + "model m { score = peer_max(r) }").Evaluate(StatementTable.From([.. figures.Select(Fin.Statement)]));

        Assert.Equal(["2 ok out_of_range:r", "2 ok out_of_range:r", "3 ok"], figures.Select((_, row) => $"{results[row]}"));
    }

    [Fact]
    public void Only_the_rows_that_have_one_are_noted()
    {
        var table = StatementTable.From([.. Enumerable.Range(0, 2500).Select(row => Fin.Statement(row % 67 == 3 ? "r=7" : "r=2"))]);

        var results = Models.Value["case0"].Batch.Evaluate(table);

        Assert.All(Enumerable.Range(0, 2500), row => Assert.Equal(row % 67 == 3 ? "0 ok out_of_range:r" : "2 ok", $"{results[row]}"));
    }
}
