// Starts the page, and joins the toolbar to the workbench.
import { button, complain, find, notify, wordsOf } from "./dom.js";
import { lastDraft } from "./drafts.js";
import { Editor } from "./editor.js";
import { download, MODEL_ENDING, read } from "./files.js";
import { openExample, showGallery } from "./gallery.js";
import { isLink, openLink, showLink } from "./links.js";
import { BLANK, Workbench } from "./workbench.js";

const FIRST_EXAMPLE = "luttrell-mill-building";

async function openFiles(workbench: Workbench, chosen: File[]): Promise<void> {
  const { model, files, warning } = await read(chosen, workbench.model.text);
  if (!model) workbench.attach(files);
  else if (await workbench.open(model) && warning) notify(warning);
}

async function saveModel(workbench: Workbench): Promise<void> {
  await workbench.settled();
  const { name, text } = workbench.model;

  // A link may give any name, and must not have its text saved as a page or a program.
  download(MODEL_ENDING.test(name) ? name : `${name}.yaml`, text);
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
  button("#save-model").onclick = () => saveModel(workbench);
  for (const dialog of document.querySelectorAll("dialog")) button(".close", dialog).onclick = () => dialog.close();
  addEventListener("hashchange", () => isLink() && openLink(workbench).catch(complain));
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();

    // Leaving a field enters what is typed in it, as a click on the button would.
    const field = document.activeElement;
    if (field instanceof HTMLInputElement) {
      field.blur();
      field.focus();
    }
    button("#save-model").click();
  });
}

async function openFirst(workbench: Workbench): Promise<unknown> {
  const example = new URLSearchParams(location.search).get("example");
  if (isLink()) return openLink(workbench);
  if (example !== null) return openExample(workbench, example);
  const draft = await lastDraft();
  return draft ? workbench.open(draft.model, draft) : openExample(workbench, FIRST_EXAMPLE);
}

try {
  button("#notice button").onclick = () => notify("");
  const workbench = new Workbench(await Editor.load());
  joinToolbar(workbench);
  acceptDrops(workbench);
  await openFirst(workbench).catch(async (failure) => {
    // No other model may pass for the one that was asked for.
    await workbench.open(BLANK, location.search + location.hash);
    complain(failure);
  });
  document.body.inert = false;
} catch (failure) {
  notify(`The workbench could not start (${wordsOf(failure)}). Reload the page.`);
}
