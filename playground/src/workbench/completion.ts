// Offers the library's exports beside Monaco's own completions, and imports the one that is chosen.

import { type editor, languages, Range } from 'monaco-editor/editor';
import { connect } from '../compiler/client';
import type { Import, Problem } from '../compiler/protocol';
import { button } from '../dom';

interface Offer extends languages.CompletionItem {
  resolve(): Promise<Partial<languages.CompletionItem>>;
}

/** After the names in the reader's own code, which have 11, and before the globals. */
const PLACE = '12';

const editsOf = (model: editor.ITextModel, { edits }: Import): languages.TextEdit[] =>
  edits.map(({ start, end, text }) => ({
    range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
    text,
  }));

/** For a name that was typed in full, and so never imported: a button for each module that has it. */
export async function importButtons(
  model: editor.ITextModel,
  { line, column, message }: Problem,
): Promise<HTMLElement[]> {
  const [, name] = /^Cannot find name '(\w+)'/.exec(message) ?? [];
  if (!name) return [];
  const [file, version] = [model.uri.toString(), model.getVersionId()];
  const offset = model.getOffsetAt({ lineNumber: line, column }) + name.length;
  const worker = await connect(model.uri);
  const choices = (await worker.importables(file, offset)).filter((found) => found.name === name);
  return choices.map((wanted) => {
    const add = async (): Promise<void> => {
      const found = await worker.importOf(file, offset, wanted);
      if (!found || model.isDisposed() || model.getVersionId() !== version) return;
      model.pushEditOperations([], editsOf(model, found), () => null);
    };
    return button(`Import ${name} from ${wanted.from}`, add, 'link');
  });
}

export function offerImports(): void {
  languages.registerCompletionItemProvider('typescript', {
    async provideCompletionItems(model, position) {
      const [file, offset] = [model.uri.toString(), model.getOffsetAt(position)];
      const { startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const worker = await connect(model.uri);
      const suggestions = (await worker.importables(file, offset)).map((wanted): Offer => ({
        label: { label: wanted.name, description: wanted.from },
        insertText: wanted.name,
        kind: languages.CompletionItemKind[wanted.isType ? 'Interface' : 'Function'],
        sortText: PLACE,
        range,
        async resolve() {
          const found = await worker.importOf(file, offset, wanted);
          if (!found || model.isDisposed()) return {};
          return {
            detail: found.signature,
            documentation: { value: found.documentation },
            additionalTextEdits: editsOf(model, found),
          };
        },
      }));
      return { suggestions };
    },
    resolveCompletionItem: async (offer: Offer) => ({ ...offer, ...(await offer.resolve()) }),
  });
}
