"""Builds the scratch copy: the real harness, the patched engine and the driver."""
import subprocess

from patches import HERE, ROOT, Refusal

COPIED = [
    "global.json", "Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props",
    "src/Conformance.Model", "src/Conformance.Engine", "src/Conformance.Harness", "src/Conformance.Exchange",
    "src/Conformance.Methods", "testcases", "schemas"]

PROJECT = """<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <InvariantGlobalization>true</InvariantGlobalization>
    <TieredPGO>false</TieredPGO>
  </PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="../Conformance.Engine/Conformance.Engine.csproj" />
    <ProjectReference Include="../Conformance.Methods/Conformance.Methods.csproj" />
  </ItemGroup>
</Project>
"""


def sources(folder, names):
    """The files by their place in the folder, without what a build leaves."""
    paths = [path for name in names for path in [folder / name, *(folder / name).rglob("*")] if path.is_file()]
    places = [path.relative_to(folder) for path in paths]
    return [place.as_posix() for place in places if not {"bin", "obj"} & set(place.parts)]


def build(patched, copy):
    """Returns the driver's assembly. Files that have not changed are left alone, so a second build is quick."""
    files = {name: (ROOT / name).read_bytes() for name in sources(ROOT, COPIED)}
    files.update({f"src/Conformance.Engine/{name}": text.encode() for name, text in patched.items()})
    files["src/Conformance.Engine/Switch.cs"] = (HERE / "scratch/Switch.cs").read_bytes()
    files["src/Conformance.Faults/Driver.cs"] = (HERE / "scratch/Driver.cs").read_bytes()
    files["src/Conformance.Faults/Conformance.Faults.csproj"] = PROJECT.encode()
    for stale in set(sources(copy, COPIED)) - set(files):
        (copy / stale).unlink()
    for name, content in files.items():
        path = copy / name
        if not path.is_file() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)

    project = copy / "src/Conformance.Faults"
    options = ["-v:q", "-nologo", "-tl:off", "-m:1", "-p:RunAnalyzers=false", "-p:TreatWarningsAsErrors=false"]
    done = subprocess.run(["dotnet", "build", str(project), *options], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        errors = sorted({line for line in done.stdout.splitlines() if "error" in line})
        raise Refusal("\n".join(["The patched engine does not build:", *errors, done.stderr]))
    return project / "bin/Debug/net10.0/Conformance.Faults.dll"
