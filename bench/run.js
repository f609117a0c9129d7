// The benchmark itself. main.js starts it.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { touchPages } from './collect.js';
import { compare } from './compare.js';
import { exercise } from './exercise.js';
import { growthCases, reportGrowth } from './growth.js';
import { poolingCases, reportPooling } from './memory.js';

const files = readdirSync(new URL('cases/', import.meta.url));
const families = await Promise.all(files.map((file) => import(`./cases/${file}`)));

const pattern = new RegExp(process.argv[2] ?? '');
const chosen = (cases) => cases.filter(({ name }) => pattern.test(name));

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`);
touchPages(800);
exercise();
compare(chosen(families.flatMap((family) => family.default)));
reportGrowth(chosen(growthCases));
reportPooling(chosen(poolingCases));
