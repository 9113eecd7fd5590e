import type { Answer, FromWorker, Method, Progress, Question, ToWorker } from "./protocol.js";

interface Waiting { resolve(answer: unknown): void; reject(failure: Error): void; progress?: Progress }

// A worker from a blob inherits the page's content security policy. One from a file would have only the host's.
const STARTER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL("worker.js", import.meta.url).href)};`], { type: "text/javascript" }));

/** The library in one worker. After any failure it answers no more. */
export class Engine {
  private readonly worker = new Worker(STARTER, { type: "module" });
  private readonly waiting: Waiting[] = [];
  private failure?: Error;

  constructor() {
    this.worker.onerror = (event) => this.stop(event.message || "its files could not be loaded");
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ("failure" in data) this.stop(data.failure);
      else if ("answer" in data) this.waiting.shift()?.resolve(data.answer);
      else this.waiting[0]?.progress?.(data.phase, data.done);
    };
  }

  get isStopped(): boolean {
    return this.failure !== undefined;
  }

  ask<M extends Method>(method: M, question: Question<M>, progress?: Progress): Promise<Answer<M>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.push({ resolve, reject, progress });
      this.worker.postMessage({ method, question } satisfies ToWorker);
    });
  }

  stop(why: string): void {
    this.failure ??= new Error(why);
    this.worker.terminate();
    for (const each of this.waiting.splice(0)) each.reject(this.failure);
  }
}

let desk = new Engine();

/** Asks a quick question of a worker that analyses nothing, and so is never busy or cancelled. */
export function ask<M extends Method>(method: M, question: Question<M>): Promise<Answer<M>> {
  if (desk.isStopped) desk = new Engine();
  return desk.ask(method, question);
}
