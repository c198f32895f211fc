using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;
using FinDsl.Export.Rows;
using FinDsl.Export.Workbooks;

namespace FinDsl.Export.Tests;

/// <summary>An exported workbook on disk.</summary>
internal sealed record Book(string File)
{
    private const string SheetPart = "xl/worksheets/sheet1.xml";
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    static Book() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Book Of(Scenario scenario, string file)
    {
        using var stream = System.IO.File.Create(file);
        new WorkbookExport(scenario.Model.Info, scenario.Table, Language.English, scenario.Strict).WriteAsync(stream).Wait();
        return new(file);
    }

    /// <summary>What LibreOffice makes of workbooks from which every stored result has been taken out.</summary>
    public static List<Book> Recalculate(string folder, params IReadOnlyList<Book> books)
    {
        foreach (var book in books)
            book.Edit(sheet => sheet.Descendants(Main + "f").SelectMany(formula => formula.Parent.Elements(Main + "v")).Remove());
        var profile = new Uri(Path.Join(folder, "profile")).AbsoluteUri;
        string[] options = [$"-env:UserInstallation={profile}", "--headless", "--convert-to", "xlsx", "--outdir", "out"];

        // LibreOffice silently leaves out the files after about the 247th.
        foreach (var some in books.Chunk(200))
            Machine.Run(Machine.LibreOffice, folder, TimeSpan.FromMinutes(10), [.. options, .. some.Select(book => book.File)]);
        return [.. books.Select(book => new Book(Path.Join(folder, "out", Path.GetFileName(book.File))))];
    }

    /// <summary>The stored value of each cell; null where it is blank or an empty text.</summary>
    public List<object[]> Cells()
    {
        using var reader = ExcelReaderFactory.CreateReader(System.IO.File.OpenRead(File));
        var rows = new List<object[]>();
        while (reader.Read())
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue).Select(value => value is "" ? null : value)]);
        return rows;
    }

    public object[] Row(string name) => Cells().First(row => name.Equals(row[1]))[2..^1];

    public IEnumerable<Result> Results(ModelInfo model, int count)
    {
        var cells = Cells();

        // Further down, a model's own values may have the same names.
        var results = cells.TakeWhile(row => row[0] is not ("Outputs" or "Figures" or "Ratios and points")).ToList();
        object At(string name, int column) =>
            results.Find(row => name.Equals(row[1]))?[2 + column] is var cell and not "not computable" ? cell : null;
        var outputs = cells.SkipWhile(row => !"Outputs".Equals(row[0])).Skip(1).Take(model.Outputs.Count).ToList();
        static double? Output(object cell) => cell switch { "yes" => 1, "no" => 0, "not computable" => null, _ => (double)cell };
        return Enumerable.Range(0, count).Select(column => new Result(
            (string)At("company", column),
            (string)At("period", column),
            (double?)At("score", column),
            (string)At("zone", column),
            (string)At("signal", column),
            (string)At("status", column))
        {
            Outputs = new([.. outputs.Select(row => Output(row[2 + column]))]),
        });
    }

    public List<string> Formulas()
    {
        using var archive = ZipFile.OpenRead(File);
        using var stream = archive.GetEntry(SheetPart).Open();
        return [.. XDocument.Load(stream).Descendants(Main + "f").Select(formula => formula.Value)];
    }

    /// <summary>Types a number or a text into the row of this name, or clears the cell.</summary>
    public void Type(string name, char column, object value)
    {
        var address = $"{column}{Cells().FindIndex(row => name.Equals(row[1])) + 1}";
        Edit(sheet => sheet.Descendants(Main + "c").Single(cell => cell.Attribute("r").Value == address).ReplaceAll(
            new XAttribute("r", address),
            value is string ? new XAttribute("t", "inlineStr") : null,
            value switch
            {
                null => null,
                string => new XElement(Main + "is", new XElement(Main + "t", value)),
                _ => new XElement(Main + "v", value),
            }));
    }

    private void Edit(Action<XDocument> change)
    {
        using var archive = ZipFile.Open(File, ZipArchiveMode.Update);
        using var stream = archive.GetEntry(SheetPart).Open();
        var sheet = XDocument.Load(stream);
        change(sheet);
        stream.SetLength(0);
        sheet.Save(stream, SaveOptions.DisableFormatting);
    }
}
