using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>Two servers of ClickHouse 18.16, which runs the models that read one row at a time.</summary>
public class ShardTests
{
    [FactWith(Needs.Shards | Needs.Data)]
    public void The_library_agrees_on_a_table_sharded_across_two_servers()
    {
        var database = $"test_{Guid.NewGuid():N}";
        using Shard first = new(0, database), second = new(1, database);
        var scenarios = Scenarios.Library().Where(IsOfOneRow).ToList();
        var table = scenarios[0].Table;
        first.Query(first.Load("part", table, row => row < 100));
        second.Query(second.Load("part", table, row => row >= 100));
        first.Query($"CREATE TABLE statements AS part ENGINE = Distributed(pair, {database}, part)");

        Assert.Equal([["100"], ["200"]], new[] { first, second }.Select(shard => shard.Query("SELECT count() FROM part")[0]));
        Scenario.AssertNone(scenarios.Select(scenario => scenario.Difference(
            first.Query(SqlExport.Write(scenario.Model.Info, first.Dialect, $"{database}.statements")).Select(Result.Of))));

        // As a view on each server, so that each scores its own rows.
        Scenario.AssertNone(scenarios.Select(scenario =>
        {
            var view = scenario.Model.Info.Id;
            foreach (var shard in new[] { first, second })
                shard.Query($"CREATE VIEW {view} AS\n{SqlExport.Write(scenario.Model.Info, shard.Dialect, $"{database}.part")}");
            first.Query($"CREATE TABLE all_{view} AS {view} ENGINE = Distributed(pair, {database}, {view})");
            return scenario.Difference(first.Query($"SELECT * FROM all_{view}").Select(Result.Of));
        }));
    }

    [FactWith(Needs.Shards)]
    public void Semantic_cases_and_random_models_agree()
    {
        using var server = new Shard(0, $"test_{Guid.NewGuid():N}");

        server.AssertAgrees(Scenarios.Semantic().Concat(Scenarios.Random(60, rows: 60)).Where(IsOfOneRow));
    }

    [FactWith(Needs.Shards)]
    public void Text_that_is_a_plain_number_gives_it()
    {
        using var server = new Shard(0, $"test_{Guid.NewGuid():N}");

        server.AssertReadsNumbersFromText(tiny: 0);
    }

    [FactWith(Needs.Shards)]
    public void Policies_agree()
    {
        using var server = new Shard(0, $"test_{Guid.NewGuid():N}");

        server.AssertAgrees(Policies.All());
    }

    [FactWith(Needs.Shards)]
    public void An_answer_may_be_a_text()
    {
        using var server = new Shard(0, $"test_{Guid.NewGuid():N}");

        server.AssertReadsAnswersFromText();
    }

    private static bool IsOfOneRow(Scenario scenario) => scenario.Model.Info is { UsesOtherPeriods: false, UsesPeers: false };
}
