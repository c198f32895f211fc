using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Examples;

/// <summary>Checks that an example's names and values make sense, before it is run.</summary>
internal sealed class ExampleChecker(BoundModel model, Action<Diagnostic> report)
{
    /// <summary>The one name that stands for a number.</summary>
    public const string Unknown = "unknown";

    public static readonly string[] Statuses =
        [.. new[] { Status.Ok, Status.Estimated, Status.NotComputable, Status.NotApplicable }.Select(Keywords.Keyword)];

    public static readonly string[] Answers = [Keywords.YesOrNo(false), Keywords.YesOrNo(true)];

    private static readonly string[] NoteKinds = [.. Enum.GetValues(typeof(NoteKind)).Cast<NoteKind>().Select(Keywords.Keyword)];

    /// <summary>Whether a line expects the zone, the status or a note, which a value of the same name does not hide.</summary>
    public static bool IsOutcome(ExampleLine line) => !line.IsGiven
        && (line.Name.Text is "zone" or "status" ? line.Values.All(value => value.Number is null) : ExpectsNote(line));

    public static bool ExpectsNote(ExampleLine line) =>
        line is { IsGiven: false, Name.Text: "note" } && line.Values.All(value => value.At.Text.Contains(':'));

    /// <summary>A note as results spell it.</summary>
    public static string NoteOf(Literal value) => value.At.OneLine().Replace(" ", "");

    /// <summary>What a line's name means in a case. <c>expect score</c> always means the score.</summary>
    public static Symbol? Find(BoundCase @case, ExampleLine line) =>
        line is { IsGiven: false, Name.Text: "score" } ? @case.Score : @case.Surroundings.FindValue(line.Name.Text, _ => { });

    /// <summary>What a line's name means in any case, of this model or of the one that it names.</summary>
    public static IEnumerable<Symbol> FindAll(BoundModel model, ExampleLine line) => line.Name.IsQualified
        ? model.Cases[0].Context.Others.Find(line.Name)?.Named(line.Name.Member.Text) ?? []
        : model.Cases.Select(@case => Find(@case, line)).OfType<Symbol>();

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

    private static Diagnostic? CheckValues(ExampleLine line, FinType type) => line.Values
        .Where(value => value.At.Text != Unknown && type != FinType.Open)
        .Select(value => value.Number switch
        {
            _ when type == FinType.Condition => Answers.Contains(value.At.Text) ? null : ExampleErrors.YesOrNoExpected(line.Name, value.At),
            null => ExampleErrors.NumberExpected(line.Name, value.At),
            { IsMoney: true } when type == FinType.Pure => ExampleErrors.NotMoney(line.Name, value.At),
            _ => null,
        })
        .FirstOrDefault(slip => slip is not null);

    private static Diagnostic? CheckKindOfNote(Literal note)
    {
        var kind = note.At with { End = note.At.Start + note.At.Text.IndexOf(':') };
        return NoteKinds.Contains(kind.Text.TrimEnd()) ? null : NameErrors.UnknownKindOfNote(new(kind.Text, kind), NoteKinds);
    }

    private static Diagnostic? CheckOther(ExampleLine line, OtherModel other)
    {
        if (other.FirstSlip(line.Name) is { } slip)
            return slip;
        var name = line.Name.Member.Text;
        if (name is not (OtherModel.Zone or OtherModel.Signal))
            return CheckValues(line, other.TypeOf(name));
        if (line.IsGiven)
            return ExampleErrors.FollowsFromScore(line.Name);
        return name == OtherModel.Zone
            ? CheckNames(line, zone => other.ZoneNames.Contains(zone.Text) ? null : ZoneErrors.Unknown(zone, other.Zones))
            : CheckNames(line, signal => Lexicon.Signals.Contains(signal.Text) ? null : NameErrors.UnknownSignal(signal, Lexicon.Signals));
    }

    private bool IsWhole(ExampleLine line) => line.Within is not { IsDamaged: true }
        && line.Values.All(value => value.Number is not { IsDamaged: true })
        && FindAll(model, line).All(symbol => !symbol.Facts.IsBroken)
        && (!line.Name.IsQualified || model.Cases[0].Context.Others.Find(line.Name) is not null);

    private Diagnostic? Check(ExampleLine line)
    {
        if (line.Name.IsQualified)
            return model.Cases[0].Context.Others.Find(line.Name) is { } other ? CheckOther(line, other) : null;
        if (ExpectsNote(line))
            return line.Values.Select(CheckKindOfNote).FirstOrDefault(slip => slip is not null);
        if (IsOutcome(line) && line.Name.Text == "status")
            return CheckNames(line, status => Statuses.Contains(status.Text) ? null : NameErrors.UnknownStatus(status, Statuses));
        if (IsOutcome(line))
        {
            var zones = model.Cases.Select(@case => @case.Zones?.Syntax).OfType<ZonesSyntax>().SelectMany(syntax => syntax.Bands.Rows)
                .Select(row => row.Result).ToList();
            return CheckNames(line, name => zones.Exists(zone => zone.Name.Text == name.Text) ? null : ZoneErrors.Unknown(name, zones));
        }

        var symbol = FindAll(model, line).FirstOrDefault();
        if (symbol is null && line is { IsGiven: false, Name.Text: "note" })
            return ExampleErrors.NoteExpected(line.Values.First(value => !value.At.Text.Contains(':')).At);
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
        return CheckValues(line, symbol.Type);
    }
}
