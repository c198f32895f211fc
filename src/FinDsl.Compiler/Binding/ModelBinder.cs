using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Binding;

/// <summary>Merges a model with its ancestors, binds it once for each case, and checks it as a whole.</summary>
internal sealed class ModelBinder(Lineage lineage, TopLevel topLevel, OtherModels others, List<Diagnostic> diagnostics)
{
    private const int MostSteps = 6 * Limits.Operations;

    private readonly ModelSyntax _model = lineage.Model;
    private readonly Dictionary<string, List<VariantSyntax>> _variants = [];
    private readonly bool _isIncomplete = !lineage.IsWhole || lineage.Models.Any(model => model.IsHeaderDamaged);
    private CategorySyntax? _category;
    private bool _isBroken;

    /// <inheritdoc cref="ModelContext.IsOther"/>
    public bool IsOther { get; init; }

    /// <summary>The cases once bound, also where they have errors: an editor still needs their names.</summary>
    public IReadOnlyList<BoundCase> Cases { get; private set; } = [];

    private IEnumerable<VariantSyntax> AllVariants => lineage.Models.SelectMany(model => model.Body.OfType<VariantSyntax>());

    /// <summary>Null where it, or something it depends on, has an error.</summary>
    public BoundModel? Bind()
    {
        var bodies = lineage.Models.Select(model => model.Body).Concat(AllVariants.Select(variant => variant.Body)).ToList();
        var hasLostText = _isIncomplete || bodies.Exists(body => body.Any(declaration => declaration is SkippedText or BrokenMember));
        var (header, sectors) = new HeaderBinder(lineage, TopLevelAt, Report).Bind();
        foreach (var model in lineage.Models)
            MergeVariants(model);

        var binder = new Binder((slip, member) => Report(slip, member.Name), MostSteps);
        var zones = bodies.SelectMany(body => body.OfType<ZonesSyntax>()).SelectMany(syntax => syntax.Bands.Rows);
        List<string> zoneNames = [.. zones.Select(row => row.Result.Name.Text).Distinct()];
        var cases = BindCases(binder, new(header, zoneNames, others, IsOther) { NamedModels = lineage.NamedModels });
        Cases = cases;
        var outputs = new OutputBinder(cases, hasLostText, Report).Bind(lineage);
        binder.Used.UnionWith(outputs?.Select(output => output.Name) ?? []);
        _isBroken |= hasLostText || binder.IsExhausted || cases.Exists(@case => @case.Members.Any(member => member.Facts.IsBroken));
        if (!hasLostText && !binder.IsExhausted)
            CheckScores(cases);
        if (lineage.IsWhole && !lineage.Models.Any(model => model.Body.Any(declaration => declaration is SkippedText)))
            ZoneChecker.Check(cases, header.HigherIsBetter, _model.Name.At, Report);
        if (!_isBroken)
            CheckLimits(cases);
        if (_isBroken || outputs is null)
            return null;

        Warn(header, binder.Used);
        WarnOfHiddenCaps(cases);
        diagnostics.AddRange(binder.Warnings.Where(warning => !StandardLibrary.Owns(warning.At.Source)));
        return new(_model, header, sectors, _category, cases, outputs);
    }

    private Scope TopLevelAt(Location at) => StandardLibrary.Owns(at.Source) ? StandardLibrary.TopLevel.Scope : topLevel.Scope;

    private void Report(Diagnostic slip) => Report(slip, "zones");

    private void Report(Diagnostic slip, string member)
    {
        _isBroken = true;
        diagnostics.Add(StandardLibrary.Owns(slip.At.Source) ? TypeErrors.InInherited(slip, _model.Name, member) : slip);
    }

    private void MergeVariants(ModelSyntax model)
    {
        var own = new Dictionary<string, Word>();
        foreach (var variant in model.Body.OfType<VariantSyntax>())
        {
            var found = TopLevelAt(variant.At).Find(NameGroup.Value, variant.Category.Text)?.Syntax;
            if (found is not CategorySyntax category)
            {
                var categories = TopLevelAt(variant.At).Visible.Where(symbol => symbol.Syntax is CategorySyntax)
                    .Select(symbol => symbol.Name);
                _isBroken = true;
                if (found is not BrokenMember)
                    Report(NameErrors.UnknownCategory(variant.Category, categories));
                continue;
            }
            if (_category is not null && _category.Name.Text != category.Name.Text)
            {
                Report(NameErrors.VariantsOverTwoCategories(variant.Category, _category.Name.Text));
                continue;
            }

            _category = category;
            foreach (var value in variant.Values)
            {
                var slip = own.TryGetValue(value.Text, out var first)
                    ? NameErrors.VariantTwice(value, first.At)
                    : NameErrors.UnlessValueOf(category, value);
                if (slip is not null)
                {
                    Report(slip);
                    continue;
                }
                own[value.Text] = value;
                _variants[value.Text] = [.. _variants.TryGetValue(value.Text, out var inherited) ? inherited : [], variant];
            }
        }
    }

