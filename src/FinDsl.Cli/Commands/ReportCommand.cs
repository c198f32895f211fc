using System.CommandLine;
using FinDsl.Analysis.Reports;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Workings;

namespace FinDsl.Cli.Commands;

internal sealed class ReportCommand : Subcommand
{
    private readonly DossierOptions _dossier;

    public ReportCommand()
        : base(
            "report",
            "Write one self-contained HTML page about a company or a portfolio.",
            "findsl report companies.csv -o portfolio.html",
            "findsl report companies.csv --only \"Sample Steel\" --lang pl -o steel.html") =>
        _dossier = new(this, "The page to write, such as report.html.");

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _dossier.ReadOutput(arguments, terminal);
        if (output.File is null && terminal.OutputIsScreen)
        {
            throw new RefusalException(
                "A report is a page for a browser. Name its file: -o report.html",
                "Raport to strona do otwarcia w przeglądarce. Podaj nazwę pliku: -o raport.html");
        }
        if (Path.GetExtension(output.File)?.ToLowerInvariant() is not (null or "" or ".html" or ".htm"))
        {
            throw new RefusalException(
                $"A report is a page, so {output.File} must end in .html. For a PDF, print it from a browser.",
                $"Raport to strona, więc nazwa {output.File} musi kończyć się na .html. Aby dostać PDF, wydrukuj go z przeglądarki.");
        }

        var (dossier, input) = _dossier.Read(arguments, output, showsOneAtMost: true);
        var page = (_dossier.Only(arguments, dossier) ?? dossier.Companies) switch
        {
            [var company] => new CompanyReport(dossier, company, output.Language).Page(),
            var companies => new PortfolioReport(dossier, companies, output.Language).Page(),
        };
        output.Write(destination => page.WriteTo(destination.Stream));
        if (output.File is { } file)
            terminal.Messages.Remark(new($"Wrote {file}. Open it in a browser.", $"Zapisano {file}. Otwórz go w przeglądarce."));
        return input.Conclude();
    }
}
