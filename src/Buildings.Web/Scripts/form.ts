import { find, make } from "./dom.js";
import type { Editor } from "./editor.js";
import { ask } from "./engine.js";
import type { Field } from "./protocol.js";

interface Row { field: Field; input: HTMLInputElement; unit: HTMLElement; label: HTMLElement }

/** A building's main values. The text is the only record of them: the form shows it, and edits it. */
export class Form {
  private readonly root = find("#form", HTMLElement);
  private readonly fields = find("#form fieldset", HTMLFieldSetElement);
  private readonly message = find("#form p", HTMLElement);
  private rows: Row[] = [];
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly editor: Editor) {}

  /** Waits until every entry has reached the text, or has been refused. */
  settled(): Promise<unknown> {
    return this.last;
  }

  /** Takes away the last refusal, once the text has moved on. */
  forget(): void {
    this.message.textContent = "";
  }

  /** @param fields Nothing while the text is not well formed. */
  show(fields: Field[] | undefined): void {
    this.fields.disabled = !fields;
    if (!fields) return;
    this.root.hidden = fields.length === 0;
    const layout = (all: Field[]) => JSON.stringify(all.map(({ path, label }) => [path, label]));
    if (layout(fields) !== layout(this.rows.map((row) => row.field))) {
      this.rows = fields.map((field) => this.row(field));
      this.fields.replaceChildren(...this.rows.map((row) => row.label));
    }
    this.rows.forEach((row, index) => this.fill(row, fields[index] ?? row.field));
  }

  private row(field: Field): Row {
    const input = make("input", { name: field.path, value: field.text, autocomplete: "off", spellcheck: false });
    const unit = make("span", { className: "unit" });
    const label = make("label", { title: field.path }, make("span", {}, field.label), make("span", {}, input, unit));
    const row: Row = { field, input, unit, label };
    input.oninput = () => this.markPending(row);
    input.onchange = () => {
      const typed = input.value;
      this.last = this.last.then(() => this.enter(row, typed)).catch((failure) => this.refuse(row, String(failure)));
    };
    return row;
  }

  private fill(row: Row, field: Field): void {
    // What the user is in the middle of typing stays.
    if (field.value !== row.field.value || document.activeElement !== row.input) row.input.value = field.text;
    row.field = field;
    row.unit.textContent = field.shownUnit;
    this.markPending(row);
  }

  /** What is typed but not yet entered is no part of the result beside it. */
  private markPending({ input, field }: Row): void {
    input.classList.toggle("pending", input.value !== field.text);
  }

  private async enter(row: Row, typed: string): Promise<void> {
    const text = this.editor.text;
    const changed = await ask("change", { text, path: row.field.path, was: row.field.value, typed });
    if (this.editor.text !== text) return this.refuse(row, "The text changed meanwhile. Enter the value again.");
    if (changed.refusal !== null) return this.refuse(row, changed.refusal);
    this.editor.replace(changed, changed.text);

    // At once, so that a second entry in this field starts from the first.
    const entered = this.editor.text;
    const values = await ask("values", entered);
    if (this.editor.text !== entered) return;
    this.show(values?.form);
    if (row.input.value === typed) row.input.value = row.field.text;
    this.markPending(row);
  }

  private refuse(row: Row, why: string): void {
    row.input.value = row.field.text;
    this.markPending(row);
    this.message.textContent = `Not changed. ${why}`;
  }
}
