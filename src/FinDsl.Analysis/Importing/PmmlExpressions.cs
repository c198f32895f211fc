using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>Finds what a field's name or an expression comes to. A derived field is declared when it is first needed.</summary>
internal sealed class PmmlExpressions
{
    private const int MostDepth = 300;

    private readonly ILookup<string, XElement> _derived;
    private readonly ILookup<string, XElement> _functions;
    private readonly Dictionary<string, PmmlValue?> _values = [];
    private Dictionary<string, PmmlValue> _parameters = [];
    private int _depth;

    public PmmlExpressions(ImportDraft draft)
    {
        (Draft, Forks) = (draft, new(draft));
        Inputs = new(draft, Forks);
        var shared = draft.Model.Parent.Child("TransformationDictionary");
        _derived = shared.All("DerivedField").Concat(draft.Model.Child("LocalTransformations").All("DerivedField"))
            .ToLookup(field => field.Required("name"));
        _functions = shared.All("DefineFunction").ToLookup(function => function.Required("name"));
    }

    public ImportDraft Draft { get; }

    public Forks Forks { get; }

    public InputFields Inputs { get; }

    /// <summary>What the names of the target and of the output fields stand for, once there is a score.</summary>
    public Dictionary<string, Func<PmmlValue>> Results { get; } = [];

    public FinFormula Number(PmmlValue value, XElement at) => Forks.Number(value, at);

    public PmmlValue Field(XElement use, string attribute = "field")
    {
        var name = use.Required(attribute);
        if (_parameters.TryGetValue(name, out var argument))
            return argument;
        if (_derived[name].Count() + (Inputs.Has(name) ? 1 : 0) > 1)
            throw ImportWording.DefinedTwice(_derived[name].Last(), name);
        if (Inputs.Has(name))
            return Inputs.ValueOf(name);
        if (_derived.Contains(name))
            return Derived(_derived[name].First());
        return Results.TryGetValue(name, out var result) ? result() : throw new PmmlException(
            use,
            $"The field '{name}' is neither an active field of the MiningSchema and the DataDictionary, nor a derived one.",
            $"Pole „{name}” nie jest ani aktywnym polem w MiningSchema i DataDictionary, ani polem pochodnym.");
    }

    /// <summary>The value of a DerivedField, or of an OutputField that has an expression.</summary>
    public PmmlValue Derived(XElement field)
    {
        var name = field.Required("name");
        if (_values.TryGetValue(name, out var known))
            return known ?? throw new PmmlException(field, $"The field '{name}' depends on itself.", $"Pole „{name}” zależy od siebie.");

        _values[name] = null;
        try
        {
            return _values[name] = Named(field, Typed(Within([], field), field));
        }
        catch (PmmlException)
        {
            // A field that only an output needs is left out, and another output may ask for it again.
            _values.Remove(name);
            throw;
        }
    }

    public PmmlValue Inside(XElement owner) => Of(
        owner.Parts().FirstOrDefault(part => part.Name.LocalName is not ("ParameterField" or "Value" or "Decisions" or "Interval"))
        ?? throw PmmlException.Lacks(owner, "Apply / FieldRef / Constant"));

