namespace FinDsl.Statements.Tables;

/// <summary>What a table's titles and the name of its sheet say of it.</summary>
internal sealed record Caption
{
    /// <summary>A title further up than this may belong to something else.</summary>
    private const int NearLines = 4;

    private const int MostWordsInName = 3;

    public static Caption None { get; } = new();

    public Role Role { get; init; }

    public CompanyName? Owner { get; init; }

    public Consolidation Scope { get; init; }

    /// <summary>Words of its sheet's name or first title that may be a company's, as "Alfa" is in "Bilans Alfa". It may be empty.</summary>
    public string Hint { get; init; } = "";

    /// <summary>Whether the text just over it speaks of some subject of its own, as that of a note does.</summary>
    public bool HasOwnSubject { get; init; }

    /// <summary>The highest number among those that its titles begin with; 0 where they have none.</summary>
    public int Number { get; init; }

    public bool IsFirstOnSheet { get; init; }

    /// <summary>Each table's caption, in the light of those above it on its sheet.</summary>
    public static List<Caption> OfEach(IReadOnlyList<SheetBlock> blocks)
    {
        var captions = new List<Caption>();
        for (var index = 0; index < blocks.Count; index++)
            captions.Add(Of(blocks[index], index > 0 && blocks[index - 1].Sheet == blocks[index].Sheet ? captions[^1] : null));
        return captions;
    }

    private static Caption Of(SheetBlock block, Caption? above)
    {
        var sheet = TitleLine.OfSheet(block.Sheet ?? "");
        var nearestFirst = block.Titles.Reverse().Select(TitleLine.Read).ToList();
        var owner = CaptionedName(block) ?? nearestFirst.Select(line => line.Owner).FirstOrDefault(name => name is not null);
        var goesOn = owner is null || owner.Key == above?.Owner?.Key || above?.Role == Role.Note;
        var role = RoleOf(nearestFirst, sheet, goesOn ? above : null, block.OtherColumns);
        var near = nearestFirst.Take(NearLines).ToList();
        var scopes = nearestFirst.OrderBy(line => !line.Role.IsStatement()).Append(sheet).Select(line => line.Scope);
        var caption = new Caption
        {
            Role = role,
            Owner = owner ?? above?.Owner ?? sheet.Owner,
            Scope = scopes.FirstOrDefault(scope => scope != Consolidation.Unstated, above?.Scope ?? Consolidation.Unstated),
            Hint = HintOf(sheet, nearestFirst.LastOrDefault(), above),
            HasOwnSubject = near.Exists(line => line.OtherWords.Count > 0),
            IsFirstOnSheet = above is null,
            Number = nearestFirst.Select(line => line.Number).DefaultIfEmpty().Max(),
        };
        return block.Band is null ? caption : caption.Under(block.Band);
    }

    /// <summary>The words over a table's columns say whose they are, whatever the titles say.</summary>
    private Caption Under(string band)
    {
        var line = TitleLine.Read(band);
        var scope = LabelKey.Of(band) switch
        {
            "spolka" or "jednostka" or "jednostkadominujaca" or "company" or "parent" => Consolidation.Separate,
            "grupa" or "grupakapitalowa" or "group" => Consolidation.Consolidated,
            _ => line.Scope,
        };
        return this with { Scope = scope, Owner = line.Owner ?? (scope == Consolidation.Unstated ? CompanyName.Of(band) : Owner) };
    }

    /// <summary>The name in a row such as "Firma: Alfa".</summary>
    private static CompanyName? CaptionedName(SheetBlock block)
    {
        var line = block.IsTall ? block.Labels.ToList().FindIndex(label => label.Text is KeyColumns.Name or KeyColumns.Company) : -1;
        var names = line < 0 ? [] : block.Rows.Select(row => row[line].Text).Distinct().ToList();
        return names is [{ Length: > 0 } name] ? CompanyName.Of(name) : null;
    }

    private static Role RoleOf(List<TitleLine> nearestFirst, TitleLine sheet, Caption? above, OtherColumns others)
    {
        // Where the header marks the forecasts or the shares, those columns are left out, and the rest are plain amounts.
        Role Own(TitleLine line) =>
            (line.Role == Role.Forecast && others.HasFlag(OtherColumns.Forecasts))
            || (line.Role == Role.Analysis && others.HasFlag(OtherColumns.Shares)) ? Role.Untitled : line.Role;

        var roles = nearestFirst.Select(Own).ToList();
        var qualifier = roles.Take(NearLines).Prepend(Own(sheet)).FirstOrDefault(role => role.NeverStandsIn());
        if (qualifier != Role.Untitled)
            return qualifier;

        // A forecast or a sector has statements of its own, and a note or a summary goes on until the next title.
        var own = roles.FirstOrDefault(role => role is not (Role.Untitled or Role.PartOfStatement));
        var isInherited = above?.Role switch
        {
            Role.Forecast => !nearestFirst.Exists(line => line.IsOfActuals) && !others.HasFlag(OtherColumns.Forecasts),
            Role.Peers => true,
            Role.Note or Role.Summary or Role.Analysis => own == Role.Untitled,
            _ => false,
        };
        if (isInherited)
            return above!.Role;
        if (Own(sheet) is Role.Summary or Role.Analysis)
            return Own(sheet);
        if (own != Role.Untitled)
            return own;

        // A sheet's name speaks of its first table, and of the others only where they have no subject of their own.
        var isNamed = above is null || !nearestFirst.Exists(line => line.OtherWords.Count > 0);
        var isPart = roles.Take(NearLines).Contains(Role.PartOfStatement);
        return isNamed && Own(sheet) != Role.Untitled ? Own(sheet) : isPart ? Role.PartOfStatement : Role.Untitled;
    }

    private static string HintOf(TitleLine sheet, TitleLine? top, Caption? above)
    {
        if (sheet.OtherWords.Count > 0)
            return string.Join(' ', sheet.OtherWords);
        return top is { OtherWords.Count: > 0 and <= MostWordsInName } ? string.Join(' ', top.OtherWords) : above?.Hint ?? "";
    }
}
