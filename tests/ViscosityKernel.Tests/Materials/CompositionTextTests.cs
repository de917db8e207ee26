using ViscosityKernel.Materials;
using ViscosityKernel.Materials.Compositions;

namespace ViscosityKernel.Tests;

public class CompositionTextTests
{
    [Theory]
    [InlineData("Al-7Si-0.3Mg", "Al-7Si-0.3Mg")]
    [InlineData("Al–7%Si – 0.3 Mg", "Al-7Si-0.3Mg")]
    [InlineData("AlSi7Mg0.3", "Al-7Si-0.3Mg")]
    [InlineData("AlSi7Mg0,3", "Al-7Si-0.3Mg")]
    [InlineData("alsi7mg0.3", "Al-7Si-0.3Mg")]
    [InlineData("Fe=bal,Cr=17,Ni=12", "Fe-17Cr-12Ni")]
    [InlineData("cr = 17; Ni = 12% Fe = Bal. Mo=0", "Fe-17Cr-12Ni")]
    [InlineData("Ti-6Al-4V", "Ti-6Al-4V")]
    [InlineData("Fe", "Fe")]
    [InlineData("Al=70,Cu=30", "Al-30Cu")]
    [InlineData("Al=0.7,Cu=0.3", "Al-30Cu")]
    [InlineData("Sn63Pb37", "Sn-37Pb")]
    [InlineData("63Sn-37Pb", "Sn-37Pb")]
    [InlineData("FeC0.2", "Fe-0.2C")]
    [InlineData("Fe=33.3,Co=33.3,Ni=33.3", "Fe-33.3333Ni-33.3333Co")]
    public void A_composition_is_read_as_people_type_it(string text, string expected) => Assert.Equal(expected, CompositionText.Parse(text, Basis.Mass).ToString());

    [Fact]
    public void The_basis_says_what_the_amounts_are()
    {
        Component copper = CompositionText.Parse("Al-30Cu", Basis.Mole).Components[1];
        Accuracy.AssertClose(0.3, copper.Moles, 1e-15, () => "by mole");
        Accuracy.AssertClose(0.3 * 63.546 / (0.3 * 63.546 + 0.7 * 26.9815), copper.Mass, 1e-5, () => "by mass");
    }

    [Theory]
    [InlineData("Al-7Xx", "unknown element 'Xx'")]
    [InlineData("AlXx7", "unknown element 'Xx'")]
    [InlineData("Al-7Si-1si", "Si is repeated")]
    [InlineData("Al=bal,Si=-7", "Si is negative: -7")]
    [InlineData("Al--7Si", "Si is negative: -7")]
    [InlineData("Al=70,Cu=29", "Al 70 + Cu 29 = 99")]
    [InlineData("Al=0.7,Cu=0.4", "= 1.1")]
    [InlineData("Al-70Si-30Mg", "nothing is left for the balance, Al")]
    [InlineData("Al=bal,Cu=bal", "not Al and Cu")]
    [InlineData("AlSi7Mg", "Mg has no amount")]
    [InlineData("Al=NaN", "not 'NaN'")]
    [InlineData("Al=bal,Mg=0,3", "'3' is not of the form")]
    [InlineData("Al-7", "cannot read '7'")]
    [InlineData("", "cannot read")]
    public void A_mistake_is_named(string text, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => CompositionText.Parse(text, Basis.Mass)).Message);
}
