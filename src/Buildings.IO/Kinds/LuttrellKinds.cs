namespace Buildings.IO.Kinds;

internal static class LuttrellKinds
{
    public static Kind[] All => [new WoodKind(), new ShearTestKind(), new ScaleModelKind()];
}