    public PmmlValue Of(XElement expression)
    {
        Draft.Spend(10);
        if (_depth >= MostDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw PmmlException.TooIntricate(expression);
        _depth++;
        try
        {
            var value = Translate(expression);
            return value is FinFormula formula && expression.Parent!.Name.LocalName == "Apply" ? Draft.Shared(formula) : value;
        }
        finally
        {
            _depth--;
        }
    }

    /// <summary>A call of a function that the file defines; null where it defines none of that name.</summary>
    public PmmlValue? Defined(XElement apply, IReadOnlyList<PmmlValue> arguments)
    {
        if (_functions[apply.Required("function")].FirstOrDefault() is not { } function)
            return null;
        var names = function.All("ParameterField").Select(parameter => parameter.Required("name")).Distinct().ToList();
        return names.Count == arguments.Count
            ? Typed(Within(names.Zip(arguments).ToDictionary(), function), function)
            : throw ImportWording.WrongArguments(apply);
    }

    /// <summary>Puts the attribute's value, if there is one, in place of a missing value.</summary>
    public PmmlValue OrElse(PmmlValue value, XElement at, string attribute) => at.Text(attribute) is not { } text
        ? value
        : Forks.Map(value, end => end switch
        {
            FixedValue { IsMissing: true } => FixedValue.Of(text, null),
            FinFormula { IsCondition: true } test => test.Otherwise(Forks.Condition(FixedValue.Of(text, null), at)).UnlessFailed(test),
            FinFormula number => number.Otherwise(Number(FixedValue.Of(text, null), at)).UnlessFailed(number),
            _ => end,
        });

    private PmmlValue Translate(XElement expression) => expression.Name.LocalName switch
    {
        "Constant" when expression.Flag("missing", false) => FixedValue.Missing,
        "Constant" when expression.Value.Length == 0 && expression.Text("dataType") != "string" => FixedValue.Missing,

        // The functions that SAS Enterprise Miner defines have this parameter's name where its value is meant.
        "Constant" when expression.Value == "FMTWIDTH" && _parameters.TryGetValue(expression.Value, out var width) => width,
        "Constant" => FixedValue.Of(expression.Value, expression.Text("dataType")),
        "FieldRef" => OrElse(Field(expression), expression, "mapMissingTo"),
        "Apply" => new PmmlCall(this, expression).Value(),
        "NormContinuous" => OrElse(PmmlMappings.Interpolated(this, expression), expression, "mapMissingTo"),
        "NormDiscrete" => PmmlMappings.Indicator(this, expression),
        "Discretize" => PmmlMappings.Binned(this, expression),
        "MapValues" => PmmlMappings.LookedUp(this, expression),
        var other => throw PmmlException.Unsupported(expression, other),
    };

    private PmmlValue Within(Dictionary<string, PmmlValue> parameters, XElement owner)
    {
        var outer = _parameters;
        _parameters = parameters;
        try
        {
            return Inside(owner);
        }
        finally
        {
            _parameters = outer;
        }
    }

    private PmmlValue Typed(PmmlValue value, XElement field)
    {
        var type = field.Text("dataType");
        if (type is not (null or "string" or "boolean" or "double" or "float" or "integer"))
            throw PmmlException.UnsupportedValue(field, "dataType");
        if (type == "float")
            Draft.Note(ImportWording.SinglePrecision);
        return type is null ? value : Forks.Map(value, end => end switch
        {
            FixedValue { Kind: FixedKind.Text or FixedKind.Number } known => FixedValue.Of(known.Text, type),
            FinFormula formula when type == "boolean" => Forks.Condition(formula, field),
            FinFormula { IsCondition: true } test when type != "string" => Number(test, field),

            // Engines differ in how they spell a number, and in whether they cut its fraction off.
            FinFormula { IsCondition: false, IsWhole: false } when type is "string" or "integer" =>
                throw PmmlException.Unsupported(field, $"{field.Name.LocalName} \"{field.Text("name")}\": double → {type}"),
            _ => end,
        });
    }

    /// <summary>A cast, or another name for a field, needs no line of its own. Text has none, as the language has no text.</summary>
    private PmmlValue Named(XElement field, PmmlValue value)
    {
        var isNumberTable = value is Fork && field.Text("optype") is null or "continuous"
            && field.Text("dataType") is not ("string" or "boolean");
        if (isNumberTable)
            value = Number(value, field);
        var isOutput = field.Name.LocalName == "OutputField";
        if (value is not FinFormula formula || (!isOutput && FinNames.Spelt(formula.Text, "x") == formula.Text))
            return value;
        var name = Draft.Names.Take(field.Required("name"));
        return Draft.Define("ratio", name, ImportDraft.Label(name, field.Text("displayName") ?? field.Text("name")), formula);
    }
}
