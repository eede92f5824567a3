using Conformance.Engine.Acoustics;
using CsCheck;
using MathNet.Numerics.Distributions;

namespace Conformance.Engine.Tests.Acoustics;

internal sealed class NormalDistributionTests
{
    [TestCase(0.5, 0)]
    [TestCase(0.05, 1.644854)]
    [TestCase(0.001, 3.090232)]
    [TestCase(0.975, -1.959964)]
    public void ValueExceededBy_IsAsInTheUsualTables(double share, double expected) =>
        NormalDistribution.ValueExceededBy(share).ShouldBe(expected, 5e-7);

    [Test]
    public void ValueExceededBy_AgreesWithMathNet() =>
        Gen.OneOf(Gen.Double[0.001, 0.999], Gen.Double[-30, -1].Select(power => Math.Pow(10, power))).Each(
            2000, share => NormalDistribution.ValueExceededBy(share).ShouldBe(-Normal.InvCDF(0, 1, share), 1e-14));
}
