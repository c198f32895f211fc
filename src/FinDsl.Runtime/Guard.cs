using System.Runtime.CompilerServices;

namespace FinDsl;

/// <summary>What netstandard2.0 lacks of <see cref="ArgumentNullException"/>.</summary>
internal static class Guard
{
    public static T NotNull<T>(T? argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        where T : class => argument ?? throw new ArgumentNullException(name);
}
