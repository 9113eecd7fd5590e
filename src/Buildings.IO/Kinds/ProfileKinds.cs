namespace Buildings.IO.Kinds;

internal static class ProfileKinds
{
    public static Kind[] All => [new ProfileKind()];
}
