// What passes between the page and the library. Program.cs has the same methods, and the records are described in C#.

/** Its bytes are in base64. */
export interface NamedFile { name: string; bytes: string }
export interface Model { name: string; text: string; files: NamedFile[] }
export interface Fault { line: number; message: string }
export interface Remark { sort: string; text: string }
export interface Banner { tone: string; headline: string; detail: string; remarks: Remark[] }
export interface Outcome { faults: Fault[]; banner: Banner | null; files: NamedFile[] }
export interface Exhibit { name: string; title: string; kind: string; about: string; isTemplate: boolean }
export interface Cursor { text: string; offset: number }
export interface Suggestion { label: string; insert: string; help: string; isKey: boolean }
export interface Span { start: number; end: number }
export interface Field { path: string; label: string; value: string; text: string; unit: string; shownUnit: string }

/** Each method's question and answer. */
interface Methods {
  report: [Model, Outcome];
  workbook: [Model, Outcome];
  study: [{ model: Model; path: string; values: string }, Outcome];
  size: [{ model: Model; groups: string[] }, Outcome];
  warm: [null, Outcome];
  gallery: [null, Exhibit[]];
  example: [string, Model | null];
  read: [NamedFile, { text: string | null; message: string }];
  pack: [Model, string | null];
  unpack: [string, Model | null];
  values: [string, { form: Field[]; numbers: Field[] } | null];
  change: [{ text: string; path: string; was: string; typed: string }, Span & { text: string; refusal: string | null }];
  complete: [Cursor, Span & { suggestions: Suggestion[] }];
  explain: [Cursor, string | null];
}

export type Method = keyof Methods;
export type Job = "report" | "workbook" | "study" | "size";
export type Question<M extends Method> = Methods[M][0];
export type Answer<M extends Method> = Methods[M][1];
export type Progress = (phase: string, done: number) => void;

export interface ToWorker { method: Method; question: unknown }
export type FromWorker = { phase: string; done: number } | { answer: unknown } | { failure: string };
