// Joins the lessons into one page.

const OPENING = `<!-- Made by \`npm run docs\` from playground/lessons/. Edit the lessons, not this file. -->

# Tutorial

For a reader who knows TypeScript. Lessons 3, 5 and 6 hold the main idea: a shape is an array, and a
shape with more structure can be cut in more ways. Lessons 9 to 11 prove functions for all sizes. The
same lessons are in the [playground](playground.md), which gives hints, marks the exercises, and goes
on to puzzles.`;

const CLOSING = `## Further reading

The ideas, and the pooling example, are from Artjoms Šinkarovs, _Multi-dimensional Arrays with
Levels_ (MSFP 2020). [The paper and this library](paper.md) sets the two side by side. For look-up
there are [shapes](shapes.md), [operations](operations.md), [named sizes](named-sizes.md) and
[containers](containers.md).`;

function section({ title, text, task, without, solution }, k) {
  const names = without.map((name) => `\`${name}\``).join(' or ');
  return `## ${k + 1}. ${title}

${text.replaceAll('](../../docs/', '](')}

### Exercise ${k + 1}

${task}${names && `\nDo it without ${names}.`}

<details>
<summary>Solution</summary>

\`\`\`ts
${solution}\`\`\`

</details>`;
}

export const tutorialText = (lessons) =>
  `${[OPENING, ...lessons.map(section), CLOSING].join('\n\n')}\n`;
