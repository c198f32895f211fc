namespace FinDsl.Export.Rows;

/// <summary>The file libraries are asynchronous only, and a command has nothing else to do while it waits for them.</summary>
internal static class Synchronous
{
    public static void Wait(this ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    public static T Wait<T>(this ValueTask<T> task) => task.AsTask().GetAwaiter().GetResult();
}
