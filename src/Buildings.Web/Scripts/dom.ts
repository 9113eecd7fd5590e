// Every text reaches the page through these, as text and never as markup.

export function find<T extends Element>(selector: string, type: new () => T, within: ParentNode = document): T {
  const found = within.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${selector}.`);
}

export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K, properties: Partial<HTMLElementTagNameMap[K]> = {}, ...children: (Node | string)[]): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const button = (selector: string, within?: ParentNode) => find(selector, HTMLButtonElement, within);

/** Shows a line under the toolbar until it is dismissed. An empty one takes it away. */
export function notify(message: string): void {
  find("#notice span", HTMLElement).textContent = message;
  find("#notice", HTMLElement).hidden = message === "";
}

export const wordsOf = (failure: unknown) => (failure instanceof Error ? failure.message : String(failure));

export const complain = (failure: unknown) => notify(wordsOf(failure));
