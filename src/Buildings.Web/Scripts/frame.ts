// Runs in a sandboxed frame: writes each report that the page sends, and keeps the reader's place and choices.
// It is no module, since a sandbox has no origin from which to load one.

interface ToFrame {
  html: string;
  /** It is of the same model as the last. */
  keepsView: boolean;
}

{
  const site = new URL(location.href).origin;

  /** A laptop's screen has no room for the title block. The saved report has it. */
  const COMPACT = "html { font-size: 90% } body { padding: 0.8rem 1.2rem 2rem } h1 { font-size: 1.3rem } "
    + ".title-block { display: none }";

  /** The option that the reader chose, by the label of its selector. */
  const chosen = new Map<string, string>();
  const unfolded = new Map<string, boolean>();

  const labelOf = (select: Element) => select.closest<HTMLElement>(".selector")?.dataset.label ?? "";
  const titleOf = (details: Element) => details.querySelector("summary")?.firstChild?.textContent ?? "";

  function remember({ target, type }: Event): void {
    if (target instanceof HTMLSelectElement && type === "change") {
      chosen.set(labelOf(target), target.selectedOptions[0]?.text ?? "");
    } else if (target instanceof HTMLDetailsElement) {
      unfolded.set(titleOf(target), target.open);
    }
  }

  /** A choice that this report lacks is kept for a later one. */
  function restore(): void {
    const selects = [...document.querySelectorAll("select")];
    for (const [label, text] of chosen) {
      const option = selects.filter((select) => labelOf(select) === label)
        .flatMap((select) => [...select.options]).find((each) => each.text === text);
      if (!option) continue;
      option.selected = true;
      option.parentElement?.dispatchEvent(new Event("change", { bubbles: true }));
    }
    for (const details of document.querySelectorAll("details")) details.open = unfolded.get(titleOf(details)) ?? details.open;
  }

  function receive({ data, source, origin, ports }: MessageEvent<ToFrame>): void {
    if (source !== parent || origin !== site) return;
    const top = data.keepsView ? scrollY : 0;
    if (!data.keepsView) {
      chosen.clear();
      unfolded.clear();
      Reflect.deleteProperty(window, "reportCamera");
    }

    // This drops every listener, the report's and ours.
    document.open();
    document.write(data.html);
    document.close();
    document.head.append(Object.assign(document.createElement("style"), { textContent: COMPACT }));
    addEventListener("message", receive);
    restore();
    scrollTo(0, top);
    addEventListener("change", remember);
    addEventListener("toggle", remember, true);

    // A dropped file would take the report's place.
    addEventListener("dragover", (event) => {
      event.preventDefault();
      parent.postMessage("dragging", site);
    });
    addEventListener("drop", (event) => event.preventDefault());
    ports[0]?.postMessage("drawn");
  }

  // Outside a sandbox, what is written here could reach the drafts.
  if (window.origin === "null") addEventListener("message", receive);
}
