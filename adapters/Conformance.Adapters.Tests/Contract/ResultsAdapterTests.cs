using System.Security.Cryptography;
using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Adapters.Tests.Contract;

internal sealed class ResultsAdapterTests : AdapterContract
{
    [TestCase("gap", Verdict.Missing)]
    [TestCase("absent", Verdict.Missing)]
    [TestCase("unsupported", Verdict.Unsupported)]
    public void Run_NoLevel_IsNeverZero(string fault, Verdict verdict) => ShouldCostOneCase(fault, verdict);

    [Test]
    public void Run_Product_IsTheFileWithItsHash()
    {
        Product product = Run(Sound).Product;

        (product.Name, product.Version).ShouldBe(("levels.csv", Product.NotStated));
        product.Settings["sha256"]
            .ShouldBe(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Bench.Folder["levels.csv"]))));
    }

    protected override string Spec(string[] faults) => "results:" + Bench.Folder.Write(
        "levels.csv",
        "case,quantity,total,63,125,250,500,1000,2000,4000,8000\n"
        + string.Join('\n', faults.Select((fault, index) => fault switch
        {
            "absent" => "",
            "unsupported" => $"{Bench.Id(index)},Lw,unsupported",
            _ => $"{Bench.Id(index)},Lw,,1,2,3,4,5,6,7,{fault switch { "nan" => "NaN", "gap" => "", _ => "8" }}",
        })));
}
