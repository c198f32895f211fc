using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace FinDsl.Cli.Terminals;

/// <summary>Standard output as a stream that fails once its reader has gone. The console's own drops the bytes and says nothing.</summary>
internal sealed class OutputPipe(Stream console) : Stream
{
    // What IOException.HResult is for EPIPE, ERROR_BROKEN_PIPE and ERROR_NO_DATA.
    private const int UnixBrokenPipe = 32;
    private const int WindowsBrokenPipe = unchecked((int)0x8007006D);
    private const int WindowsClosingPipe = unchecked((int)0x800700E8);

    private const int UnixOutput = 1;
    private const int WindowsOutput = -11;

    [Flags]
    private enum PollEvents : short
    {
        Writable = 4,
        Error = 8,
        HungUp = 16,
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <remarks>On Unix a <see cref="FileStream"/> would fail at a full pipe that another program has made non-blocking.</remarks>
    public static Stream Over(Stream console)
    {
        if (!OperatingSystem.IsWindows())
            return new OutputPipe(console);

        var handle = new SafeFileHandle(GetStdHandle(WindowsOutput), ownsHandle: false);
        if (handle.IsInvalid)
            return console;
        var file = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return file.CanSeek ? console : file;
    }

    public static bool IsClosed(IOException failure) => failure.HResult is UnixBrokenPipe or WindowsBrokenPipe or WindowsClosingPipe;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var request = new PollRequest { Descriptor = UnixOutput, Asked = PollEvents.Writable };
        if (Poll(ref request, count: 1, milliseconds: 0) > 0 && (request.Found & (PollEvents.Error | PollEvents.HungUp)) != 0)
            throw new IOException("The reader of standard output has gone.", UnixBrokenPipe);
        console.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public PollEvents Asked;
        public PollEvents Found;
    }
}
