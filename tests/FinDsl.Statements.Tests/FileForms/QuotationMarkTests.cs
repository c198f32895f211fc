using FinDsl.Statements.Tests.Tables;

namespace FinDsl.Statements.Tests.FileForms;

public class QuotationMarkTests : TableTest
{
    [Theory]
    [InlineData('\t', "\"Społem\" PSS, Łódź")]
    [InlineData('\t', "\"Kowalski, Nowak\" s.c.")]
    [InlineData(';', "\"Alfa\" i \"Beta\"")]
    [InlineData(',', "\"Alfa\"-Bis")]
    public void A_name_may_begin_with_a_quotation(char separator, string name)
    {
        var outcome = Read($"company|cash\n{name}|5\n\"B\"|6\n".Replace('|', separator));

        Assert.Equal([name, "B"], outcome.Column("company"));
        Assert.Equal(["5", "6"], outcome.Column("cash"));
    }

    [Theory]
    [InlineData("A;\"1\"2;3")]
    [InlineData("\"A;1;\"3")]
    public void Stray_marks_never_make_a_number(string row)
    {
        var outcome = Read($"company;cash;equity\n{row}\nB;5;6\n");

        Assert.Equal(["B"], outcome.Column("company"));
        Assert.Equal(Taken.Part, outcome.Taken);
    }
}
