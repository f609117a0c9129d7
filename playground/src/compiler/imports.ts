// The exports that could be written at a place but are not imported yet, as the compiler finds them
// in the declarations.

import type { CompletionEntry, LanguageService, UserPreferences } from 'typescript';
import { withExamples } from './documentation';
import type { Import, Importable } from './protocol';
import { ts } from './typescript';

const PREFERENCES: UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
  quotePreference: 'single',
};

/** The build's chunks export names too, but can be reached only by a path. */
const entriesAt = (service: LanguageService, file: string, offset: number): CompletionEntry[] =>
  service
    .getCompletionsAtPosition(file, offset, PREFERENCES)
    ?.entries.filter(({ data, source }) => data && !source?.includes('node_modules')) ?? [];

export const importables = (service: LanguageService, file: string, offset: number): Importable[] =>
  entriesAt(service, file, offset).map(({ name, source, kind, data }) => ({
    name,
    from: source!,
    isType: kind === 'type' || kind === 'interface',
    data,
  }));

export function importOf(
  service: LanguageService,
  file: string,
  offset: number,
  { name, from, data }: Importable,
): Import | undefined {
  const format = { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2 };
  const details = service.getCompletionEntryDetails(
    file,
    offset,
    name,
    format,
    from,
    PREFERENCES,
    data,
  );
  if (!details) return undefined;
  const changes = details.codeActions?.[0]?.changes[0]?.textChanges ?? [];
  return {
    signature: ts.displayPartsToString(details.displayParts),
    documentation: ts.displayPartsToString(withExamples(details).documentation),
    edits: changes.map(({ span, newText }) => ({
      start: span.start,
      end: span.start + span.length,
      text: newText,
    })),
  };
}
