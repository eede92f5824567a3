using System.Reflection;
using System.Runtime.Loader;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Plugins;

/// <summary>
/// Loads a vendor's assembly with its own dependencies. Only the framework and Conformance.Model are shared with its host.
/// </summary>
internal sealed class PluginLoader(string path) : AssemblyLoadContext($"plug-in {Path.GetFileName(path)}")
{
    private static readonly Assembly Contract = typeof(IAdapter).Assembly;

    private readonly AssemblyDependencyResolver dependencies = new(path);

    /// <summary>The adapter's class in <c>DLL</c> or <c>DLL#Class</c>.</summary>
    /// <exception cref="AdapterStartException">The file cannot be loaded, or does not hold exactly one such class.</exception>
    public static Type Load(string target)
    {
        (string file, string? name) = Split(target);
        try
        {
            string full = File.Exists(file) ? Path.GetFullPath(file) : throw Refusal(file, "no such file.");
            return Choose(file, name, new PluginLoader(full).LoadFromAssemblyPath(full));
        }
        catch (BadImageFormatException cause)
        {
            throw Refusal(file, "not a .NET assembly for this machine. Wrap a native library in a process: adapter.", cause);
        }
        catch (Exception cause) when (cause is IOException or InvalidOperationException or UnauthorizedAccessException)
        {
            throw Refusal(file, cause.Message, cause);
        }
    }

    public static (string File, string? Class) Split(string target) =>
        !File.Exists(target) && target.LastIndexOf('#') is >= 0 and var mark
            ? (target[..mark], target[(mark + 1)..])
            : (target, null);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        // A copy of the contract beside the plug-in would make its IAdapter another type than ours.
        if (assemblyName.Name == Contract.GetName().Name)
        {
            return Contract;
        }

        // These use the contract's internals, which differ between releases, so those of another release give way to ours.
        if (assemblyName.Name is "Conformance" or "Conformance.Engine" && assemblyName.Version != Contract.GetName().Version)
        {
            return null;
        }

        string found = dependencies.ResolveAssemblyToPath(assemblyName)
            ?? Path.Join(Path.GetDirectoryName(path), $"{assemblyName.Name}.dll");
        return File.Exists(found) ? LoadFromAssemblyPath(found) : null;
    }

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        dependencies.ResolveUnmanagedDllToPath(unmanagedDllName) is { } found ? LoadUnmanagedDllFromPath(found) : 0;

    private static Type Choose(string file, string? name, Assembly assembly)
    {
        (Type?[] types, string? trouble) = TypesOf(assembly);
        Type[] adapters = [.. types.OfType<Type>().Where(IsAdapter)];
        Type[] chosen = name is null
            ? Array.FindAll(adapters, type => type.IsVisible || !adapters.Any(other => other.IsVisible))
            : Array.FindAll(adapters, type => type.Name == name || type.FullName == name);
        return chosen switch
        {
            [var only] => only.GetConstructor([]) is not null
                ? only
                : throw Refusal(file, $"{only.FullName} needs a public constructor without parameters."),
            [] when adapters.Length == 0 =>
                throw Refusal(file, trouble ?? "no class in it implements Conformance.Model.IAdapter."),
            _ => throw Refusal(file, $"choose its adapter with plugin:{Path.GetFileName(file)}#Class, from "
                + $"{string.Join(", ", adapters.Select(type => type.FullName))}."
                + (name is null ? "" : Spelling.DidYouMean(name, adapters.Select(type => type.Name)))),
        };
    }

    private static (Type?[] Types, string? Trouble) TypesOf(Assembly assembly)
    {
        try
        {
            return (assembly.GetTypes(), null);
        }
        catch (ReflectionTypeLoadException partly)
        {
            string? cause = partly.LoaderExceptions[0]?.Message.Trim();
            return (partly.Types, $"{cause} Keep its dependencies beside it, as 'dotnet publish' does.");
        }
    }

    private static AdapterStartException Refusal(string file, string cause, Exception? inner = null) =>
        new($"The adapter could not start: {file}: {cause}", inner);

    private static bool IsAdapter(Type type) =>
        type is { IsClass: true, IsAbstract: false, ContainsGenericParameters: false } && type.IsAssignableTo(typeof(IAdapter));
}
