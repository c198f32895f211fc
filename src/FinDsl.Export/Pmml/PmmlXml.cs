using System.Xml;
using System.Xml.Linq;
using FinDsl.Plans;

namespace FinDsl.Export.Pmml;

/// <summary>The elements of PMML 4.4.</summary>
internal static class PmmlXml
{
    private static readonly XNamespace Namespace = "http://www.dmg.org/PMML-4_4";

    public static XElement Missing => Element("Constant", With("dataType", "double"), With("missing", "true"));

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XAttribute With(string name, string text) => new(name, Legal(text));

    public static XAttribute With(string name, double number) => new(name, Numerals.RoundTrip(number + 0.0));

    public static XAttribute[] OfType(string dataType) =>
        [With("optype", dataType == "double" ? "continuous" : "categorical"), With("dataType", dataType)];

    public static XElement Apply(string function, params object?[] arguments) => Element("Apply", With("function", function), arguments);

    /// <summary>Missing where the condition is, and where it is false and there is no other branch.</summary>
    public static XElement If(XElement condition, XElement yes, XElement? no = null) => Apply("if", condition, yes, no);

    public static XElement FieldRef(string name) => Element("FieldRef", With("field", name));

    public static XElement Constant(double number) => Element("Constant", With("dataType", "double"), Numerals.RoundTrip(number));

    public static XElement Constant(string text) => Element("Constant", With("dataType", "string"), Legal(text));

    public static XElement Constant(bool truth) => Element("Constant", With("dataType", "boolean"), truth ? "true" : "false");

    /// <summary>A label may hold characters that XML cannot.</summary>
    public static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? " " : rune.ToString()));
}
