using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>What one line over a table, or the name of a sheet, says of it.</summary>
/// <param name="Role">What the table is.</param>
/// <param name="Owner">The company that it names.</param>
/// <param name="Scope">Whether it speaks of a group.</param>
/// <param name="OtherWords">Its words that say none of these, nor a period or a unit.</param>
internal sealed partial record TitleLine(Role Role, CompanyName? Owner, Consolidation Scope, List<string> OtherWords)
{
    private const int MostWordsInShortTitle = 5;

    private const string Start =
        @"^\W*((tabela|tab|table|zalacznik|czesc|nr)\W*)*(([0-9]+|[ivx]+\b)(\.[0-9]+)*\W*|[a-f][.)]\s*)?"
        + @"((skonsolidowan|jednostkow|srodroczn|skrocon|roczn|kwartaln|uproszczon|analityczn|syntetyczn)\w+ "
        + @"|(consolidated|condensed|separate|standalone|interim|unaudited|combined|group|company|annual|quarterly) )*";

    private static readonly HashSet<string> IdleWords =
    [
        .. ("i oraz z ze o a and arkusz sheet sheets table tabela tab strona page lp nota note nr pozycja pozycje wyszczegolnienie tresc "
            + "opis nazwa item items description breakdown dane data wejsciowe zrodlowe input inputs historyczne historical finansowe "
            + "finansowy finansowych financial financials sprawozdanie sprawozdania statement statements raport report roczne roczny "
            + "annual yearly kwartalne quarterly wyniki wynik results spolka spolki firma firmy jednostka jednostki company grupa group "
            + "wariant wersja version porownawczy kalkulacyjny metoda posrednia bezposrednia sporzadzony sporzadzone uproszczony "
            + "analityczny kopia copy stary stare nowy nowe old new final robocza roboczy draft korekta korekcie skorygowany przed po "
            + "audytem audycie badaniem badaniu cd continued ciag dalszy condensed interim months month "
            + "miesiecy sf model wykonanie").Split(' '),
    ];

    /// <summary>The number that it begins with, as the titles of notes do; 0 where it has none.</summary>
    public int Number { get; init; }

    /// <summary>Whether it says that what follows has happened, and so is no longer a forecast.</summary>
    public bool IsOfActuals { get; init; }

    /// <summary>Whether a line among the figures is the title of another table.</summary>
    public static bool BeginsTable(string text) => Read(text)
        is { Role: not (Role.Untitled or Role.PartOfStatement or Role.Supplement or Role.Analysis) } or { Owner: not null, OtherWords: [] };

    public static TitleLine OfSheet(string name)
    {
        var line = Read(name.Replace('_', ' '));
        return line.Role == Role.Untitled && PeersSheet().IsMatch(Folding.Fold(name)) ? line with { Role = Role.Peers } : line;
    }

    public static TitleLine Read(string text)
    {
        var folded = Folding.Fold(text);
        var isSentence = Prose.IsSentence(Bracketed().Replace(folded, " "));
        var owner = isSentence ? null : CompanyName.In(text);
        folded = Spaces().Replace(owner is null ? folded : folded.Replace(Folding.Fold(owner.Text), " "), " ").Trim();

        var scope = isSentence ? Consolidation.Unstated : ScopeOf(folded);
        var rest = Statement().Replace(ScopeWords().Replace(Unit.Stated().Replace(folded, " "), " "), " ");
        var others = Folding.Words(DateText.Dates().Replace(rest, " ")).Select(word => word.TrimEnd("0123456789".ToCharArray()))
            .Where(word => word.Length > 1 && char.IsLetter(word[0]) && !IdleWords.Contains(word) && !PeriodText.HasOnlyFillers(word));
        List<string> subject = [.. others.Where(word => !Part().IsMatch(word))];

        // "Plan" is a forecast where it is the subject, and not in "Defined benefit plan".
        var isPlan = !isSentence && subject is [var first, ..] && subject.Count <= 2 && Plan().IsMatch(first);
        return new(isPlan ? Role.Forecast : RoleOf(folded, isSentence), owner, scope, subject)
        {
            Number = Numbered().Match(folded).Number("number"),
            IsOfActuals = Actuals().IsMatch(folded),
        };
    }

    private static Role RoleOf(string folded, bool isSentence)
    {
        if (NoteOfFiling().IsMatch(folded))
            return Role.Note;
        if (isSentence)
            return Role.Untitled;

        var isShort = Folding.Words(Unit.Stated().Replace(folded, " ")).Count(word => char.IsLetter(word[0])) <= MostWordsInShortTitle;
        var start = Lead().Match(folded).Length;
        var statement = Statement().Match(folded);
        var namesOne = Statement().Matches(folded).Select(KindOf).Distinct().Count() == 1;
        return folded switch
        {
            _ when Note().IsMatch(folded) => Role.Note,
            _ when Forecast().IsMatch(folded) => Role.Forecast,
            _ when Peers().IsMatch(folded) => Role.Peers,
            _ when Summary().IsMatch(folded) => Role.Summary,
            _ when Analysis().IsMatch(folded) => Role.Analysis,
            _ when Supplement().IsMatch(folded) => Role.Supplement,
            _ when namesOne && (isShort || statement.Index <= start) => KindOf(statement),
            _ when Part().IsMatch(Spaces().Replace(Idle().Replace(Unit.Stated().Replace(folded[start..], " "), " "), " ").Trim()) =>
                Role.PartOfStatement,
            _ => Role.Untitled,
        };
    }

    private static Role KindOf(Match statement) =>
        statement.Groups["balance"].Success ? Role.BalanceSheet
        : statement.Groups["income"].Success ? Role.IncomeStatement
        : statement.Groups["cash"].Success ? Role.CashFlow
        : Role.ChangesInEquity;

