using FinDsl.Models;

namespace FinDsl.Analysis.Sectors;

internal static class SectorName
{
    /// <summary>A sector's name is an English word, so a Polish sentence takes its label in the vocabulary, if it has one there.</summary>
    public static LocalText Of(string name)
    {
        var sectors = Library.Models.Vocabulary.Categories.Single(category => category.Name == CategoryInfo.Sector);
        return new(name, $"„{sectors.Values.FirstOrDefault(value => value.Name == name)?.Label.Polish ?? name}”");
    }
}
