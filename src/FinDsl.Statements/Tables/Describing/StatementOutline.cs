namespace FinDsl.Statements.Tables;

/// <summary>Goes through a table's labels in order, as a reader does, and finds what each line gives in the section it stands in.</summary>
internal sealed class StatementOutline(SheetBlock block, Role role, Sample sample, Reading reading)
{
    private readonly List<Claim> _claims = [];
    private StatementSection _section;
    private Stretch? _stretch;

    /// <summary>
    /// Whether this is the cash flow statement itself, where "Zapasy" is a change, and not a list that has a cash flow in it.
    /// </summary>
    private bool _isCashFlowStatement;

    /// <summary>Lines that were understood, though they may give nothing.</summary>
    public HashSet<int> Understood { get; } = [];

    /// <summary>Lines that give an item by naming its opposite, a loss or a deficit.</summary>
    public HashSet<int> Losses { get; } = [];

    public List<Claim> Read()
    {
        var hasLabels = block.Labels.Any(label => label.Text.Length > 0 && reading.CleanName(label.Text) is null);
        var stretches = hasLabels && block.IsTall ? new Stretches(block, sample, reading).Find() : [];
        _isCashFlowStatement = role == Role.CashFlow;
        _section = role switch
        {
            Role.CashFlow => StatementSection.CashFlow,
            Role.IncomeStatement => StatementSection.Income,
            _ => StatementSection.None,
        };
        for (var line = 0; line < block.Labels.Count; line++)
        {
            if (stretches.Find(stretch => stretch.First == line) is { } stretch)
                (_stretch, _section) = (stretch, stretch.Section);
            ReadLine(line, block.Labels[line].Text);
            if (_stretch?.Total == line)
                (_stretch, _section) = (null, StatementSection.None);
            else if (_stretch is { Section: not StatementSection.CurrentAssets })
                _section = _stretch.Section;
        }
        if (_claims.Exists(claim => claim.Rank > Rank.Named))
            new Hindsight(_claims, block, role).Apply();
        return _claims;
    }

    private void ReadLine(int line, string text)
    {
        if (reading.Map.Use(text) is { } mapped)
            Take(line, mapped, Rank.Mapped);
        else if (reading.CleanName(text) is { } name)
            Take(line, name, Rank.Named);
        else if (text.Length > 0 && !ReadSubLine(line, text))
            ReadLabel(line, text);
    }

    private void Take(int line, string name, Rank rank)
    {
        Understood.Add(line);
        if (name.Length == 0)
            return;
        Add(new(line, name, rank));
        _section = Sections.After(name, _section);
    }

    private void ReadLabel(int line, string text)
    {
        // A share of an amount, as in "Zapasy (%)", is not the amount.
        var meanings = reading.Schema.Labels.MeaningsOf(text).FindAll(meaning => !(IsMoney(meaning.Name!) && IsShare(line)));
        if (meanings.Count == 0)
        {
            Open(LabelKey.WithoutTotal(text), block.Labels[line].IsHeading);
            return;
        }

        Understood.Add(line);
        if (meanings[0].IsLoss)
            Losses.Add(line);
        var (name, rank) = (meanings[0].Name!, meanings[0].Rank);
        if (_section == StatementSection.Analysis && IsMoney(name))
            return;

        // Under net profit, this is the minority's share of it.
        if (name == "minority_interest" && _section is StatementSection.Income or StatementSection.FinancialCosts && Has("net_profit"))
            return;
        if (Items.EndsCashFlow(name) && (_section != StatementSection.ChangesInEquity || name != "equity"))
            (_section, _isCashFlowStatement) = (_section >= StatementSection.CashFlow ? StatementSection.None : _section, false);

        if (!IsMoney(name))
            Add(new(line, name, rank));
        else if (_section >= StatementSection.CashFlow && name == "depreciation")
            Add(new(line, "depreciation_in_cash_flow", rank));
        else if (Items.PartOf(name) == Part.CashFlow || !(_isCashFlowStatement || _section == StatementSection.ChangesInEquity))
            ReadItem(line, meanings);
        else if (_isCashFlowStatement && name is "net_profit" or "pre_tax_profit" && !Has(Items.ProfitInCashFlow))
            Add(new(line, Items.ProfitInCashFlow, rank));
    }

    private void ReadItem(int line, List<Meaning> meanings)
    {
        var name = meanings[0].Name!;
        var isOutOfPlace = _section is StatementSection.FixedAssets or StatementSection.LongTermInvestments or StatementSection.LongTerm
            && Items.IsCurrent(name);
        if (isOutOfPlace && _stretch is not null)
            return;

        foreach (var (item, rank, _) in meanings)
        {
            var isInEquity = item == "net_profit" && _section == StatementSection.Equity && StandsInBalanceSheet(line);
            Add(new(line, isInEquity ? "net_profit_in_equity" : item!, isOutOfPlace ? Rank.LastResort : rank));
        }
        if (!isOutOfPlace)
            _section = Sections.After(name, _section);
        if (name == "operating_cash_flow")
            _isCashFlowStatement |= Adjusts(line) || (block.Labels[line].IsHeading && ComesAgain(line, name));
    }

