// What the check of an exercise imports as './marking'. It runs beside the answer, in the runner.

export { callsTo } from './calls';
export { goal, same, typeOf } from './goals';
export { param } from './samples';
export { agree, example } from './trials';
