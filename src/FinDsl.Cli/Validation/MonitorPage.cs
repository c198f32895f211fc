using FinDsl.Analysis.Monitoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Validation;

/// <summary>A comparison with a reference, for people.</summary>
internal static class MonitorPage
{
    public static void Write(Page page, DriftWording wording)
    {
        page.Paragraph(new(wording.Heading, Tone.Strong));
        if (wording.Compared.Count > 1)
            page.Table(wording.Summary);
        var isDetailed = wording.Compared.Count <= DriftWording.MostInDetail;
        foreach (var model in isDetailed ? wording.Compared : [])
            Write(page, wording, model);

        page.Line();
        foreach (var remark in wording.Remarks())
            page.Paragraph(remark.In(page.Language));
        if (!isDetailed)
        {
            page.Paragraph(page.Say(
                "For a model's values and its moves between zones, name it with -m.",
                "Aby zobaczyć wielkości modelu i migracje między jego strefami, wskaż go opcją -m."));
        }
        page.Paragraph(new(wording.Key, Tone.Faint));
    }

    private static void Write(Page page, DriftWording wording, ModelDrift model)
    {
        page.Table(wording.Subjects(model));
        if (model.Moves is not { } moves)
            return;
        page.Table(wording.Groups(page.Say($"Zones of {model.Model.Id}", $"Strefy modelu {model.Model.Id}"), model.Subjects[0]));
        if (moves.Pairs > 0)
            page.Table(wording.Matrix(moves));
        page.Line();
        page.Paragraph(wording.Sentence(moves));
    }
}
