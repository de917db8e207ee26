using System.Text;
using ViscosityKernel.Cli.DataFiles;
using ViscosityKernel.Cli.Naming;

namespace ViscosityKernel.Tests.DataFiles;

public class FieldFileTests
{
    [Theory]
    [InlineData("T\n900.5\n1000\n", "")]
    [InlineData("Temperatur [K]\r\n900,5\r\n\r\n1000\r\n", "")]
    [InlineData("Run 4\nGap;1\ncell;Temperature\n;°C\na;627,35\nb;726,85\n", "")]
    [InlineData("\"Points:0\",\"T\",\"U:0\"\n0,900.5,1\n1,1000,1\n", "")]
    [InlineData("x,theta\n0,627.35\n1,726.85\n", "--column temperature=theta --unit C")]
    [InlineData("0\t900.5\n1\t1000\n", "--column temperature=2")]
    public void Every_layout_gives_the_same_temperatures(string text, string flags)
    {
        using var file = new SavedFile(text);
        using FieldFile field = file.OpenField(flags);
        foreach (double kelvin in new[] { 900.5, 1000 })
        {
            Assert.True(field.MoveNext());
            Accuracy.AssertClose(kelvin, field[field.Columns[0]], 1e-15, () => field.Summary);
        }

        Assert.False(field.MoveNext());
        Assert.Equal(QuantityForm.Temperature, Assert.Single(field.Columns).Form);
    }

    [Theory]
    [InlineData("T,pressure\n900,2.5\n", "", 2.5)]
    [InlineData("T,p [Pa]\n900,-2.5\n", "", -2.5)]
    [InlineData("T,p (kPa)\n900,2.5\n", "", 2.5e3)]
    [InlineData("T,P / MPa\n900,2.5\n", "", 2.5e6)]
    [InlineData("T,p_bar\n900,2.5\n", "", 2.5e5)]
    [InlineData("T,p [mbar]\n900,2.5\n", "", 250)]
    [InlineData("T,Pressure in psi\n900,1\n", "", 6894.757293168361)]
    [InlineData("T;Druck [N/mm²]\n900;2,5\n", "", 2.5e6)]
    [InlineData("Shot 4\nT;p\n°C;bar\n600;2,5\n", "", 2.5e5)]
    [InlineData("Shot 4\np\nMPa\n2.5\n", "", 2.5e6)]
    [InlineData("pressure [bar]\n2,5\n3,5\n", "", 2.5e5)]
    [InlineData("T,p\n900,2.5\n", "--unit bar", 2.5e5)]
    [InlineData("T,p [MPA]\n900,2.5\n", "--unit pressure=MPa", 2.5e6)]
    [InlineData("T,cavity [bar]\n900,2.5\n", "--column pressure=cavity", 2.5e5)]
    [InlineData("x,y,z\nK,P,bar\n900,1,2.5\n", "--column pressure=3", 2.5e5)]
    public void A_pressure_is_read_with_its_unit(string text, string flags, double pascals)
    {
        using var file = new SavedFile(text);
        using FieldFile field = file.OpenField(flags);
        Assert.True(field.MoveNext());
        Column pressure = field.Columns.Single(column => column.Form == QuantityForm.Pressure);
        Accuracy.AssertClose(pascals, field[pressure], 1e-15, () => field.Summary);
    }

    [Theory]
    [InlineData("T,p [mpa]\n900,1\n", "", "milli or mega")]
    [InlineData("T,p [barg]\n900,1\n", "", "no known unit of pressure")]
    [InlineData("T,p [m^2/s^2]\n900,1\n", "", "no known unit of pressure")]
    [InlineData("T,p [10^5 Pa]\n900,1\n", "", "no known unit of pressure")]
    [InlineData("T,p\nK,Torr\n900,1\n", "", "no known unit of pressure")]
    [InlineData("T,p\n,Torr\n900,1\n", "", "no known unit of pressure")]
    [InlineData("T,p / 100 kPa\n900,1\n", "--column pressure=2", "has no unit")]
    [InlineData("T,p_Torr\n900,1\n", "--column pressure=2", "has no unit")]
    [InlineData("T,p,pressure\n900,1,2\n", "", "the pressure could be")]
    public void A_pressure_in_doubt_is_refused(string text, string flags, string cause)
    {
        using var file = new SavedFile(text);
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => file.OpenField(flags)).Message);
    }

    [Fact]
    public void Measurements_say_that_their_pressure_is_not_read()
    {
        using var file = new SavedFile("T [K],p [bar],viscosity [P]\n900,1,20\n900,500,30\n");
        file.AssertReads([new(900, null, 2), new(900, null, 3)]);
        Assert.Contains("column 2 'p [bar]' is not read", file.Messages);
    }

    [Fact]
    public void A_row_without_numbers_keeps_its_place()
    {
        using var file = new SavedFile("T,fs [%]\nnan,nan\n900,\n900,50\n");
        using FieldFile field = file.OpenField();
        List<double> fractions = [];
        while (field.MoveNext())
        {
            fractions.Add(field[field.Columns[1]]);
        }

        Assert.Equal([double.NaN, double.NaN, 0.5], fractions);
        Assert.Contains("in K (the file gives no unit", field.Summary);
    }

    [Fact]
    public void Decimal_commas_between_commas_are_refused()
    {
        using var file = new SavedFile("T,rate\n900,5,1\n");
        using FieldFile field = file.OpenField();
        Assert.Contains("line 2: there are 3 cells under 2 names", Assert.Throws<ArgumentException>(() => field.MoveNext()).Message);
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    public void A_long_file_is_read_without_memory_for_each_row(int codePage)
    {
        const int Rows = 100_000;
        string text = "T;note\n" + string.Concat(Enumerable.Range(0, Rows).Select(row => $"{row},5;η°\n"));
        using var file = new SavedFile(Encoding.GetEncoding(codePage).GetBytes(text));
        using FieldFile field = file.OpenField();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int right = 0;
        while (field.MoveNext())
        {
            right += field[field.Columns[0]] == right + 0.5 && field.Cell(1) is "η°" ? 1 : 0;
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Rows);
        Assert.Equal(Rows, right);
    }
}
