import { find } from "./dom.js";

/** Works the tabs by pointer and by arrow keys. */
export class Tabs {
  private readonly tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

  /** @param opened Hears the id of the panel that the user opens. */
  constructor(opened: (panel: string) => void) {
    this.tabs.forEach((tab, index) => {
      tab.onclick = () => {
        this.show(panelOf(tab));
        opened(panelOf(tab));
      };
      tab.onkeydown = ({ key }) => {
        const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
        if (step !== 0) this.tabs.at((index + step) % this.tabs.length)?.focus();
      };
    });
  }

  show(panel: string): void {
    for (const tab of this.tabs) {
      const isShown = panelOf(tab) === panel;
      tab.ariaSelected = String(isShown);
      tab.tabIndex = isShown ? 0 : -1;

      // Not hidden outright, or its frame would lose its place.
      find(`#${panelOf(tab)}`, HTMLElement).inert = !isShown;
    }
  }
}

const panelOf = (tab: Element) => tab.getAttribute("aria-controls") ?? "";
