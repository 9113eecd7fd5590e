// A model in the fragment of a link, which a browser sends to no server.
import { find, notify } from "./dom.js";
import { ask } from "./engine.js";
import type { Workbench } from "./workbench.js";

const PREFIX = "#model=";

export async function showLink(workbench: Workbench): Promise<void> {
  await workbench.settled();
  const packed = await ask("pack", workbench.model);
  if (packed === null) {
    return notify("This model, with its files, is too long for a link of 8,000 characters. Save it, and send the file.");
  }

  const input = find("#link input", HTMLInputElement);
  input.value = location.origin + location.pathname + PREFIX + packed;
  find("#link", HTMLDialogElement).showModal();
  input.select();
}

export const isLink = () => location.hash.startsWith(PREFIX);

export async function openLink(workbench: Workbench): Promise<void> {
  const fragment = location.hash;
  const model = await ask("unpack", fragment.slice(PREFIX.length));
  if (!model) throw new Error("This link is damaged or cut short, so its model was not opened. Ask for the file.");
  await workbench.open(model, fragment);
}
