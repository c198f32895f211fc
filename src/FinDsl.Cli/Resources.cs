namespace FinDsl.Cli;

/// <summary>The files that are built into the tool.</summary>
internal static class Resources
{
    public static Stream? Find(string name) => typeof(Resources).Assembly.GetManifestResourceStream(name);

    public static string Text(string name)
    {
        using var reader = new StreamReader(Find(name)!);
        return reader.ReadToEnd();
    }

    public static byte[] Bytes(string name)
    {
        using var reader = new BinaryReader(Find(name)!);
        return reader.ReadBytes((int)reader.BaseStream.Length);
    }
}
