// Files to and from the user's computer.
import { make } from "./dom.js";
import { ask } from "./engine.js";
import type { Model, NamedFile } from "./protocol.js";

const MOST_MEGABYTES = 10;

export const MODEL_ENDING = /\.(ya?ml|json)$/i;

export function bytesOf(file: NamedFile): Uint8Array<ArrayBuffer> {
  const letters = atob(file.bytes);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
  return bytes;
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Reads what was chosen or dropped: a model with the files that it names, or such files alone.
 * @param openText Of the model that is open, which may name a file of any ending.
 */
export async function read(chosen: File[], openText: string): Promise<{ model?: Model; files: NamedFile[]; warning: string }> {
  const isData = ({ name }: File) => /\.(csv|tsv|xlsx)$/i.test(name) || openText.includes(name);
  const yaml = chosen.filter(({ name }) => MODEL_ENDING.test(name));
  const models = yaml.length > 0 ? yaml : chosen.filter((file) => !isData(file));
  if (models.length > 1) throw new Error("Open one model at a time, with the files that it names.");
  const files = await Promise.all(chosen.filter((file) => file !== models[0]).map(named));
  if (!models[0]) return { files, warning: "" };
  const { text, message } = await ask("read", await named(models[0]));
  if (text === null) throw new Error(message);
  return { model: { name: models[0].name, text, files }, files, warning: message };
}

function named(file: File): Promise<NamedFile> {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_MEGABYTES * 2 ** 20) {
      throw new Error(`${file.name} is too large for the browser, at over ${MOST_MEGABYTES} MB. Use the command: buildings run`);
    }
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, bytes: String(reader.result).split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. If it is a folder, open the files in it.`));
    reader.readAsDataURL(file);
  });
}
