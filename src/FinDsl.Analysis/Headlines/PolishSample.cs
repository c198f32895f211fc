using FinDsl.Analysis.Sectors;
using FinDsl.Models;

namespace FinDsl.Analysis.Headlines;

/// <summary>What is known from the labelled Polish companies that the library's ratings were fitted on.</summary>
internal static class PolishSample
{
    public const string Rating = "polish_rating", MicroRating = "polish_rating_micro";

    private static readonly Dictionary<(string Name, string Measure), double> Figures =
        FigureTable.Read("PolishSample.csv", keys: 1).ToDictionary(cell => (cell.Keys[0], cell.Column), cell => cell.Figure);

    public static LocalText Limits => new(
        "The rating was fitted on Polish manufacturers of 2000 to 2013, larger than micro entities. Its probability is of failure within a "
            + "year where 6.9% of companies fail, as in that sample; that is not the economy's rate.",
        "Rating oszacowano na polskich firmach produkcyjnych z lat 2000–2013, większych niż jednostki mikro. Prawdopodobieństwo dotyczy "
            + "upadłości w ciągu roku, gdy upada 6,9% firm, jak w tej próbie; nie jest to odsetek dla gospodarki.");

    public static LocalText AucKey => new(
        "AUC is how well a model ranked 5,910 Polish manufacturers a year before some failed: 0.5 is a coin toss, 1 is perfect.",
        "AUC mówi, jak dobrze model uszeregował 5910 polskich firm produkcyjnych na rok przed upadłością części z nich: "
            + "0,5 to rzut monetą, 1 to ideał.");

    /// <summary>A user's model of the same name is not.</summary>
    public static bool IsOfLibrary(this ModelInfo model) => ReferenceEquals(Library.Models.Find(model.Id)?.Info.Header, model.Header);

    public static bool IsLibraryRating(this ModelInfo model) => model.Id is Rating or MicroRating && model.IsOfLibrary();

    /// <summary>A rating's is cross-validated. Null for a user's model, and for one that the sample cannot feed.</summary>
    public static double? AucOf(ModelInfo model) => model.IsOfLibrary() && Figures.TryGetValue((model.Id, "auc"), out var auc) ? auc : null;

    public static double? MedianOf(string ratio) => Figures.TryGetValue((ratio, "median"), out var median) ? median : null;
}
