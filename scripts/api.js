// Reads the public surface, with its TSDoc, from the source.

import ts from 'typescript';

const ENTRIES = {
  'leveled-arrays': 'src/index.ts',
  'leveled-arrays/containers': 'src/containers.ts',
  'leveled-arrays/einops': 'src/einops.ts',
};

/** A last argument that may be left out is often declared as a rest tuple, to infer it whole. */
function parameter({ name, type, dotDotDotToken, questionToken, initializer }) {
  const isOne = /^(Optional|Trailing(Options)?|UnlessIterated)</.test(type?.getText() ?? '');
  if (dotDotDotToken && !isOne) return `...${name.getText()}`;
  return `${name.getText()}${dotDotDotToken || questionToken || initializer ? '?' : ''}`;
}

/** How a declaration is written: a function with its parameters, or a type with its own. */
function heading(node, name) {
  if (ts.isFunctionDeclaration(node)) {
    const parameters = node.parameters.map(parameter);
    return `${name}(${parameters.join(', ')})`;
  }
  const parameters = node.typeParameters?.map((p) => p.name.text);
  return parameters ? `${name}<${parameters.join(', ')}>` : name;
}

/** One record for each export, in the order of the entry points' export lists. */
export function readApi() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(Object.values(ENTRIES), options);
  const checker = program.getTypeChecker();

  return Object.entries(ENTRIES).flatMap(([entry, path]) => {
    let section = entry;
    return program.getSourceFile(path).statements.flatMap((statement) => {
      // A comment above a group of exports is the group's title.
      section = statement.getFullText().match(/^\s*\/\/ (.*)\nexport/)?.[1] ?? section;
      return statement.exportClause.elements.map(({ name }) => {
        const symbol = checker.getAliasedSymbol(checker.getSymbolAtLocation(name));
        const tags = (wanted) =>
          symbol
            .getJsDocTags()
            .filter((tag) => tag.name === wanted)
            .map((tag) => ts.displayPartsToString(tag.text));
        return {
          entry,
          section,
          name: name.text,
          file: symbol.declarations[0].getSourceFile().fileName,
          isValue: Boolean(symbol.flags & ts.SymbolFlags.Value),
          headings: [
            ...new Set(
              symbol.declarations
                .filter((node) => ts.getJSDocTags(node).length > 0)
                .map((node) => heading(node, name.text)),
            ),
          ],
          summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
          throws: tags('throws'),
          examples: tags('example'),
        };
      });
    });
  });
}

/** Leaves out the types of the main entry that another entry exports again. */
export const documented = (api) =>
  api.filter(
    (item, i) => api.findIndex(({ name, file }) => name === item.name && file === item.file) === i,
  );
