// Runs in a worker: starts .NET, and answers each question in turn.
import type { FromWorker, Progress, ToWorker } from "./protocol.js";

interface Exports { Buildings: { Web: { Program: { Ask(method: string, question: string, progress: Progress): string } } } }
interface Runtime { getAssemblyExports(assembly: string): Promise<Exports> }
interface Builder { withEnvironmentVariable(name: string, value: string): Builder; create(): Promise<Runtime> }

const PROGRESS_MS = 100;
const tell = (message: FromWorker) => postMessage(message);

async function start() {
  const { dotnet }: { dotnet: Builder } = await import(new URL("../_framework/dotnet.js", import.meta.url).href);

  // A report makes many short-lived objects, and a larger nursery collects them less often.
  const runtime = await dotnet.withEnvironmentVariable("MONO_GC_PARAMS", "nursery-size=32m").create();
  return (await runtime.getAssemblyExports("Buildings.Web")).Buildings.Web.Program;
}

const program = start();

// Not through onmessage: .NET takes a worker that has one for a thread of its own, and never starts.
addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  const phases = new Set<string>();
  let told = 0;
  const progress: Progress = (phase, done) => {
    if (phases.has(phase) && performance.now() - told < PROGRESS_MS) return;
    phases.add(phase);
    told = performance.now();
    tell({ phase, done });
  };
  try {
    tell({ answer: JSON.parse((await program).Ask(data.method, JSON.stringify(data.question), progress)) });
  } catch (failure) {
    tell({ failure: failure instanceof Error ? failure.message : String(failure) });
  }
});
