import { complain, find, make } from "./dom.js";
import { allDrafts, deleteDraft, type Draft } from "./drafts.js";
import { ask } from "./engine.js";
import type { Exhibit } from "./protocol.js";
import type { Workbench } from "./workbench.js";

export async function openExample(workbench: Workbench, name: string): Promise<void> {
  const model = await ask("example", name);
  if (!model) throw new Error(`There is no example '${name}'. See Examples and drafts.`);
  await workbench.open(model, `?example=${encodeURIComponent(name)}`);
}

/** Shows the drafts, the templates and the examples to choose from. */
export async function showGallery(workbench: Workbench): Promise<void> {
  const dialog = find("#gallery", HTMLDialogElement);
  const card = (title: string, note: string, about: string, open: () => Promise<unknown>) => make("button", {
    className: "card",
    onclick() {
      dialog.close();
      open().catch(complain);
    },
  }, make("b", {}, title), make("small", {}, note), make("span", {}, about));

  const exhibit = ({ name, title, kind, about }: Exhibit) =>
    make("li", {}, card(title, `${name} · ${kind}`, about, () => openExample(workbench, name)));

  function draft(each: Draft): HTMLElement {
    const { name, text } = each.model;
    const isOpen = each.id === workbench.draftId;
    const time = new Date(each.time).toLocaleString();
    const title = /^title: *(.*)/im.exec(text)?.[1] ?? "";
    const open = async () => isOpen || workbench.open(each.model, each);
    const item = make("li", {}, card(name, isOpen ? `${time} · open` : time, title, open));
    async function remove() {
      if (!confirm(`Delete the draft of ${name} from ${time}?`)) return;
      await deleteDraft(each.id);
      item.remove();
    }
    const cross = make("button", { className: "delete", ariaLabel: `Delete the draft of ${name}`, onclick: remove }, "×");
    if (!isOpen) item.append(cross);
    return item;
  }

  await workbench.stored();
  const [drafts, exhibits] = await Promise.all([allDrafts(), ask("gallery", null)]);
  find("#drafts", HTMLElement).replaceChildren(...drafts.map(draft));
  find("#templates", HTMLElement).replaceChildren(...exhibits.filter((each) => each.isTemplate).map(exhibit));
  find("#examples", HTMLElement).replaceChildren(...exhibits.filter((each) => !each.isTemplate).map(exhibit));
  dialog.showModal();
}
