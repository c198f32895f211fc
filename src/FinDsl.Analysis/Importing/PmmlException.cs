using System.Xml;
using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The file is faulty, or holds what a model cannot say exactly.</summary>
/// <param name="line">Where in the file; 0 for the file as a whole.</param>
/// <param name="cause">Sentences for the user.</param>
internal sealed class PmmlException(int line, LocalText cause) : Exception(cause.English)
{
    public PmmlException(XElement at, InEnglish english, InPolish polish)
        : this(((IXmlLineInfo)at).LineNumber, new(english, polish))
    {
    }

    public int Line => line;

    public LocalText Cause => cause;

    public static PmmlException Unsupported(XElement at, string what) =>
        new(at, $"{what} is not supported.", $"Import nie obsługuje: {what}.");

    public static PmmlException UnsupportedValue(XElement at, string attribute) =>
        Unsupported(at, $"{at.Name.LocalName} {attribute}=\"{at.Text(attribute)}\"");

    public static PmmlException Lacks(XElement at, string what) =>
        new(at, $"{at.Name.LocalName} has no {what}.", $"W elemencie {at.Name.LocalName} brakuje: {what}.");

    public static PmmlException NotANumber(XElement at, string text) => new(
        at,
        $"{at.Name.LocalName} has '{text}' where a number is needed.",
        $"Element {at.Name.LocalName} ma „{text}” tam, gdzie potrzebna jest liczba.");

    public static PmmlException TooIntricate(XElement at) => new(
        at,
        "The model is too large or too deeply nested to be written as one .fin file.",
        "Model jest zbyt duży albo zbyt głęboko zagnieżdżony, by zapisać go w jednym pliku .fin.");
}