    private List<BoundCase> BindCases(Binder binder, ModelContext context)
    {
        var shared = lineage.Models.SelectMany(model => Binder.DistinctMembers(model.Body, Report)).ToList();
        var variantNames = new HashSet<string>(
            AllVariants.SelectMany(variant => variant.Body.OfType<Member>()).Select(member => member.Name.Text));
        BoundCase BindCase(IReadOnlyList<string> values, IEnumerable<VariantSyntax> variants)
        {
            var scope = new Scope { Context = context, VariantNames = variantNames, IsIncomplete = _isIncomplete };
            foreach (var member in shared.Concat(variants.SelectMany(variant => Binder.DistinctMembers(variant.Body, Report))))
                scope.Declare(new(member, new(TopLevelAt(member.At), scope)));
            foreach (var symbol in scope.Symbols)
                binder.Bind(symbol, symbol.Syntax.Name.At);
            return new(values, new(TopLevelAt(_model.At), scope));
        }

        var groups = _variants.GroupBy(entry => string.Join(" ", entry.Value.Select(variant => variant.At.Source.Path + variant.At.Start)));
        var cases = groups.TakeWhile(_ => !binder.IsExhausted)
            .Select(group => BindCase([.. group.Select(entry => entry.Key)], group.First().Value));
        return [BindCase([], []), .. cases];
    }

    private void CheckScores(List<BoundCase> cases)
    {
        if (cases.TrueForAll(@case => @case.Score is null))
        {
            if (!AllVariants.Any(variant => variant.Body.Any(member => member is ValueSyntax { Kind: StepKind.Score })))
                Report(NameErrors.ModelWithoutScore(_model.Name));
            return;
        }

        foreach (var variant in cases.Skip(1))
        {
            var declared = _variants[variant.Values[0]];
            var own = new HashSet<Declaration>(declared.SelectMany(syntax => syntax.Body), ByReference<Declaration>.Instance);
            if (variant.Score is null)
                Report(NameErrors.VariantWithoutScore(declared[declared.Count - 1].Values[0].At, _category!, variant.Values), "variant");
            var needed = variant.Members
                .Where(member => member == variant.Score || member.Syntax is CapSyntax || own.Contains(member.Syntax));
            foreach (var member in needed.Where(member => member.Facts.Absent is not null))
                Report(NameErrors.NotInVariant(member.Facts.Absent!, _category!, variant.Values), member.Name);
        }
    }

    private void CheckLimits(List<BoundCase> cases)
    {
        if (cases.Exists(@case => @case.Members.Sum(member => (long)member.Facts.Size) > Limits.Operations))
            Report(NameErrors.TooManyOperations(_model.Name.At));
    }

    private void Warn(ModelHeader header, HashSet<string> used)
    {
        if (header.Source is null)
            diagnostics.Add(NameErrors.ModelWithoutSource(_model.Name));
        var own = _model.Body.Concat(_model.Body.OfType<VariantSyntax>().SelectMany(variant => variant.Body)).OfType<Member>();
        foreach (var value in own.Where(member => member.Group == NameGroup.Value && !used.Contains(member.Name.Text)))
            diagnostics.Add(NameErrors.NeverUsed(value.Name));
    }

    /// <summary>A variant's member wins even over a child's, so a child's stricter rule would pass some companies by.</summary>
    private void WarnOfHiddenCaps(List<BoundCase> cases)
    {
        var own = new HashSet<Declaration>(
            _model.Body.Concat(_model.Body.OfType<VariantSyntax>().SelectMany(variant => variant.Body)), ByReference<Declaration>.Instance);
        foreach (var cap in _model.Body.OfType<CapSyntax>())
        {
            Member CapIn(BoundCase @case) => @case.Surroundings.Model!.Find(NameGroup.Cap, cap.Name.Text)!.Syntax;
            if (cases.FindAll(@case => !own.Contains(CapIn(@case))) is [var first, ..] hiding)
                diagnostics.Add(NameErrors.CapHiddenByVariant(cap.Name, CapIn(first).At, _category!, hiding.SelectMany(one => one.Values)));
        }
    }
}
