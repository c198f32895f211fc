using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings.Esef;

internal enum XbrlNamespace
{
    Other,
    Inline,
    Instance,
    Ifrs,
}

/// <summary>What each prefix stands for where the scanner is. A report may choose any prefixes, and declare them on any element.</summary>
internal sealed class NamespaceScopes
{
    private readonly Dictionary<string, XbrlNamespace> _prefixes = [];
    private readonly Stack<(int Depth, string Prefix, XbrlNamespace Before)> _changes = [];

    /// <summary>Whether any namespace of XBRL has been declared so far.</summary>
    public bool HasXbrl { get; private set; }

    public int Count => _changes.Count;

    public static string LocalName(string name) => name[(name.IndexOf(':') + 1)..];

    public XbrlNamespace Of(string name) => _prefixes.GetValueOrDefault(name[..Math.Max(0, name.IndexOf(':'))]);

    /// <summary>Takes the declarations of the element just entered.</summary>
    public void Enter(XmlScanner xml)
    {
        var attributes = xml.Attributes;
        if (!attributes.MayDeclareNamespaces)
            return;
        while (attributes.Next(out var name, out var value))
        {
            if (name.StartsWith("xmlns:"u8))
                Declare(xml.Decode(name["xmlns:".Length..]), Named(xml.Decode(value)), xml.Depth);
            else if (name.SequenceEqual("xmlns"u8))
                Declare("", Named(xml.Decode(value)), xml.Depth);
        }
    }

    /// <summary>Forgets the declarations of the elements that are no longer open.</summary>
    public void LeaveTo(int depth)
    {
        while (_changes.TryPeek(out var change) && change.Depth > depth)
        {
            _changes.Pop();
            if (change.Before == XbrlNamespace.Other)
                _prefixes.Remove(change.Prefix);
            else
                _prefixes[change.Prefix] = change.Before;
        }
    }

    private static XbrlNamespace Named(string address) => address.Trim().Split('/') switch
    {
        [_, "", "www.xbrl.org", _, "inlineXBRL"] => XbrlNamespace.Inline,
        [_, "", "www.xbrl.org", "2003", "instance"] => XbrlNamespace.Instance,
        [_, "", "xbrl.ifrs.org", "taxonomy", _, "ifrs-full"] => XbrlNamespace.Ifrs,
        _ => XbrlNamespace.Other,
    };

    private void Declare(string prefix, XbrlNamespace meaning, int depth)
    {
        var before = _prefixes.GetValueOrDefault(prefix);
        if (meaning == before)
            return;
        _changes.Push((depth, prefix, before));
        _prefixes[prefix] = meaning;
        HasXbrl = true;
    }
}
