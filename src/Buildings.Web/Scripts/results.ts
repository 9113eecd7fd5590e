import { button, find, notify } from "./dom.js";
import { bytesOf, download } from "./files.js";
import { failed, Pane } from "./pane.js";
import type { Fault, Field, Model } from "./protocol.js";
import { RangeChooser } from "./range.js";
import { Runner } from "./runner.js";
import { Tabs } from "./tabs.js";

/** What the results need of the model that is open. */
export interface Source {
  readonly model: Model;
  /** Waits until the model holds all that was entered, and its numbers have been offered. */
  settled(): Promise<unknown>;
  mark(faults: Fault[]): void;
}

/** The pause in typing after which the model is analysed. */
const PAUSE_MS = 150;

/** The right-hand side: the report, the study and the sizes, and the saving of them. */
export class Results {
  private readonly runner = new Runner();
  private readonly range = new RangeChooser();
  private readonly tabs = new Tabs((panel) => this.opened(panel));
  private readonly savers: { control: HTMLButtonElement; pane: Pane; file: string }[] = [];
  private readonly report = this.pane("#report");
  private readonly study = this.pane("#study");
  private readonly size = this.pane("#size");
  private workbook = new AbortController();
  private pause?: number;

  constructor(private readonly source: Source) {
    this.saver("#save-report", this.report, "report.html");
    this.saver("#save-workbook", this.report, "report.html", () => this.saveWorkbook());
    this.saver("#save-study", this.study, "study.html");
    this.saver("#save-rows", this.study, "study.csv");
    this.saver("#save-sizes", this.size, "sizes.html");
    button("#report .again").onclick = () => this.runReport();
    this.order("#study form", this.study, () => this.runStudy());
    this.order("#size form", this.size, () => this.runSize());
  }

  /** Another model is open. */
  restart(): void {
    for (const pane of [this.report, this.study, this.size]) pane.clear();
    this.workbook.abort();
    this.range.clear();
    find("#size form", HTMLFormElement).reset();
    this.tabs.show("report");
    void this.runReport();
  }

  /** The model has changed. */
  expire(): void {
    this.workbook.abort();
    this.report.expire("Analysing…", "running");
    for (const pane of [this.study, this.size]) pane.expire("The model has changed. Press Run.");
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.runReport(), PAUSE_MS);
  }

  offer(numbers: Field[]): void {
    this.range.offer(numbers);
  }

  private pane(selector: string): Pane {
    return new Pane(find(selector, HTMLElement), () => {
      for (const { control, pane, file } of this.savers) control.ariaDisabled = String(!pane.file(file));
    });
  }

  private order(selector: string, pane: Pane, run: () => void): void {
    const form = find(selector, HTMLFormElement);
    form.oninput = () => pane.expire("Press Run.");
    form.onsubmit = (event) => {
      event.preventDefault();
      run();
    };
  }

  private saver(selector: string, pane: Pane, file: string, instead?: () => void): void {
    const control = button(selector);
    this.savers.push({ control, pane, file });
    control.onclick = async () => {
      await this.source.settled();
      const current = pane.file(file);
      if (!current) notify("Nothing was saved, since there is no result yet for the model as it now stands.");
      else if (instead) instead();
      else download(this.nameFor(file), bytesOf(current));
    };
  }

  private nameFor(file: string): string {
    return `${this.source.model.name.replace(/\.[^.]*$/, "")}-${file}`;
  }

  private opened(panel: string): void {
    if (panel === "study" && this.study.isIdle) void this.runStudy();
    if (panel === "size" && this.size.isIdle) void this.runSize();
  }

  private async runReport(): Promise<void> {
    clearTimeout(this.pause);
    const faults = await this.report.run((signal, progress) => this.runner.run("report", this.source.model, signal, progress));
    if (faults) this.source.mark(faults);
  }

  private async runStudy(): Promise<void> {
    await this.source.settled();
    const choice = this.range.choice;
    if (!choice) return this.study.expire("Choose a number of the model, and a range with decimal points, not commas.");
    const order = { model: this.source.model, ...choice };

    // Jobs take turns, and either of these two may take minutes.
    this.size.cancel();
    await this.study.run((signal, progress) => this.runner.run("study", order, signal, progress));
  }

  private async runSize(): Promise<void> {
    await this.source.settled();
    const groups = find("#size input", HTMLInputElement).value.split(";").map((group) => group.trim()).filter((group) => group);
    this.study.cancel();
    await this.size.run((signal, progress) => this.runner.run("size", { model: this.source.model, groups }, signal, progress));
  }

  private async saveWorkbook(): Promise<void> {
    this.workbook.abort();
    const { signal } = (this.workbook = new AbortController());
    signal.onabort = () => notify("The workbook was not saved, since the model changed.");
    notify("Writing the workbook…");
    const { files: [file], faults } = await this.runner.run("workbook", this.source.model, signal, () => undefined).catch(failed);
    signal.onabort = null;
    if (signal.aborted) return;
    notify(faults[0]?.message ?? "");
    if (file) download(this.nameFor(file.name), bytesOf(file));
  }
}
