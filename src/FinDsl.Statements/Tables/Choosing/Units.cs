namespace FinDsl.Statements.Tables;

/// <summary>Finds the unit of each table that states none.</summary>
internal static class Units
{
    /// <param name="tables">All the tables of a file, since even a note may show what unit a figure is in.</param>
    /// <param name="statements">Those that can be statements.</param>
    /// <param name="cover">The unit that a sheet without tables states.</param>
    /// <returns>The tables whose unit is one of several, with nothing to say which.</returns>
    public static List<Table> Settle(List<Table> tables, List<Table> statements, Unit? cover)
    {
        if (tables.Exists(table => table.Id is null))
            return SettleAmong(tables, statements, cover);

        // Companies with ids say nothing of one another, and there may be thousands.
        var statementsOf = statements.ToLookup(table => table.Id);
        return [.. tables.GroupBy(table => table.Id).SelectMany(own => SettleAmong([.. own], [.. statementsOf[own.Key]], cover))];
    }

    private static List<Table> SettleAmong(List<Table> tables, List<Table> statements, Unit? cover)
    {
        var ledgers = tables.ToDictionary(table => table, table => new Ledger(table));
        var ranked = tables.OrderBy(table => !statements.Contains(table)).ThenByDescending(table => ledgers[table].Weight).ToList();
        bool AreOneCompanys(Table a, Table b) => a != b && !ledgers[a].NamesOtherThan(ledgers[b]);

        Match(ranked, AreOneCompanys);
        MatchUnstated(statements, AreOneCompanys);
        Match(ranked, AreOneCompanys);

        static bool IsMain(Table table) => table.Role.IsStatement() || table.ItemNames.Exists(Items.IsHead);
        var lenders = statements.FindAll(table => table.Unit is not null && IsMain(table));
        var silent = statements.FindAll(table => table.LacksUnit);
        List<Ledger> RivalsOf(Table lender)
        {
            var withUnit = new Ledger(lender);
            return [.. silent.Where(other => AreOneCompanys(lender, other)).Select(other => ledgers[other])
                .Where(other => other.CoversAsMuchAs(ledgers[lender]) && other.LinkTo(withUnit).Contradicts)];
        }
        var rivals = lenders.ToDictionary(lender => lender, RivalsOf);

        // A statement says nothing of the unit of a table that may as well belong with its rival.
        bool MayLend(Table lender, Table table) => AreOneCompanys(lender, table)
            && !new TableLink(lender.Figures, table.Figures).Contradicts
            && !rivals[lender].Exists(rival => rival.ClosenessTo(ledgers[table]) >= ledgers[lender].ClosenessTo(ledgers[table]));

        var unclear = new List<Table>();
        foreach (var table in tables.FindAll(table => table.LacksUnit))
        {
            var own = lenders.FindAll(lender => MayLend(lender, table));
            var nearest = own.GroupBy(lender => (lender.Block.Sheet == table.Block.Sheet, lender.Role.IsStatement()))
                .MaxBy(same => same.Key);
            var units = nearest?.Select(lender => lender.Unit).Distinct().ToList() ?? [cover];
            if (units is [{ } unit])
                table.Read(unit, UnitSource.Borrowed);
            else if (units.Count > 1)
                unclear.Add(table);
        }
        return unclear;
    }

    /// <summary>A table that shares figures with one whose unit is known has the unit in which they are equal.</summary>
    private static void Match(List<Table> ranked, Func<Table, Table, bool> areOneCompanys)
    {
        var witnesses = new Queue<Table>(ranked.Where(table => table.Unit is not null));
        while (witnesses.TryDequeue(out var witness))
        {
            foreach (var table in ranked.Where(table => table.LacksUnit && areOneCompanys(table, witness)))
            {
                if (TableLink.ScaleOf(table.Figures, witness.Figures) is not { } size)
                    continue;
                table.Read(new(size, witness.Unit!.Currency), UnitSource.Matched);
                witnesses.Enqueue(table);
            }
        }
    }

    /// <summary>Of two statements without a unit whose figures are a thousand times apart, the larger are in złoty.</summary>
    private static void MatchUnstated(List<Table> statements, Func<Table, Table, bool> areOneCompanys)
    {
        var silent = statements.FindAll(table => table.LacksUnit);
        bool IsLarger(Table one, Table other) => areOneCompanys(one, other) && TableLink.ScaleOf(other.Figures, one.Figures) > 1;
        var inZloty = silent.Find(table => silent.Exists(other => IsLarger(table, other))
            && !silent.Exists(other => IsLarger(other, table)));
        inZloty?.Read(new(1), UnitSource.Matched);
    }
}
