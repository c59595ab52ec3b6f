using System.Security.Cryptography;
using PlateLoadSim.Files;

namespace PlateLoadSim.Certification;

/// <summary>What was judged.</summary>
/// <param name="Name">The vendor's name for it, if one was given.</param>
/// <param name="ReachedBy">The command or the port.</param>
/// <param name="Files">The program, the files among its arguments, and any firmware image.</param>
internal sealed record Identity(string? Name, string ReachedBy, IReadOnlyList<HashedFile> Files);

internal sealed record HashedFile(string Path, string Sha256)
{
    /// <exception cref="InputException">The file cannot be read, or has no end.</exception>
    public static HashedFile Of(string path)
    {
        using var file = IsPlain(path) || !File.Exists(path)
            ? InputFile.Open(path)
            : throw new InputException(path, null, "this is empty, or no ordinary file. Name the firmware's image.");
        return new HashedFile(path, Convert.ToHexStringLower(SHA256.HashData(file)));
    }

    /// <summary>Devices and pipes, which could be read for ever, have no length.</summary>
    public static bool IsPlain(string path) =>
        File.Exists(path) && (new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > 0 };
}
