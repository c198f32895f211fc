using System.ComponentModel;

namespace FinDsl.CodeGeneration;

/// <summary>A generated model's <c>Result</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITypedResult
{
    /// <summary>The result in the form that all models share.</summary>
    Verdict Verdict { get; }
}
