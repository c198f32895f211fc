using FinDsl.Analysis.Sectors;
using FinDsl.Compiler.Binding;

namespace FinDsl.Analysis.Headlines;

/// <summary>What a company's ratio is set against.</summary>
/// <param name="Value">The usual value.</param>
/// <param name="Sector">Whose figure it is; null where it is the median of the Polish sample.</param>
internal sealed record Usual(double Value, LocalText? Sector)
{
    /// <summary>
    /// The sector's figure that the user gave, else the built-in one, else the sample's median; for a ratio of the library.
    /// </summary>
    public static Usual? Of(StatementTable table, int row, string ratio)
    {
        if (table.FindColumn(Symbol.SectorPrefix + ratio)?[row] is { } given && double.IsFinite(given))
            return new(given, new("the figures that were given", "dane podane przez użytkownika"));
        if (PolishSectors.FigureFor(table, row, ratio) is { } figure)
            return new(figure.Value, figure.Whose);
        return PolishSample.MedianOf(ratio) is { } median ? new(median, null) : null;
    }
}
