using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

/// <summary>
/// The models that read other rows, over rows that two servers hold. Those have no window functions, so a current ClickHouse stands
/// before them with a Distributed table, each of whose two shards reads one server.
/// </summary>
public sealed class ShardedWindowTests
{
    private static readonly string[] Functions =
        ["prev", "avg", "series_min", "series_max", "peer_min", "peer_max", "peer_mean", "peer_median"];

    private static readonly string[] Sectors = ["trade", "production"];

    /// <summary>Four years of each of twenty companies, in two sectors. Every seventh figure is unknown.</summary>
    private static readonly StatementTable Companies = Scenarios.Table(Enumerable.Range(0, 80)
        .Select(row => $"firm{row / 4},{2021 + row % 4},{Sectors[row / 4 % 2]},{(row % 7 == 3 ? "" : row * 37 % 101)}")
        .Prepend("company,period,sector,a"));

    private static Scenario OfBothKinds => new("both kinds", Scenarios.Model("peer_median(avg(a))"), Companies);

    [FactWith(Needs.Shards | Needs.Chdb)]
    public void Series_and_peers_agree_with_a_companys_years_and_a_sectors_companies_on_both_shards() =>
        Scenario.AssertNone(Differences([.. Of(Functions), OfBothKinds], SplitsEveryGroup, scoresEachShard: false));

    [FactWith(Needs.Shards | Needs.Chdb | Needs.Data)]
    public void The_librarys_series_and_peers_agree_with_every_other_row_on_each_shard()
    {
        var scenarios = Scenarios.Library().Where(scenario => scenario.Model.Info.UsesOtherPeriods || scenario.Model.Info.UsesPeers);

        Scenario.AssertNone(Differences([.. scenarios], row => row % 2 == 0, scoresEachShard: false));
    }

    [FactWith(Needs.Shards | Needs.Chdb)]
    public void Each_shard_can_score_its_own_rows_where_they_are_divided_as_the_manual_says()
    {
        Scenario.AssertNone(Differences(Of(Functions[..4]), row => row / 4 < 10, scoresEachShard: true));
        Scenario.AssertNone(Differences(Of(Functions[4..]), row => (row / 4 + row) % 2 == 0, scoresEachShard: true));
        Scenario.AssertNone(Differences([OfBothKinds], row => row / 4 % 2 == 0, scoresEachShard: true));
    }

    [FactWith(Needs.Shards | Needs.Chdb)]
    public void Divided_otherwise_each_shards_own_scores_are_wrong_as_the_query_warns()
    {
        const string Warning = "As a view on each shard it sees only that shard's rows";
        var scenarios = Of(Functions);

        Assert.All(Differences(scenarios, SplitsEveryGroup, scoresEachShard: true), Assert.NotNull);
        Assert.All(scenarios, scenario => Assert.Contains(Warning, SqlExport.Write(scenario.Model.Info, new ClickHouse())));
    }

    [FactWith(Needs.Shards)]
    public void A_server_with_no_window_functions_refuses_the_query()
    {
        using var server = new Shard(0, $"test_{Guid.NewGuid():N}");

        Assert.All(server.Answer(Of(Functions)), pair => Assert.Contains("Syntax error", pair.Answer.Error));
    }

    /// <summary>A company's years alternate between the shards, and so do the companies of a sector and year.</summary>
    private static bool SplitsEveryGroup(int row) => (row + row / 8) % 2 == 0;

    private static List<Scenario> Of(params string[] functions) =>
        [.. functions.Select(function => new Scenario(function, Scenarios.Model($"{function}(a)"), Companies))];

    /// <summary>For each scenario, the first difference from FinDsl's results, or null. They all have one table.</summary>
    private static List<string> Differences(List<Scenario> scenarios, Func<int, bool> isOnFirst, bool scoresEachShard)
    {
        var database = $"test_{Guid.NewGuid():N}";
        using Shard first = new(0, database), second = new(1, database);
        first.Query(first.Load("part", scenarios[0].Table, isOnFirst));
        second.Query(second.Load("part", scenarios[0].Table, row => !isOnFirst(row)));

        var current = new ChdbEngine { Configuration = ClusterOfTwo() };
        List<string> script =
        [
            $"CREATE VIEW first AS SELECT * FROM {first.FromAfar("part")}",
            $"CREATE VIEW second AS SELECT * FROM {second.FromAfar("part")}",
            "CREATE VIEW own AS SELECT * FROM first WHERE shardNum() = 1 UNION ALL SELECT * FROM second WHERE shardNum() = 2",
            "CREATE TABLE statements AS own ENGINE = Distributed(pair, default, own)",
        ];
        var queries = new List<string>();
        foreach (var (index, scenario) in scenarios.Index())
        {
            var query = SqlExport.Write(scenario.Model.Info, current.Dialect, scoresEachShard ? "own" : "statements");
            if (scoresEachShard)
            {
                script.Add($"CREATE VIEW model{index} AS {query}");
                script.Add($"CREATE TABLE scores{index} AS model{index} ENGINE = Distributed(pair, default, model{index})");
            }
            queries.Add(scoresEachShard ? $"SELECT * FROM scores{index}" : query);
        }
        var answers = current.Run([.. script, .. queries]);

        Assert.All(answers, answer => Assert.True(answer.Error is null, answer.Error));
        return [.. scenarios.Zip(answers.Skip(script.Count), (scenario, answer) => scenario.Difference(answer.Rows.Select(Result.Of)))];
    }

    /// <summary>A shard at the server's own address is run in its process, so nothing connects to this port.</summary>
    private static string ClusterOfTwo()
    {
        var port = new Uri(Machine.Shards[0]).Port;
        var shard = $"<shard><replica><host>127.0.0.1</host><port>{port}</port></replica></shard>";
        return $"<clickhouse><tcp_port>{port}</tcp_port><remote_servers><pair>{shard}{shard}</pair></remote_servers></clickhouse>";
    }
}
