import type { JSDocTagInfo, SymbolDisplayPart } from 'typescript';
import { ts } from './typescript';

interface Documented {
  documentation?: SymbolDisplayPart[];
  tags?: JSDocTagInfo[];
}

/** Moves each `@example` into the text. Monaco puts a tag on one line, which breaks its fence. */
export function withExamples<Info extends Documented>(info: Info): Info {
  const { documentation = [], tags = [] } = info;
  const examples = tags
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ({ kind: 'text', text: `\n\n${ts.displayPartsToString(text)}` }));
  return {
    ...info,
    documentation: [...documentation, ...examples],
    tags: tags.filter(({ name }) => name !== 'example'),
  };
}
