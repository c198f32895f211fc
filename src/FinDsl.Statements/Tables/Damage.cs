namespace FinDsl.Statements.Tables;

/// <summary>The libraries that read binary files throw exceptions of any kind at a damaged one.</summary>
internal static class Damage
{
    public static T Guard<T>(string form, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (OutOfMemory.Caused(failure))
        {
            throw new UnreadableException(OutOfMemory.InFile(form));
        }
        catch (Exception failure) when (failure is not UnreadableException)
        {
            throw new UnreadableException(Problems.Damaged(form, failure));
        }
    }

    public static IEnumerable<T> Guard<T>(string form, IEnumerable<T> all)
    {
        using var each = all.GetEnumerator();
        Func<bool> next = each.MoveNext;
        while (Guard(form, next))
            yield return each.Current;
    }
}
