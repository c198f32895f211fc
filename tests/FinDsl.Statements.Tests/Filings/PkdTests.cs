namespace FinDsl.Statements.Tests.Filings;

public class PkdTests
{
    [Theory]
    [InlineData("0111Z", "agriculture")]
    [InlineData("05.10.Z", "production")]
    [InlineData("43", "construction")]
    [InlineData("46.9", "trade")]
    [InlineData("469", "trade")]
    [InlineData("11.1", "production")]
    [InlineData("52.29.C", "forwarding")]
    [InlineData("5221Z", "services")]
    [InlineData("6419Z", "finance")]
    [InlineData("Changed", null)]
    [InlineData("", null)]
    [InlineData("Z", null)]
    [InlineData("0000Z", null)]
    [InlineData("0469", null)]
    [InlineData("46901", null)]
    public void A_PKD_code_gives_a_sector(string code, string? sector) => Assert.Equal(sector, Pkd.SectorOf(code));

    [Theory]
    [InlineData("1.11", "agriculture")]
    [InlineData("1,11", "agriculture")]
    [InlineData("1.11.Z", "agriculture")]
    [InlineData("111", "agriculture")]
    [InlineData("111Z", "agriculture")]
    [InlineData("322 Z", "agriculture")]
    [InlineData("1", "agriculture")]
    [InlineData("510", "production")]
    [InlineData("812Z", "production")]
    public void A_code_may_have_lost_its_zero(string code, string sector) => Assert.Equal(sector, Pkd.SectorOf(code));

    [Theory]
    [InlineData("52.29.C", "52.25.Z", "forwarding")]
    [InlineData("52.29.C", "5226Z", "forwarding")]
    [InlineData("52.29.C", "52.31", "forwarding")]
    [InlineData("45.11.Z", "47.81.Z", "trade")]
    [InlineData("45.20.Z", "95.31.A", "trade")]
    [InlineData("45.40.Z", "9532Z", "trade")]
    [InlineData("45.2", "95.3", "trade")]
    [InlineData("41.10.Z", "68.12.A", "construction")]
    [InlineData("68.10.Z", "68.11.Z", "services")]
    [InlineData("95.11.Z", "95.10.Z", "services")]
    [InlineData("79.90.C", "52.32.Z", "services")]
    public void A_company_keeps_its_sector_under_PKD_2025(string of2007, string of2025, string sector) =>
        Assert.Equal((sector, sector), (Pkd.SectorOf(of2007), Pkd.SectorOf(of2025)));

    [Theory]
    [InlineData("111Z", "A")]
    [InlineData("09.10.Z", "B")]
    [InlineData("10.11.Z", "C")]
    [InlineData("33.20.Z", "C")]
    [InlineData("35.11.Z", "D")]
    [InlineData("39", "E")]
    [InlineData("53.20.Z", "H")]
    [InlineData("62.01.Z", "J")]
    [InlineData("68.20.Z", "L")]
    [InlineData("75.00.Z", "M")]
    [InlineData("96.02.Z", "S")]
    [InlineData("68.12.A", "F")]
    [InlineData("95.31.A", "G")]
    [InlineData("34", null)]
    public void A_code_of_either_edition_gives_its_section_of_2007(string code, string? section) =>
        Assert.Equal(section, Pkd.SectionOf(code));
}
