using System.Globalization;

namespace FinDsl.Statements;

/// <summary>The wording of everything that can be wrong with an input.</summary>
internal static partial class Problems
{
    public static LocalText NoSuchFile => new("There is no such file or folder.", "Nie ma takiego pliku ani folderu.");

    public static LocalText CannotRead(Exception cause) =>
        new($"It cannot be read: {cause.Message}", $"Nie można odczytać. {Quoted(cause.Message)}");

    /// <summary>.NET and the libraries speak only English, so in Polish their words stand apart, as a quotation.</summary>
    public static LocalText Quoted(string message) => new(message, $"Oryginalny komunikat: „{message}”");

    public static LocalText Conflict(string statement, Place earlier, object kept, object other)
    {
        var (first, second) = (Convert.ToString(kept, CultureInfo.InvariantCulture), Convert.ToString(other, CultureInfo.InvariantCulture));
        return new(
            $"{statement} has {second} here, but {first} in {earlier.Text}. The earlier value is used.",
            $"{statement} ma tu {second}, a wcześniej {first} ({earlier.Text}). Użyto wcześniejszej wartości.");
    }

    private static string Shorten(string text, int longest = 40) =>
        (text.Length <= longest ? text : text[..longest] + "…").ReplaceLineEndings(" ");
}
