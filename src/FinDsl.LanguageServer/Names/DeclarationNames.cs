using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Names;

/// <summary>Walks the declarations of a compilation, and puts their names in an index. Every look-up is the binder's own.</summary>
internal sealed class DeclarationNames(Compilation compilation, SyntaxTree tree, NameIndex index)
{
    public static void Index(Compilation compilation, NameIndex index)
    {
        var models = compilation.Compiled.ToDictionary(model => model.Lineage.Model.At);
        foreach (var tree in compilation.Trees)
        {
            var names = new DeclarationNames(compilation, tree, index);
            foreach (var declaration in tree.Declarations)
            {
                if (models.TryGetValue(declaration.At, out var model))
                    names.Model(model);
                else
                    names.Own(declaration, compilation.TopLevelAt(declaration.At));
            }
        }
    }

    private void Model(CompiledModel model)
    {
        var syntax = model.Lineage.Model;
        index.Add(syntax.Name.At, new(syntax, syntax.Name.At));
        if (model.Lineage.Models is [.., var parent, _])
            index.Add(syntax.Parent!.At, new(parent, parent.Name.At));

        foreach (var declaration in syntax.Body)
        {
            if (declaration is ExampleSyntax example)
                Example(example, model);
            else if (declaration is VariantSyntax variant)
                Variant(variant, model);
            else
                model.SurroundingsOf().ForEach(surroundings => Own(declaration, surroundings));
        }
        foreach (var @case in model.Cases)
            Inherited(model.Lineage, @case);

        // A zone is known by its name, in whichever row or variant it stands.
        foreach (var same in model.Zones().GroupBy(zone => zone.Name.Text))
        {
            foreach (var zone in same)
                index.Tie(zone.Name.At, new(same.First(), same.First().Name.At));
        }
    }

    private void Variant(VariantSyntax variant, CompiledModel model)
    {
        new FormulaNames(index, compilation.TopLevelAt(variant.At)).Test(variant.Category, variant.Values);
        foreach (var declaration in variant.Body)
            model.SurroundingsOf(variant).ForEach(surroundings => Own(declaration, surroundings));
    }

    /// <summary>Ties each member to the one that replaces it in a case, and inherited names to what they mean there.</summary>
    private void Inherited(Lineage lineage, BoundCase @case)
    {
        var shared = lineage.Models.SelectMany(model => model.Body).ToList();
        var variants = shared.OfType<VariantSyntax>().Where(variant => variant.AppliesTo(@case)).ToList();
        foreach (var member in shared.Concat(variants.SelectMany(variant => variant.Body)).OfType<Member>())
        {
            if (@case.Surroundings.Model!.Find(member.Group, member.Name.Text) is { } winner)
                index.Tie(member.Name.At, FormulaNames.ReferentOf(winner));
        }
        foreach (var symbol in @case.Members.Where(symbol => !lineage.Model.At.Contains(symbol.Syntax.At)))
            new FormulaNames(index, symbol.Surroundings) { IsInherited = true }.Of(symbol.Syntax);
        foreach (var output in shared.OfType<OutputSyntax>().Where(output => !lineage.Model.At.Contains(output.At)))
            new FormulaNames(index, @case.Surroundings) { IsInherited = true }.Of(output);

        // Variants merge by the spelling of their values, even where a file has its own category in place of the library's.
        var values = variants.SelectMany(variant => variant.Values).ToLookup(value => StandardLibrary.Owns(value.At.Source));
        foreach (var own in values[false])
        {
            if (values[true].FirstOrDefault(value => value.Text == own.Text) is { } standard)
                index.Tie(own.At, new(standard, standard.At));
        }
    }

    private void Own(Declaration declaration, Surroundings surroundings)
    {
        var formulas = new FormulaNames(index, surroundings);
        if (declaration is Member member)
        {
            index.Add(member.Name.At, new(member, member.Name.At));
            formulas.Of(member);
        }
        switch (declaration)
        {
            case CategorySyntax category:
                formulas.Values(category, category.Values.Select(value => value.Name));
                break;
            case ZonesSyntax zones:
                foreach (var (_, zone) in zones.Bands.Rows)
                    index.Add(zone.Name.At, new(zone, zone.Name.At));
                break;
            case OutputSyntax output:
                formulas.Of(output);
                break;
            case FittedOnSyntax fitted:
                formulas.Values(surroundings.Sectors(), fitted.Sectors);
                break;

            // A model gets here only as a duplicate, which is not bound.
            case BrokenMember or SkippedText or ModelSyntax:
                formulas.Guess([.. tree.Tokens.Where(token => declaration.At.Contains(token.At))], (declaration as Member)?.Name);
                break;

            // These have no names but those of every member.
            case ValueSyntax or InputSyntax or FunctionSyntax or CautionSyntax or TextSyntax or BasisSyntax or DirectionSyntax:
            case PurposeSyntax or CapSyntax:
                break;
            default:
                throw declaration.Unhandled();
        }
    }

    private void Example(ExampleSyntax example, CompiledModel model)
    {
        foreach (var (line, @case) in example.Lines.SelectMany(_ => model.Cases, (line, @case) => (line, @case)))
        {
            var words = line.Values.Where(value => value.Number is null).Select(value => new Word(value.At.Text, value.At));
            var formulas = new FormulaNames(index, @case.Surroundings);
            if (line.Name.IsQualified)
            {
                formulas.Test(line.Name, words);
            }
            else if (ExampleChecker.ExpectsNote(line))
            {
                foreach (var note in line.Values)
                    formulas.Note(note.At);
            }
            else if (ExampleChecker.IsOutcome(line))
            {
                formulas.Zones(line.Name.Text == "zone" ? @case.Surroundings.Zones() : [], words);
            }
            else if (ExampleChecker.Find(@case, line) is { } symbol)
            {
                index.Add(line.Name.At, FormulaNames.ReferentOf(symbol));
                formulas.Values(symbol.Syntax as CategorySyntax, words);
            }
        }
    }
}
