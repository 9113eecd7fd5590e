using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;

namespace Buildings.IO.Reports;

/// <summary>The Liquid templates, style sheet and scripts in Reports/Assets.</summary>
internal static class Templates
{
    private static readonly FluidParser Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = new();
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static readonly TemplateOptions Options = new()
    {
        CultureInfo = CultureInfo.InvariantCulture,
        MemberAccessStrategy = new UnsafeMemberAccessStrategy(),
        ValueConverters = { value => value is Markup markup ? new StringValue(markup.Html, encode: false) : null },
    };

    public static Markup Render(string template, object model) => new(
        Parsed.GetOrAdd(template, name => Parser.Parse(Asset($"{name}.liquid").Html))
            .Render(new TemplateContext(model, Options), Encoder));

    public static Markup Asset(string file)
    {
        using var reader = new StreamReader(
            typeof(Templates).Assembly.GetManifestResourceStream($"Reports/{file}") ?? throw new FileNotFoundException(file));
        return new(reader.ReadToEnd());
    }
}