    private bool ReadSubLine(int line, string text)
    {
        if (Wordings.Under(_section, text) is not { } meaning)
            return false;

        var isLoans = meaning.Name is "long_term_loans" or "short_term_loans";
        if (isLoans && _claims.Exists(claim => claim.Name == meaning.Name && claim is { Parent: null, Rank: < Rank.Part }))
            return false;

        // Columns come in any order, so one that merely follows a parent is not known to be under it.
        if (isLoans && !block.IsTall && !LabelKey.IsNumbered(text)
            && block.Labels.Count(label => LabelKey.Of(label.Text) == LabelKey.WithoutTotal(text)) == 1)
            return true;
        if (meaning.Name?.EndsWith("_over_12m", StringComparison.Ordinal) == true && !FollowsTradeLine(line))
            return true;

        Understood.Add(line);
        if (meaning.Name is not null)
            Add(new(line, meaning.Name, meaning.Rank, meaning.Parent));
        return true;
    }

    private void Open(string key, bool isHeading)
    {
        foreach (var adjective in (string[])["skonsolidowane", "skonsolidowany", "jednostkowe", "jednostkowy", "consolidated", "separate"])
            key = key.StartsWith(adjective, StringComparison.Ordinal) ? key[adjective.Length..] : key;
        if ((_section, key) is (StatementSection.Financing, "wplywy") or (StatementSection.FinancingInflows, "wydatki"))
            _section = key == "wplywy" ? StatementSection.FinancingInflows : StatementSection.Financing;

        key = key == "cf" ? "cashflow" : key;
        foreach (var (start, section) in Sections.Openings)
        {
            if (key.StartsWith(start, StringComparison.Ordinal) && !key.StartsWith("bilansow", StringComparison.Ordinal)
                && MayOpen(section, key, isHeading))
            {
                (_section, _isCashFlowStatement) = (section, section is StatementSection.CashFlow or StatementSection.Financing);
                return;
            }
        }
    }

    private bool MayOpen(StatementSection section, string key, bool isHeading) => section switch
    {
        // A title over the whole table may well speak of an analysis that has the amounts beside it.
        StatementSection.Analysis => isHeading && _claims.Exists(claim => !KeyColumns.Includes(claim.Name)),
        StatementSection.CashFlow or StatementSection.Financing => isHeading || key is "korekty" or "adjustment",

        // What follows the closing cash of a cash flow statement still belongs to it.
        StatementSection.None => isHeading || role != Role.CashFlow,
        < StatementSection.Income => !_isCashFlowStatement,
        _ => true,
    };

    private bool IsMoney(string name) => reading.Schema.FindInput(name) is { IsMoney: true };

    private bool Has(string name) => _claims.Exists(claim => claim.Name == name);

    private bool IsShare(int line) => block.Labels[line].Text.Contains('%') || (block.IsTall && HasOnlyShares(line));

    private bool HasOnlyShares(int line) =>
        block.Rows.Exists(row => row[line].IsShare) && block.Rows.TrueForAll(row => row[line].IsShare || !row[line].IsNumeric);

    private bool FollowsTradeLine(int line) =>
        block.Labels.Take(line).TakeLast(2).Any(label => LabelKey.Of(label.Text).Contains("dostaw", StringComparison.Ordinal));

    /// <summary>Whether the adjustments of the indirect method follow.</summary>
    private bool Adjusts(int line) => block.Labels.Skip(line + 1).Take(12).Select(label => LabelKey.Of(label.Text)).Any(key =>
        key is "korekty" or "korektyrazem" or "zmianastanuzapasow" or "zmianastanunaleznosci" or "changeinworkingcapital");

    private bool ComesAgain(int line, string name) => block.Labels.Skip(line + 1).Any(label => reading.NameOf(label.Text) == name);

    /// <summary>Whether liabilities or their total, and not the income statement, come next.</summary>
    private bool StandsInBalanceSheet(int line) => block.Labels.Skip(line + 1)
        .Select(label => reading.NameOf(label.Text))
        .FirstOrDefault(name => name is not null && (Items.IsSurelyIncome(name) || name.EndsWith("liabilities", StringComparison.Ordinal)))
        is { } next && !Items.IsSurelyIncome(next);

    private void Add(Claim claim)
    {
        if (!block.Labels[claim.Line].IsHeading)
            _claims.Add(claim with { Section = _section });
    }
}
