using Conformance;
using Conformance.NUnit;

namespace Acme.Tests;

/// <summary>One test a case. The record, the report and Allure's results go to reports/RoadSourceTests/.</summary>
public class RoadSourceTests : ConformanceTests
{
    protected override ConformanceRun Run => new(() => new AcmeAdapter()) { Cases = ["cnossos-source-2021/road/slope-light"] };
}
