using System.Globalization;
using System.Text;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Tests.Tables;

public class PlainNumberTests
{
    [Theory]
    [InlineData('.')]
    [InlineData(',')]
    [InlineData('\0')]
    public void A_cell_read_with_vectors_is_what_it_is_alone_and_what_the_platform_reads(char mark)
    {
        var (random, read) = (new Random(mark), 0);
        string Some(int most) => new(random.GetItems("0123456789012345678901234567890123456789.,-/: ".AsSpan(), random.Next(most)));
        for (var trial = 0; trial < 200_000; trial++)
        {
            var (before, cell) = (Some(30), (trial % 3 == 0 ? "-" : "") + Some(19));
            var text = Encoding.UTF8.GetBytes(before + cell + Some(3));

            var isRead = PlainNumber.TryRead(text, before.Length, before.Length + cell.Length, (byte)mark, out var number);

            Assert.Equal(PlainNumber.TryRead(Encoding.UTF8.GetBytes(cell), (byte)mark, out _), isRead);
            if (isRead && cell.Length > 0)
                Assert.Equal(double.Parse(cell.Replace(',', '.'), CultureInfo.InvariantCulture), number);
            read += isRead ? 1 : 0;
        }
        Assert.InRange(read, 50_000, 180_000);
    }
}