    private static Consolidation ScopeOf(string folded) =>
        ScopeWords().Matches(folded).Select(word => word.Groups["group"].Success ? Consolidation.Consolidated : Consolidation.Separate)
            .Distinct().ToList()
            is [var scope] ? scope : Consolidation.Unstated;

    [GeneratedRegex(Start, RegexOptions.ExplicitCapture)]
    private static partial Regex Lead();

    [GeneratedRegex(
        @"(?<![a-z])((?<balance>bilans(?![a-z])(?! (otwarcia|zamkniecia))|(sprawozdani[ea] z )?sytuacji finansowej|balance ?sheets?|bs|bil"
            + @"|(statements? of )?financial (position|condition))"
            + @"|(?<equity>(zestawienie|sprawozdanie ze) zmian (w )?kapita\w+|zmiany (w )?kapita\w+ wlasn\w+|zzwk"
            + @"|statements? of (changes in )?((share|stock)holders\W* )?(equity|deficit))"
            + @"|(?<income>rach(unek|\.) ?(zyskow( i strat)?|wynikow)|rzis|rw|wynikowka"
            + @"|sprawozdanie z (calkowit\w+ dochod\w+|zysk\w+|wyniku|dochodow)"
            + @"|income ?statements?|statements? of (consolidated )?(comprehensive )?(income|operations|earnings|profit( or loss)?|loss)"
            + @"|profit (and|&|or) loss( account)?|p ?& ?l|pnl|^is|is$)"
            + @"|(?<cash>(rach(unek|\.)|sprawozdanie z) przeplywow( srodkow)?( pienieznych)?|rpp|cf"
            + @"|statements? of (consolidated )?cash flows?"
            + @"|(przeplywy( pieniezne)?|cash ?flows?)(?!.*(dzialaln|operac|inwest|finansow[ey]|activit|netto|hedge))))(?![a-z])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Statement();

    [GeneratedRegex(
        @"^(aktywa|majatek|(aktywa|majatek) (trwal[ey]|obrotow[ey])|pasywa|kapitaly?( wlasn[ey])?( i zobowiazania)?"
            + @"|przychody( i koszty)?|koszty"
            + @"|zobowiazania( dlugoterminowe| krotkoterminowe| i rezerwy)?|((non.?)?current )?(assets|liabilities)|equity"
            + @"|equity and liabilities|liabilities and( \w+)? equity|revenues?|costs|expenses)$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Part();

    [GeneratedRegex(@"\W|[0-9]|\b(nota|note|lp|pozycja|na dzien|stan na|cd|r)\b")]
    private static partial Regex Idle();

    [GeneratedRegex(
        @"^\W*((nota|note|n)\W*(nr\W*)?[0-9]{1,3}(?![0-9]|\.[0-9]{2}\.)|(noty|notes)\b(?!.*(payable|receivable))"
            + @"|nota objasn|informacja dodatkowa"
            + @"|dodatkowe (noty|informacje i objasnienia))(?!.*integral)")]
    private static partial Regex Note();

    // The SEC's exports end the title of each note, and of each breakdown under a statement, in this way.
    [GeneratedRegex(@"\((details?|tables?|policies|parentheticals?)\b|\[(member|domain)\]")]
    private static partial Regex NoteOfFiling();

    [GeneratedRegex(@"^(budzet|budget|plan|planowan\w+|projected)$")]
    private static partial Regex Plan();

    [GeneratedRegex(@"\b(prognoz\w*|forecasts?|biznesplan|projekcj\w+|projections?|pro.?forma|scenari\w+|symulacj\w+|dcf)\b")]
    private static partial Regex Forecast();

    [GeneratedRegex(@"\b(wykonanie|historyczne|rzeczywiste|actuals?|historical)\b")]
    private static partial Regex Actuals();

    [GeneratedRegex(
        @"\b((sredni\w*|median\w*|przecietn\w+|dane|wskazniki|wyniki)\b.{0,12}\b(branz|sektor)"
            + @"|(industry|sector|market) (average|median|data)"
            + @"|benchmarks?\b|konkuren(t|cj)|competitor|peers?\b|grupa porownawcza|comparables|\bcomps\b)")]
    private static partial Regex Peers();

    [GeneratedRegex(@"\b(branz\w+|sektor\w*|industry|sector|sredni\w+|average)\b")]
    private static partial Regex PeersSheet();

    [GeneratedRegex(
        @"\b(wybrane (\w+ )?(dane|pozycje|wielkosci)|podsumowanie|kluczowe (dane|wielkosci)"
            + @"|selected (\w+ ){0,2}data|key (figures|data)|summary|highlights)\b")]
    private static partial Regex Summary();

    [GeneratedRegex(
        @"\b(analiza\b.*\b(pionow|poziom|wskaznik)|pionowa|pozioma|struktur[ay]\b|dynamik|wskazniki|odchyleni"
            + @"|vertical|horizontal|common.size"
            + @"|ratios|growth rates)")]
    private static partial Regex Analysis();

    [GeneratedRegex(@"\b(dane (dodatkowe|uzupelniajace)|dodatkowe dane|(additional|supplementary) data)\b")]
    private static partial Regex Supplement();

    [GeneratedRegex(@"\b((?<group>s?kons(olid\w*)?|consolidated)|jedn(ostkow\w+)?|standalone|separate|unconsolidated|parent company)\b")]
    private static partial Regex ScopeWords();

    [GeneratedRegex(@"^(?<number>[0-9]{1,2})(\.[0-9]{1,2})*(\.\s*|\s+)[a-z]{3}(?<!mie|mon|wee|sty|mar|cze|wrz|gru|dec|jun|sep|kwa|pol)")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
