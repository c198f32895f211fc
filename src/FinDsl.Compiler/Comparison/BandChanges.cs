using System.Globalization;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>Says which values now get what, in the terms in which the bands are written.</summary>
internal sealed class BandChanges(Scale old, Scale @new, bool isInDays = false)
{
    /// <summary>Where both versions round alike, values are named as rounded.</summary>
    private readonly decimal? _step = old.Step == @new.Step ? @new.Step : null;
    private readonly bool _isPercent = @new.Bounds.Any(bound => bound.At.Text.Contains('%'));
    private readonly bool _isMoney = @new.Bounds.Any(bound => bound.IsMoney);

    /// <summary>Has each stretch that gets something else put in sentences, given its values in words.</summary>
    public IEnumerable<Sentence> Say(LocalText subject, Func<LocalText, ChangedRange, IEnumerable<Sentence>> outcome)
    {
        static LocalText? Step(Scale scale) =>
            scale.Step is { } step ? new($"to {Words.Number(step)}", $"do {Words.Number(step).Replace('.', ',')}") : null;
        var stretches = old.Against(@new);
        return Sentence.AboutFact(new("rounding", "zaokrąglenie"), Step(old), Step(@new)).Where(_ => stretches.Count > 0).Concat(
            from stretch in stretches
            let values = Values(stretch)
            let keys = isInDays ? values.Text : new($"{subject} {(values.IsOne ? "of " : "")}{values.Text}", $"{subject} {values.Text}")
            from sentence in outcome(keys, stretch)
            select sentence);
    }

    /// <summary>Its name or label says so, or it is a quotient times the days of a year.</summary>
    public static bool IsInDays(Symbol value) =>
        value.Name.Split('_').Any(word => word is "days" or "dni")
        || value.Label.English.Contains("in days")
        || (value.Syntax is ValueSyntax { Formula: ChainSyntax product } && product.Links.Count(link => link.Operator == Operator.Over) == 1
            && product.Links.Where(link => link.Operator == Operator.Times).Select(link => link.Operand).Append(product.First)
                .Any(factor => factor is NumberSyntax { Number.Value: 360 or 365 }));

    private (LocalText Text, bool IsOne) Values(ChangedRange stretch)
    {
        var (low, high) = (End(stretch.Low, +1), End(stretch.High, -1));
        var (from, to) = (Number(low?.Value), Number(high?.Value));
        LocalText? unit = _isMoney ? LocalText.Verbatim(" PLN")
            : !isInDays ? null
            : (high ?? low)?.Value == 1 ? new(" day", " dzień")
            : new(" days", " dni");
        var isOne = low is { IsIn: true } && high is { IsIn: true } && from.Equals(to);
        LocalText text = (low?.IsIn, high?.IsIn) switch
        {
            (null, null) => new("of any size", "dowolnej wielkości"),
            (null, true) => new($"up to {to}{unit}", $"do {to}{unit} włącznie"),
            (null, false) => new($"below {to}{unit}", $"poniżej {to}{unit}"),
            (true, null) => new($"from {from}{unit} up", $"od {from}{unit} wzwyż"),
            (false, null) => new($"above {from}{unit}", $"powyżej {from}{unit}"),
            (true, true) when isOne => new($"{from}{unit}", $"{from}{unit}"),
            (true, true) when isInDays => new($"{from} to {to}{unit}", $"od {from} do {to}{unit}"),
            (true, true) => new($"from {from} to {to}{unit}", $"od {from} do {to}{unit}"),
            (true, false) => new($"from {from} to below {to}{unit}", $"od {from} do poniżej {to}{unit}"),
            (false, true) => new($"above {from} up to {to}{unit}", $"powyżej {from} do {to}{unit} włącznie"),
            (false, false) => new($"above {from} and below {to}{unit}", $"powyżej {from} i poniżej {to}{unit}"),
        };
        return (text, isOne);
    }

    /// <summary>
    /// An end of a stretch that lies above the cut (<paramref name="side"/> 1) or below it (-1), and whether it is part of it.
    /// </summary>
    private (decimal Value, bool IsIn)? End(Band? cut, int side)
    {
        if (cut is not { } band)
            return null;
        var value = decimal.Parse(band.Upper.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);
        var isIn = side < 0 ? band.IncludesUpper : !band.IncludesUpper;
        return _step is { } step ? (value + side * step / 2, true) : (value, isIn);
    }

    private LocalText Number(decimal? value)
    {
        var text = value is not { } number ? "" : _isPercent ? Words.Number(number * 100) + "%" : Words.Number(number);
        return new(text, text.Replace('.', ','));
    }
}
