using System.Buffers;
using FinDsl.Statements.Files;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>Takes the tags out of an XHTML page or a plain XBRL instance, from its root element to that element's end.</summary>
internal sealed class TagReader
{
    private const string NameConcept = "NameOfReportingEntityOrOtherMeansOfIdentification";

    /// <summary>Room for a number or a name with all the white space between its spans.</summary>
    private const int MostText = 16 * 1024;

    private readonly XmlScanner _xml;
    private readonly TaggedDocument _document;
    private readonly bool _isInline;
    private readonly NamespaceScopes _scopes = new();

    /// <summary>The open elements whose text is wanted. Facts nest, and then share their text.</summary>
    private readonly Stack<(int Depth, int Start, Action<string?> Take)> _open = [];

    private readonly Dictionary<string, string> _names = [];
    private readonly ArrayBufferWriter<byte> _text = new();
    private string? _nameContinuesAt;

    private TagReader(XmlScanner xml, string file) => (_xml, _document, _isInline) = (xml, new(file), xml.NameText == "html");

    public static bool IsRoot(string name) => name is "html" or "xbrl";

    public static TaggedDocument Read(XmlScanner xml, string file)
    {
        var reader = new TagReader(xml, file);
        xml.IsInPage = true;
        try
        {
            reader.Walk();
        }
        catch (UnreadableException damage) when (damage.Line > 0 && !reader._scopes.HasXbrl)
        {
            // HTML need not be XML, so a page that never spoke of XBRL is not damaged.
            throw new UnreadableException(FilingProblems.WebPage) { IsForeign = true };
        }
        xml.IsInPage = false;
        return reader._document;
    }

    private void Walk()
    {
        var depth = _xml.Depth;
        _scopes.Enter(_xml);
        while (_xml.Depth >= depth)
        {
            while (_open.Count > 0 && _xml.NextText(out var text))
                _text.Write(text[..Math.Min(text.Length, MostText - _text.WrittenCount)]);
            if (_xml.NextChild())
                Enter();
            Leave();
        }
    }

    private void Enter()
    {
        _scopes.Enter(_xml);
        if (IsAt("context"u8, XbrlNamespace.Instance))
            ContextReader.ReadContext(_xml, _document);
        else if (IsAt("unit"u8, XbrlNamespace.Instance))
            ContextReader.ReadUnit(_xml, _document);
        else if (!_isInline)
            OpenFact(_xml.QualifiedName, isNumber: _xml.Attribute("unitRef"u8) is not null);
        else if (IsAt("nonFraction"u8, XbrlNamespace.Inline))
            OpenFact(_xml.Attribute("name"u8) ?? "", isNumber: true);
        else if (IsAt("nonNumeric"u8, XbrlNamespace.Inline))
            OpenFact(_xml.Attribute("name"u8) ?? "", isNumber: false);
        else if (_nameContinuesAt is not null && IsAt("continuation"u8, XbrlNamespace.Inline))
            ContinueName();
        else if (_open.Count > 0 && IsAt("exclude"u8, XbrlNamespace.Inline))
            _xml.Skip();

        if (_document.Count + _scopes.Count > InputLimits.TaggedFacts)
            throw _xml.Damaged(EsefProblems.TooManyFacts);
    }

    private void Leave()
    {
        _scopes.LeaveTo(_xml.Depth);
        if (!_open.TryPeek(out var element) || element.Depth <= _xml.Depth)
            return;
        _open.Pop();
        element.Take(_text.WrittenCount < MostText ? _xml.Decode(_text.WrittenSpan[element.Start..]) : null);
        if (_open.Count == 0)
            _text.ResetWrittenCount();
    }

    private bool IsAt(ReadOnlySpan<byte> name, XbrlNamespace space) =>
        _xml.Name.SequenceEqual(name) && _scopes.Of(_xml.QualifiedName) == space;

    private void OpenFact(string name, bool isNumber)
    {
        if (_xml.Attribute("contextRef"u8) is not { } context || _xml.Attribute("nil"u8) is "true" or "1")
            return;

        var concept = _scopes.Of(name) == XbrlNamespace.Ifrs ? NamespaceScopes.LocalName(name) : name.Contains(':') ? name : $":{name}";
        if (isNumber)
        {
            OpenNumber(concept, context);
            return;
        }

        _document.Texts[context] = _document.Texts.GetValueOrDefault(context) + 1;
        if (concept == NameConcept && _document.Name is null)
            OpenName();
    }

    private void OpenNumber(string concept, string context)
    {
        // A fact with a target belongs to a national report that shares the page.
        if (_xml.Attribute("target"u8) is not null)
            return;

        var fact = new TaggedFact(Shared(concept), Shared(context), Shared(_xml.Attribute("unitRef"u8) ?? ""), _document.File, _xml.Line);
        var notation = new NumberNotation(
            _xml.Attribute("format"u8), _xml.Attribute("scale"u8), _xml.Attribute("sign"u8), _xml.Attribute("decimals"u8));
        Capture(text => _document.Facts.Add(notation.Read(text) is { } number
            ? fact with { Value = number.Value, Precision = number.Precision }
            : fact with { Written = FilingProblems.Shorten(text?.Trim() ?? "…") }));
    }

    /// <summary>Thousands of facts repeat a few names.</summary>
    private string Shared(string name) => _names.TryAdd(name, name) ? name : _names[name];

    private void ContinueName()
    {
        if (_xml.Attribute("id"u8) == _nameContinuesAt && _document.Name is { Length: < MostText })
            OpenName();
    }

    private void OpenName()
    {
        _nameContinuesAt = _xml.Attribute("continuedAt"u8);
        Capture(text => _document.Name += text);
    }

    private void Capture(Action<string?> take) => _open.Push((_xml.Depth, _text.WrittenCount, take));
}
