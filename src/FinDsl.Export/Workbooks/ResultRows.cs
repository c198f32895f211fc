using FinDsl.Plans;

namespace FinDsl.Export.Workbooks;

/// <summary>The rows at the top of the sheet: score, zone, signal, status, caps, cautions and outputs.</summary>
internal sealed class ResultRows(ExportPlan export, WorkbookRows rows, Language language)
{
    public void Add()
    {
        var score = rows.Stored(export.Score);
        if (score.Row!.Formula is null)
            score = CellFormula.Cell(rows.Add(id => new(id, export.Score) { Formula = score.Or(WorkbookRows.Quote(rows.Unknown)) }));
        (score.Row!.Section, score.Row.Name, score.Row.Label) = (Section.Result, "score", language.Say("Score", "Wynik"));

        if (export.Zone >= 0)
        {
            var number = rows.Stored(export.Zone);
            (number.Row!.Name, number.Row.Label) = ("zone_number", language.Say("Number of the zone", "Numer strefy"));
            AddZone(number, "zone", language.Say("Zone", "Strefa"), Legend.NameColumn);
            AddZone(number, "verdict", language.Say("Verdict", "Ocena"), Legend.LabelColumn);
            AddZone(number, "signal", language.Say("Signal", "Sygnał"), Legend.SignalColumn);
        }

        AddStatus(score);
        foreach (var cap in export.Caps)
            AddNote(cap, language.Say("capped", "obniżono"));
        foreach (var caution in export.Cautions)
            AddNote(caution, language.Say("caution", "uwaga"));
        foreach (var (output, node) in export.Model.Outputs.Zip(export.Outputs))
            AddOutput(output, node);
    }

    private void AddNote(Caution raised, string word)
    {
        var note = export.Plan.Notes[raised.Note];
        AddWords(
            note.ToString(),
            language.Say("Where marked: ", "Tam, gdzie zaznaczono: ") + note.Text.In(language),
            $"IF({rows[raised.Condition].Or("FALSE")},{WorkbookRows.Quote(word)},\"\")",
            value => value(raised.Condition) == 1 ? word : "");
    }

    private void AddOutput(OutputInfo output, int node)
    {
        var (yes, no) = (AnswerCells.Word(true, language), AnswerCells.Word(false, language));
        string Answer(Func<int, double> value) => value(node) switch { 1 => yes, 0 => no, _ => rows.Unknown };
        var isCondition = output.Kind == FigureKind.YesNo;
        var shown = isCondition
            ? CellFormula.Call($"IF({rows[node]}=1,{WorkbookRows.Quote(yes)},{WorkbookRows.Quote(no)})", rows[node])
            : rows[node];
        rows.Add(id => new(id, node)
        {
            Section = Section.Outputs,
            Name = output.Name,
            Label = output.Label.In(language),
            Kind = output.Kind,
            Formula = shown.Or(WorkbookRows.Quote(rows.Unknown)),
            Words = isCondition ? Answer : null,
        });
    }

    private void AddWords(string name, string label, string formula, Func<Func<int, double>, string> words) =>
        rows.Add(id => new(id, -1) { Section = Section.Result, Name = name, Label = label, Formula = formula, Words = words });

    private void AddZone(CellFormula number, string name, string label, int column) => AddWords(
        name,
        label,
        CellFormula.Call($"IF({number}=0,\"\",INDEX({Reference.Zones.To(column)},{number})&\"\")", number)
            .Or(WorkbookRows.Quote(rows.Unknown)),
        value => value(export.Zone) switch
        {
            0 => "",
            > 0 and var zone => Legend.Describe(export.Model.Zones[(int)zone - 1], language)[column],
            _ => rows.Unknown,
        });

    private void AddStatus(CellFormula score)
    {
        string Word(Status status) => WorkbookRows.Quote(status.Keyword());
        string Unless(int condition, Status status, string otherwise) =>
            condition < 0 ? otherwise : $"IF({rows[condition].Or("FALSE")},{Word(status)},{otherwise})";
        var scored = $"IF(ISNUMBER({score}),{Unless(export.Estimated, Status.Estimated, Word(Status.Ok))},{Word(Status.NotComputable)})";
        AddWords("status", "Status", Unless(export.Outside, Status.NotApplicable, scored), value => StatusOf(value).Keyword());
    }

    private Status StatusOf(Func<int, double> value) =>
        export.Outside >= 0 && value(export.Outside) == 1 ? Status.NotApplicable
        : !double.IsFinite(value(export.Score)) ? Status.NotComputable
        : export.Estimated >= 0 && value(export.Estimated) == 1 ? Status.Estimated
        : Status.Ok;
}
