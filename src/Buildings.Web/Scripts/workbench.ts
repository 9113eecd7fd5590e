import { find, make, notify } from "./dom.js";
import { type Draft, Keeper } from "./drafts.js";
import type { Editor } from "./editor.js";
import { ask } from "./engine.js";
import { Form } from "./form.js";
import type { Fault, Model, NamedFile } from "./protocol.js";
import { Results, type Source } from "./results.js";

export const BLANK: Model = { name: "model.yaml", text: "", files: [] };

/** The model that is open. Every change to it passes through here, and so reaches the results and the draft. */
export class Workbench implements Source {
  model: Model = BLANK;
  private readonly form: Form;
  private readonly results = new Results(this);
  private keeper = new Keeper();
  private reading?: Promise<void>;

  constructor(private readonly editor: Editor) {
    this.form = new Form(editor);
    editor.onEdit(() => this.change({ ...this.model, text: editor.text }));
    addEventListener("beforeunload", (event) => this.keeper.isSafe || event.preventDefault());
  }

  get draftId(): string | undefined {
    return this.keeper.id;
  }

  /**
   * Opens a model. The one before stays among the drafts.
   * @param from Its draft; or the address that opens it again until it is edited; or nothing, to make it a draft at once.
   * @returns False if the user would rather keep the one before, which could not be stored.
   */
  async open(model: Model, from?: Draft | string): Promise<boolean> {
    await this.stored();
    if (!this.keeper.isSafe && !confirm(`The browser could not keep ${this.model.name}. Leave it, and lose its changes?`)) {
      return false;
    }

    this.keeper = new Keeper(typeof from === "object" ? from : undefined);
    this.editor.open(model.text);
    this.model = { ...model, text: this.editor.text };
    history.replaceState(this.keeper.id, "", location.pathname + (typeof from === "string" ? from : ""));
    notify("");
    this.form.show([]);
    this.results.restart();
    this.show();
    if (!from) await this.keep();
    return true;
  }

  /** Adds files that the model may name, in place of any with the same names. */
  attach(files: NamedFile[]): void {
    const others = this.model.files.filter((old) => !files.some(({ name }) => name === old.name));
    this.change({ ...this.model, files: [...others, ...files] });
  }

  async settled(): Promise<void> {
    await this.form.settled();
    await this.reading;
  }

  /** Waits until the draft has been written, or that has failed. */
  async stored(): Promise<void> {
    await this.settled();
    await this.keeper.settled();
  }

  mark(faults: Fault[]): void {
    this.editor.mark(faults);
  }

  private change(model: Model): void {
    this.model = model;
    this.results.expire();
    this.show();
    void this.keep();
  }

  private show(): void {
    const { name, files } = this.model;
    const remove = (file: NamedFile) => this.change({ ...this.model, files: files.filter((other) => other !== file) });
    document.title = `${name} · Buildings`;
    find("#name", HTMLElement).textContent = name;
    find("#files", HTMLElement).replaceChildren(...files.map((file) => make(
      "li",
      { title: "A copy, as it was when it was opened. If you change the file, open it again." },
      `copy of ${file.name}`,
      make("button", { ariaLabel: `Remove ${file.name}`, onclick: () => remove(file) }, "×"))));
    this.form.forget();
    this.reading ??= this.readValues().finally(() => (this.reading = undefined));
  }

  /** Asks again until the answer is for the newest model. */
  private async readValues(): Promise<void> {
    const model = this.model;
    const values = await ask("values", model.text).catch(() => null);
    if (model !== this.model) return this.readValues();
    this.form.show(values?.form);
    if (values) this.results.offer(values.numbers);
  }

  private async keep(): Promise<void> {
    const keeper = this.keeper;
    try {
      if (await keeper.keep(this.model)) notify("Another tab changed this draft too. Both are kept: see Examples and drafts.");
      if (keeper === this.keeper && keeper.id !== history.state) history.replaceState(keeper.id, "", location.pathname);
    } catch {
      notify("The browser cannot keep this draft, so a reload would lose it. Save the model to a file.");
    }
  }
}
