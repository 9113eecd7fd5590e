import { button, find, make } from "./dom.js";
import { ask } from "./engine.js";
import type { Fault, Span } from "./protocol.js";

const OPTIONS = {
  ariaLabel: "The model's text. Escape leaves the editor.",
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: "off",
  folding: false,
  links: false,
  colorDecorators: false,
  occurrencesHighlight: "off",
  scrollBeyondLastLine: false,
  wordBasedSuggestions: "off",
  wordWrap: "on",
  wrappingIndent: "indent",
  // Enter ends a line, unless the suggestion would change what is typed.
  acceptSuggestionOnEnter: "smart",
  quickSuggestions: { other: true, strings: true, comments: false },
};

const rangeOf = (model: monaco.editor.TextModel, { start, end }: Span) =>
  monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));

const cursorAt = (model: monaco.editor.TextModel, position: monaco.Position) =>
  ({ text: model.getValue(), offset: model.getOffsetAt(position) });

function offerHelp(): void {
  monaco.languages.registerCompletionItemProvider("yaml", {
    async provideCompletionItems(model, position) {
      const completion = await ask("complete", cursorAt(model, position));
      const { Property, EnumMember } = monaco.languages.CompletionItemKind;
      return {
        suggestions: completion.suggestions.map(({ label, insert, help, isKey }, index) => ({
          label: { label, description: help },
          kind: isKey ? Property : EnumMember,
          insertText: insert,
          sortText: String(index).padStart(3, "0"),
          documentation: help,
          range: monaco.Range.fromPositions(model.getPositionAt(completion.start), position),
        })),
      };
    },
  });
  monaco.languages.registerHoverProvider("yaml", {
    async provideHover(model, position) {
      const help = await ask("explain", cursorAt(model, position));
      return help === null ? null : { contents: [{ value: help.replace(/[\\`*_[\]<>#~&]/g, "\\$&") }] };
    },
  });
}

/** The model's text, with its faults marked in it and listed under it. */
export class Editor {
  private readonly editor = monaco.editor.create(find("#editor", HTMLElement), OPTIONS);
  private readonly faultyLines = this.editor.createDecorationsCollection();
  private readonly list = find("#faults", HTMLElement);

  private constructor() {
    const isIdle = "!suggestWidgetVisible && !findWidgetVisible && !editorHoverVisible && !editorHasMultipleSelections";
    this.editor.addCommand(monaco.KeyCode.Escape, () => button("[role=tab][aria-selected=true]").focus(), isIdle);
  }

  static async load(): Promise<Editor> {
    require.config({ paths: { vs: new URL("../monaco/vs", import.meta.url).href } });
    await new Promise<void>((resolve, reject) => require(["vs/editor/editor.main"], resolve, reject));
    offerHelp();
    return new Editor();
  }

  get text(): string {
    return this.editor.getModel().getValue();
  }

  onEdit(listener: () => void): void {
    this.editor.onDidChangeModelContent(listener);
  }

  /** Shows another text, with no history to undo. That is not an edit. */
  open(text: string): void {
    const [old, model] = [this.editor.getModel(), monaco.editor.createModel(text, "yaml")];
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.updateOptions({ tabSize: 2, insertSpaces: true, bracketColorizationOptions: { enabled: false } });
    this.editor.setModel(model);
    old.dispose();
    this.mark([]);
  }

  /** An edit that can be undone. */
  replace(span: Span, text: string): void {
    const range = rangeOf(this.editor.getModel(), span);
    this.editor.pushUndoStop();
    this.editor.executeEdits("form", [{ range, text }]);
    this.editor.pushUndoStop();
    this.editor.revealLineInCenterIfOutsideViewport(range.startLineNumber);
  }

  mark(faults: Fault[]): void {
    const model = this.editor.getModel();
    const placed = faults.filter(({ line }) => line > 0).map(({ line, message }) => ({ message, range: this.lineRange(line) }));
    monaco.editor.setModelMarkers(
      model, "buildings", placed.map(({ message, range }) => ({ ...range, message, severity: monaco.MarkerSeverity.Error })));
    this.faultyLines.set(placed.map(({ range }) => ({ range, options: { isWholeLine: true, className: "faulty-line" } })));
    this.list.replaceChildren(...faults.map(({ line, message }) => make("li", {}, ...line > 0
      ? [make("button", { onclick: () => this.goTo(line) }, `Line ${line}`), " ", message]
      : [message])));
  }

  private lineRange(line: number): monaco.IRange {
    const model = this.editor.getModel();
    const lineNumber = Math.min(line, model.getLineCount());
    return monaco.Range.fromPositions(
      { lineNumber, column: model.getLineFirstNonWhitespaceColumn(lineNumber) || 1 },
      { lineNumber, column: model.getLineMaxColumn(lineNumber) });
  }

  private goTo(line: number): void {
    const { startLineNumber, startColumn } = this.lineRange(line);
    this.editor.setPosition({ lineNumber: startLineNumber, column: startColumn });
    this.editor.revealLineInCenterIfOutsideViewport(startLineNumber);
    this.editor.focus();
  }
}
