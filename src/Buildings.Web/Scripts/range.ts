import { find, make } from "./dom.js";
import type { Field } from "./protocol.js";

const BAYS = "bays.count";
const NUMBER = String.raw`[\-+]?(\d+\.?\d*|\.\d+)([eE][\-+]?\d+)?`;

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
    // A field of type "number" would drop a comma, and make 15 of 1,5.
    for (const input of [this.from, this.to, this.step]) {
      Object.assign(input, { pattern: NUMBER, title: "A number, with a point for decimals." });
    }
    this.path.onchange = () => this.suggest();
  }

  /** As `sweep --vary` takes them, in the number's own unit. Nothing if the number or its range is faulty. */
  get choice(): { path: string; values: string } | undefined {
    const field = [this.from, this.to, this.step].every((input) => input.checkValidity()) ? this.field : undefined;
    return field && { path: field.path, values: `${this.from.value}..${this.to.value}:${this.step.value} ${field.unit}`.trim() };
  }

  private get field(): Field | undefined {
    return this.numbers.find(({ path }) => path === this.path.value);
  }

  /** Forgets the choice, for another model. */
  clear(): void {
    this.ranged = undefined;
    this.offer([]);
  }

  /** A choice stays though its value is for now no number, lest another be varied in its place. */
  offer(numbers: Field[]): void {
    const wanted = this.ranged?.path ?? (numbers.find(({ path }) => path.toLowerCase() === BAYS) ?? numbers[0])?.path;
    this.numbers = numbers;
    const options = numbers.map((field) => make("option", { value: field.path }, `${field.label} (${field.value})`));
    if (wanted && !numbers.some(({ path }) => path === wanted)) {
      options.unshift(make("option", { value: wanted }, `${wanted} (not a number of the model now)`));
    }
    this.path.replaceChildren(...options);
    this.path.value = wanted ?? "";
    if (this.field && (!this.ranged || this.field.unit !== this.ranged.unit)) this.suggest();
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
