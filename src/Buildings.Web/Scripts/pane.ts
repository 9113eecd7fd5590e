import { button, find, make, wordsOf } from "./dom.js";
import { bytesOf } from "./files.js";
import type { Banner, Fault, NamedFile, Outcome, Progress } from "./protocol.js";

/** Only `current` is a result of the text in the editor. In any other state, whatever shows is stale. */
type State = "idle" | "running" | "faulty" | "current";

export type Work = (signal: AbortSignal, progress: Progress) => Promise<Outcome>;

/** After so long, the reader is told that the command is quicker. */
const SLOW_MS = 10_000;

export const failed = (failure: unknown): Outcome => ({
  faults: [{
    line: 0,
    message: `The analysis stopped (${wordsOf(failure)}). `
      + "The model may be too large for the browser. Save it, and use the command: buildings run",
  }],
  banner: null,
  files: [],
});

/** One job's verdict and page. It alone decides whether they are current. */
export class Pane {
  private readonly frame: HTMLIFrameElement;
  private readonly frameLoaded: Promise<unknown>;
  private readonly progress: HTMLProgressElement;
  private readonly advice: HTMLElement;
  private attempt = new AbortController();
  private state: State = "idle";
  private files: NamedFile[] = [];
  private keepsView = false;

  /** @param changed Hears whenever the result becomes current, or stops being so. */
  constructor(private readonly root: HTMLElement, private readonly changed: () => void) {
    root.append(find("#pane", HTMLTemplateElement).content.cloneNode(true));
    this.progress = find("progress", HTMLProgressElement, root);
    this.advice = find(".advice", HTMLElement, root);
    this.frame = find("iframe", HTMLIFrameElement, root);
    this.frameLoaded = new Promise((resolve) => this.frame.addEventListener("load", resolve, { once: true }));
    Object.assign(this.frame, { title: root.dataset.title, src: "frame.html" });
    button(".cancel", root).onclick = () => this.cancel();
  }

  /** It has no result for this text, and none is coming. */
  get isIdle(): boolean {
    return this.state === "idle";
  }

  /** One of the files of the result, if that is current. */
  file(name: string): NamedFile | undefined {
    return this.state === "current" ? this.files.find((file) => file.name === name) : undefined;
  }

  /** Cancels any work, and marks what shows as stale. */
  expire(why: string, state: State = "idle"): void {
    this.attempt.abort();
    this.attempt = new AbortController();
    this.enter(state, why);
  }

  cancel(): void {
    if (this.state === "running") this.expire("Cancelled.");
  }

  /** Another model is open, so nothing of this one may show. */
  clear(): void {
    delete this.root.dataset.shown;
    this.keepsView = false;
    this.expire("");
  }

  /** @returns The faults, which may be none; or nothing if the work was cancelled. */
  async run(work: Work): Promise<Fault[] | undefined> {
    this.expire("Analysing…", "running");
    const { signal } = this.attempt;
    const slow = setTimeout(() => signal.aborted || (this.advice.hidden = false), SLOW_MS);
    const outcome = await work(signal, (phase, done) => {
      if (signal.aborted) return;
      if (done > 0) this.progress.value = done;
      else this.progress.removeAttribute("value");
      this.say(`Analysing: ${phase}…`);
    }).catch(failed);
    clearTimeout(slow);
    await this.frameLoaded;
    if (signal.aborted) return undefined;
    if (outcome.banner && outcome.files[0]) {
      await this.draw(outcome.files[0]);
      if (signal.aborted) return undefined;
      this.files = outcome.files;
      this.announce(outcome.banner);
      this.enter("current", "");
    } else {
      const [first, ...others] = outcome.faults.map(({ line, message }) => (line > 0 ? `Line ${line}: ${message}` : message));
      this.enter("faulty", `${first}${others.length > 0 ? ` (and ${others.length} more)` : ""}`);
    }
    return outcome.faults;
  }

  private enter(state: State, message: string): void {
    this.state = this.root.dataset.state = state;
    this.progress.removeAttribute("value");
    this.advice.hidden = true;
    this.say(message);
    this.changed();
  }

  private say(message: string): void {
    find(".message", HTMLElement, this.root).textContent = message;
  }

  private draw(page: NamedFile): Promise<unknown> {
    const { port1, port2 } = new MessageChannel();
    const message: ToFrame = { html: new TextDecoder().decode(bytesOf(page)), keepsView: this.keepsView };
    this.keepsView = true;
    this.frame.contentWindow?.postMessage(message, "*", [port2]);
    return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
  }

  private announce({ tone, headline, detail, remarks }: Banner): void {
    const part = (selector: string) => find(selector, HTMLElement, this.root);
    const sorts = [...new Set(remarks.map(({ sort }) => sort))];
    this.root.dataset.shown = tone;
    part(".headline").textContent = headline;
    part(".detail").textContent = detail;
    part(".counts").replaceChildren(...sorts.map((sort) =>
      make("span", { className: sort }, `${sort} ${remarks.filter((remark) => remark.sort === sort).length}`)));
    part(".remarks").replaceChildren(...remarks.map(({ sort, text }) =>
      make("li", {}, make("b", { className: sort }, sort), " ", text)));
  }
}
