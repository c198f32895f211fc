using System.Globalization;

namespace FinDsl.Statements.Tables;

/// <summary>Names the companies of a file.</summary>
internal static class CompanyIds
{
    /// <summary>A file's one company is named after the file, so that its files merge. Several go by their titles.</summary>
    public static Dictionary<Book, string> Of(List<Book> books, string file)
    {
        var ofFile = Path.GetFileNameWithoutExtension(file);
        var unnamed = books.FindAll(book => book.Owner is null);
        string NameOf(Book book) =>
            book.Id ?? (books.Count == 1 ? ofFile : book.Owner?.Text ?? (unnamed.Exists(book.HintsOtherThan) ? HintOf(book) : ofFile));

        var ids = new Dictionary<Book, string>();
        foreach (var same in books.GroupBy(NameOf))
        {
            foreach (var book in same)
                ids[book] = same.Key + (same.Count() == 1 || book.Id is not null ? "" : Suffix(book, [.. same]));
        }
        return ids;
    }

    private static string Suffix(Book book, List<Book> same) => same.Count(other => other.Scope == book.Scope) > 1
        ? $" ({book.Tables[0].Block.Sheet ?? book.Hint})"
        : book.Scope switch { Scope.Consolidated => " (consolidated)", Scope.Separate => " (separate)", _ => "" };

    /// <summary>The hint as its title spells it.</summary>
    private static string HintOf(Book book)
    {
        var block = book.Tables[0].Block;
        var title = block.Titles.Prepend(block.Sheet ?? "").FirstOrDefault(text => LabelKey.Fold(text).Contains(book.Hint, StringComparison.Ordinal));
        var at = title is null || LabelKey.Fold(title).Length != title.Length ? -1 : LabelKey.Fold(title).IndexOf(book.Hint, StringComparison.Ordinal);
        return at < 0 ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(book.Hint) : title!.Substring(at, book.Hint.Length);
    }
}
