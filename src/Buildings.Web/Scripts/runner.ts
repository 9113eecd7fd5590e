import { Engine } from "./engine.js";
import type { Job, Outcome, Progress, Question } from "./protocol.js";

/** A cancelled job that is younger than this is left to end, since its worker is the warmer one. */
const GRACE_MS = 500;

/** The spare starts when a job has ended or has run so long, and thus does not slow a quick one. */
const SPARE_MS = 1500;

const delay = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs jobs one after another. A job can be stopped only by ending its worker, so a warm spare stands by. */
export class Runner {
  private engine = new Engine();
  private spare?: { engine: Engine; warm: Promise<unknown> };
  private last: Promise<unknown> = Promise.resolve();

  /** Once the signal is given, whatever comes of this is to be ignored. */
  run<J extends Job>(job: J, question: Question<J>, signal: AbortSignal, progress: Progress): Promise<Outcome> {
    const outcome = this.last.then(() => this.work(job, question, signal, progress));
    this.last = outcome.catch(() => undefined);
    return outcome;
  }

  private async work<J extends Job>(job: J, question: Question<J>, signal: AbortSignal, progress: Progress): Promise<Outcome> {
    signal.throwIfAborted();
    if (this.engine.isStopped) {
      this.engine = this.reserve().engine;
      this.spare = undefined;
    }

    const engine = this.engine;
    const grace = delay(GRACE_MS);
    let hasEnded = false;
    signal.addEventListener("abort", async () => {
      if (!hasEnded) await Promise.all([grace, this.reserve().warm]);
      if (!hasEnded) engine.stop("cancelled");
    });
    const timer = setTimeout(() => this.reserve(), SPARE_MS);
    try {
      return await engine.ask(job, question, progress);
    } finally {
      hasEnded = true;
      clearTimeout(timer);
      this.reserve();
    }
  }

  private reserve() {
    if (!this.spare || this.spare.engine.isStopped) {
      const engine = new Engine();
      this.spare = { engine, warm: engine.ask("warm", null).catch(() => undefined) };
    }
    return this.spare;
  }
}
