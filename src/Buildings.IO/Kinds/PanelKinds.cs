namespace Buildings.IO.Kinds;

internal static class PanelKinds
{
    public static Kind[] All => [];
}
