// Starts the page, and joins the toolbar to the workbench.
import { button, find, notify } from "./dom.js";
import { lastDraft } from "./drafts.js";
import { Editor } from "./editor.js";
import { download, read } from "./files.js";
import { openExample, showGallery } from "./gallery.js";
import { openLink, showLink } from "./links.js";
import { Workbench } from "./workbench.js";

const FIRST_EXAMPLE = "luttrell-mill-building";

const complain = (failure: unknown) => notify(failure instanceof Error ? failure.message : String(failure));

async function openFiles(workbench: Workbench, chosen: File[]): Promise<void> {
  const { model, files, warning } = await read(chosen, workbench.model.text);
  if (!model) workbench.attach(files);
  else if (await workbench.open(model) && warning) notify(warning);
}

function acceptDrops(workbench: Workbench): void {
  // It covers the editor and the frames, which would take a drop for themselves.
  const cover = find("#drop", HTMLElement);
  addEventListener("dragenter", ({ dataTransfer }) => (cover.hidden &&= !dataTransfer?.types.includes("Files")), true);
  addEventListener("message", ({ data }) => (cover.hidden &&= data !== "dragging"));
  cover.ondragleave = cover.onpointermove = () => (cover.hidden = true);
  cover.ondragover = (event) => event.preventDefault();
  cover.ondrop = (event) => {
    event.preventDefault();
    cover.hidden = true;
    if (event.dataTransfer?.files.length) openFiles(workbench, [...event.dataTransfer.files]).catch(complain);
  };
}

function joinToolbar(workbench: Workbench): void {
  const chooser = find("#chooser", HTMLInputElement);
  chooser.onchange = () => openFiles(workbench, [...chooser.files ?? []]).catch(complain).finally(() => (chooser.value = ""));
  button("#open").onclick = () => chooser.click();
  button("#show-gallery").onclick = () => showGallery(workbench).catch(complain);
  button("#show-link").onclick = () => showLink(workbench).catch(complain);
  button("#save-model").onclick = () => workbench.settled().then(() => download(workbench.model.name, workbench.model.text));
  for (const close of document.querySelectorAll<HTMLElement>("dialog .close")) close.onclick = () => close.closest("dialog")?.close();
  addEventListener("hashchange", () => openLink(workbench).catch(complain));
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    button("#save-model").click();
  });
}

/** Where the address asks for a model that cannot be had, no other stands in for it. */
async function openFirst(workbench: Workbench): Promise<void> {
  const example = new URLSearchParams(location.search).get("example");
  const isOpened = await openLink(workbench) ?? (example === null ? undefined : await openExample(workbench, example));
  if (isOpened !== undefined) return;
  const draft = await lastDraft();
  await (draft ? workbench.open(draft.model, draft) : openExample(workbench, FIRST_EXAMPLE));
}

try {
  button("#notice button").onclick = () => notify("");
  const workbench = new Workbench(await Editor.load());
  joinToolbar(workbench);
  acceptDrops(workbench);
  await openFirst(workbench);
  document.body.inert = false;
} catch (failure) {
  notify(`The workbench could not start (${failure instanceof Error ? failure.message : failure}). Reload the page.`);
}
