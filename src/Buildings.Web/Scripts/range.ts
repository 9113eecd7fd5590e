import { find, make } from "./dom.js";
import type { Field } from "./protocol.js";

const BAYS = "bays.count";

/** The number that a study varies, and its range. */
export class RangeChooser {
  private readonly path = find("#study [name=path]", HTMLSelectElement);
  private readonly from = find("#study [name=from]", HTMLInputElement);
  private readonly to = find("#study [name=to]", HTMLInputElement);
  private readonly step = find("#study [name=step]", HTMLInputElement);
  private numbers: Field[] = [];

  /** The number for which the range was last suggested. */
  private ranged?: Field;

  constructor() {
    this.path.onchange = () => this.suggest();
  }

  /** As `sweep --vary` takes them, in the number's own unit. Nothing if the model has no numbers. */
  get choice(): { path: string; values: string } | undefined {
    const field = this.field;
    return field && { path: field.path, values: `${this.from.value}..${this.to.value}:${this.step.value} ${field.unit}`.trim() };
  }

  private get field(): Field | undefined {
    return this.numbers.find(({ path }) => path === this.path.value);
  }

  /** Forgets the choice, for another model. */
  clear(): void {
    this.offer([]);
  }

  offer(numbers: Field[]): void {
    const chosen = numbers.find(({ path }) => path === this.path.value)
      ?? numbers.find(({ path }) => path.toLowerCase() === BAYS) ?? numbers[0];
    this.numbers = numbers;
    this.path.replaceChildren(...numbers.map((field) =>
      make("option", { value: field.path, selected: field === chosen }, `${field.label} (${field.value})`)));
    if (chosen?.path !== this.ranged?.path || chosen?.unit !== this.ranged?.unit) this.suggest();
  }

  private suggest(): void {
    const field = (this.ranged = this.field);
    const now = Number(field?.text ?? 0);
    const round = (value: number) => String(Number(value.toPrecision(3)));
    const [from, to, step] = /\.count$/i.test(field?.path ?? "") ? [2, Math.max(12, now), 1]
      : now === 0 ? [0, 1, 0.1]
      : [now / 2, now * 1.5, Math.abs(now) / 10];
    [this.from.value, this.to.value, this.step.value] = [round(from), round(to), round(step)];
    find("#study .unit", HTMLElement).textContent = field?.unit ?? "";
  }
}
