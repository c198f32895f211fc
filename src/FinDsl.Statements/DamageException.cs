namespace FinDsl.Statements;

/// <summary>A file breaks its format's rules. Whoever knows the format turns this into an <see cref="UnreadableException"/>.</summary>
internal sealed class DamageException(LocalText fault) : Exception(fault.English)
{
    public LocalText Fault => fault;
}
