// The part of Monaco's interface that editor.ts uses. The package that brings its files has no declarations.

declare const require: {
  config(settings: { paths: Record<string, string> }): void;
  (modules: string[], loaded: () => void, failed: (failure: unknown) => void): void;
};

declare namespace monaco {
  interface Position { lineNumber: number; column: number }
  interface IRange { startLineNumber: number; startColumn: number; endLineNumber: number; endColumn: number }
  const Range: { fromPositions(start: Position, end: Position): IRange };
  enum MarkerSeverity { Error }
  enum KeyCode { Escape }

  namespace editor {
    enum EndOfLineSequence { LF }

    interface TextModel {
      getValue(): string;
      getLineCount(): number;
      getLineMaxColumn(line: number): number;
      getLineFirstNonWhitespaceColumn(line: number): number;
      getOffsetAt(position: Position): number;
      getPositionAt(offset: number): Position;
      setEOL(ending: EndOfLineSequence): void;
      updateOptions(options: object): void;
      dispose(): void;
    }

    interface Marker extends IRange { message: string; severity: MarkerSeverity }
    interface Decorations { set(decorations: { range: IRange; options: object }[]): void }

    interface CodeEditor {
      getModel(): TextModel;
      setModel(model: TextModel): void;
      onDidChangeModelContent(listener: () => void): void;
      addCommand(key: KeyCode, action: () => void, when: string): void;
      createDecorationsCollection(): Decorations;
      executeEdits(source: string, edits: { range: IRange; text: string }[]): void;
      pushUndoStop(): void;
      revealLineInCenterIfOutsideViewport(line: number): void;
      setPosition(position: Position): void;
      focus(): void;
    }

    function create(element: HTMLElement, options: object): CodeEditor;
    function createModel(text: string, language: string): TextModel;
    function setModelMarkers(model: TextModel, owner: string, markers: Marker[]): void;
  }

  namespace languages {
    enum CompletionItemKind { Property, EnumMember }

    interface CompletionItem {
      label: { label: string; description: string };
      kind: CompletionItemKind;
      insertText: string;
      sortText: string;
      documentation: string;
      range: IRange;
    }

    function registerCompletionItemProvider(language: string, provider: {
      provideCompletionItems(model: editor.TextModel, position: Position): Promise<{ suggestions: CompletionItem[] }>;
    }): void;

    function registerHoverProvider(language: string, provider: {
      provideHover(model: editor.TextModel, position: Position): Promise<{ contents: { value: string }[] } | null>;
    }): void;
  }
}
