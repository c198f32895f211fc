using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Tests.FileForms;

public class DamageTests
{
    [Fact]
    public void Running_out_of_memory_is_no_damage_to_a_file() => Assert.StartsWith(
        "There is not enough memory to read this Excel file.",
        Assert.Throws<UnreadableException>(() => Damage.Guard<int>("Excel", () => throw new InsufficientMemoryException())).Message);
}
