using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Builders;

namespace Conformance.NUnit;

/// <summary>Makes a fixture's tests. NUnit's own sources are static, and so cannot ask the derived class.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CaseSourceAttribute : NUnitAttribute, ITestBuilder, IImplyFixture
{
    public IEnumerable<TestMethod> BuildFrom(IMethodInfo method, Test? suite)
    {
        var builder = new NUnitTestCaseBuilder();
        return FixtureRun.Of(method.TypeInfo.Type).Tests().Select(test => builder.BuildTestMethod(method, suite, test));
    }
}
