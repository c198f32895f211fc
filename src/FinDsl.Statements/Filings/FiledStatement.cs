using System.Runtime.CompilerServices;
using System.Text;
using FinDsl.Statements.Files;
using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings;

/// <summary>One of a filing's statements: the lines of its form, for the year and the year before.</summary>
internal sealed record FiledStatement(Amounts Year, Amounts YearBefore)
{
    /// <summary>Reads the open element to its end. Null where it has none of the form's lines.</summary>
    public static FiledStatement? Read(XmlScanner xml, Form form)
    {
        var reader = new LineReader(xml, form);
        reader.ReadAll();
        return reader.Places.AsSpan().ContainsAnyExcept(0)
            ? new(reader.ToAmounts(FiledColumn.KwotaA), reader.ToAmounts(FiledColumn.KwotaB))
            : null;
    }

    private sealed class LineReader(XmlScanner xml, Form form)
    {
        private readonly List<FiledLine> _lines = new(2 * form.Lines.Count);

        /// <summary>The line of the file that each of the form's lines is on; 0 where it is left out.</summary>
        public int[] Places { get; } = new int[form.Lines.Count];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void ReadAll()
        {
            FiledLine? open = null;
            for (var depth = xml.Depth; xml.Depth >= depth;)
            {
                if (!xml.NextChild())
                    open = open?.Heading;
                else if (xml.Name.StartsWith("Kwota"u8))
                    ReadAmount(open);
                else if (xml.Name.StartsWith("PozycjaUszczegolawiajaca"u8))
                    ReadOwnLine(open);
                else
                    open = Enter(open);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Amounts ToAmounts(FiledColumn column)
        {
            var amounts = new Amounts(form, Places, column);
            var hasBlankHeading = false;
            foreach (var line in _lines)
            {
                if (line.Index >= 0)
                    amounts.Set(line.Index, line[column] ?? 0, line[column] is null ? LineState.Empty : LineState.Filed);
                hasBlankHeading |= BlankHeadings.IsUnderOne(line, column);
            }
            if (hasBlankHeading)
                new BlankHeadings(form, _lines, column).Mend(amounts);
            return amounts;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private FiledLine Enter(FiledLine? heading)
        {
            var index = form.Find(xml.Name);
            if (index >= 0)
            {
                if (Places[index] != 0)
                    throw xml.Damaged(FilingProblems.Repeated(form.Lines[index]));
                Places[index] = xml.Line;
            }
            return Add(new(heading, index, xml.Name.EndsWith("_J"u8) ? LineRole.Share : LineRole.Part));
        }

        /// <summary>Takes the line's amounts, and passes over the lines under it.</summary>
        private void ReadOwnLine(FiledLine? heading)
        {
            var line = Add(new(heading, index: -1, LineRole.Own));
            while (xml.NextChild())
            {
                if (!xml.Name.SequenceEqual("KwotyPozycji"u8))
                {
                    xml.Skip();
                    continue;
                }
                while (xml.NextChild())
                    ReadAmount(line);
            }
        }

        private FiledLine Add(FiledLine line)
        {
            if (_lines.Count == InputLimits.StatementLines)
                throw xml.Damaged(FilingProblems.TooManyLines);
            _lines.Add(line);
            return line;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void ReadAmount(FiledLine? line)
        {
            if (line is not null && xml.Name.SequenceEqual("KwotaA"u8))
                line[FiledColumn.KwotaA] = Amount(line);
            else if (line is not null && xml.Name.SequenceEqual("KwotaB"u8))
                line[FiledColumn.KwotaB] = Amount(line);
            else
                xml.Skip();
        }

        /// <summary>Null where it is empty. Damage costs the filing in a line that an item needs, and is unknown in any other.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private long? Amount(FiledLine line)
        {
            var text = xml.Value();
            var amount = FixedPoint.TryParse(text, out var plain) ? plain : UnusualAmount(xml.Decode(text), line);
            if (!xml.NextChild())
                return amount;
            if (form.GivesItem(line.Index))
                throw xml.Damaged(FilingProblems.BrokenTag);

            // Out of the stray element, and then out of the amount.
            xml.Skip();
            xml.Skip();
            return null;
        }

        /// <param name="text">With its character references resolved.</param>
        /// <param name="line">Whose amount it is.</param>
        private long? UnusualAmount(string text, FiledLine line)
        {
            if (FixedPoint.TryParse(Encoding.UTF8.GetBytes(text), out var amount))
                return amount;
            if (text.Length > 0 && form.GivesItem(line.Index))
                throw xml.Damaged(FilingProblems.NotAnAmount(text, form.Lines[line.Index]));
            return null;
        }
    }
}
