// The benchmark itself. main.js starts it.
import { cpus } from 'node:os';
import correlate from './cases/correlate.js';
import elements from './cases/elements.js';
import matmul from './cases/matmul.js';
import pooling from './cases/pooling.js';
import { touchPages } from './collect.js';
import { compare } from './compare.js';
import { exercise } from './exercise.js';
import { growthCases, reportGrowth } from './growth.js';
import { poolingCases, reportPooling } from './memory.js';

const pattern = new RegExp(process.argv[2] ?? '');
const chosen = (cases) => cases.filter(({ name }) => pattern.test(name));

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
touchPages(800);
exercise();
compare(chosen([...matmul, ...pooling, ...elements, ...correlate]));
reportGrowth(chosen(growthCases));
reportPooling(chosen(poolingCases));
