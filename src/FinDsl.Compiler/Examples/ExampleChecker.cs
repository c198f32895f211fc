using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Examples;

/// <summary>Checks that an example's names and values make sense, before it is run.</summary>
internal sealed class ExampleChecker(BoundModel model, Action<Diagnostic> report)
{
    /// <summary>The one name that stands for a number.</summary>
    public const string Unknown = "unknown";

    public static readonly string[] Statuses =
        [.. new[] { Status.Ok, Status.Estimated, Status.NotComputable, Status.NotApplicable }.Select(Keywords.Keyword)];

    /// <summary>Whether a line expects the zone or the status, which a value of the same name does not hide.</summary>
    public static bool IsOutcome(ExampleLine line) =>
        !line.IsGiven && line.Name.Text is "zone" or "status" && line.Values.All(value => value.Number is null);

    /// <summary>What a line's name means in a case. <c>expect score</c> always means the score.</summary>
    public static Symbol? Find(BoundCase @case, ExampleLine line) =>
        line is { IsGiven: false, Name.Text: "score" } ? @case.Score : @case.Surroundings.FindValue(line.Name.Text, _ => { });

    public bool CanRun(ExampleSyntax example)
    {
        var slips = new List<Diagnostic>();
        if (example.Lines.All(line => line.IsGiven))
            slips.Add(ExampleErrors.ExpectsNothing(example));
        Binder.Distinct(example.Lines.Where(line => line.IsGiven), line => line.Name.Text, line => line.Name, slips.Add);
        slips.AddRange(example.Lines.Select(Check).OfType<Diagnostic>());
        slips.ForEach(report);
        return slips.Count == 0 && example.Lines.All(IsWhole);
    }

    private static Diagnostic? CheckNames(ExampleLine line, Func<Word, Diagnostic?> check) => line.Values
        .Select(value => value.Number is not null ? ExampleErrors.NameExpected(line.Name, value.At)
            : value.At.Text == Unknown ? null
            : check(new(value.At.Text, value.At)))
        .FirstOrDefault(slip => slip is not null);

    private bool IsWhole(ExampleLine line) => line.Within is not { IsDamaged: true }
        && line.Values.All(value => value.Number is not { IsDamaged: true })
        && model.Cases.All(@case => Find(@case, line) is not { Facts.IsBroken: true });

    private Diagnostic? Check(ExampleLine line)
    {
        if (IsOutcome(line) && line.Name.Text == "status")
            return CheckNames(line, status => Statuses.Contains(status.Text) ? null : NameErrors.UnknownStatus(status, Statuses));
        if (IsOutcome(line))
        {
            var zones = model.Cases.Select(@case => @case.Zones?.Syntax).OfType<ZonesSyntax>().SelectMany(syntax => syntax.Bands.Rows)
                .Select(row => row.Result.Name.Text).Distinct().ToList();
            return CheckNames(line, zone => zones.Contains(zone.Text) ? null : NameErrors.UnknownZone(zone, zones));
        }

        var symbol = model.Cases.Select(@case => Find(@case, line)).FirstOrDefault(found => found is not null);
        if (symbol is null && line is { IsGiven: false, Name.Text: "zone" or "status" })
            return ExampleErrors.NameExpected(line.Name, line.Values.First(value => value.Number is not null).At);
        if (symbol is null)
        {
            var names = model.Cases.SelectMany(@case => @case.Surroundings.Names(NameGroup.Value));
            return NameErrors.UnknownValue(line.Name, line.IsGiven ? names : ["score", "zone", "status", .. names]);
        }

        if (symbol.Syntax is CategorySyntax category)
            return line.IsGiven
                ? CheckNames(line, value => NameErrors.UnlessValueOf(category, value))
                : ExampleErrors.CategoryExpected(line.Name);
        return line.Values
            .Select(value => value.Number switch
            {
                null when value.At.Text != Unknown && symbol.Type != FinType.Open => ExampleErrors.NumberExpected(line.Name, value.At),
                { IsMoney: true } when symbol.Type == FinType.Pure => ExampleErrors.NotMoney(line.Name, value.At),
                _ => null,
            })
            .FirstOrDefault(slip => slip is not null);
    }
}
