// Our time over each peer's, once their results agree.
import { race } from './race.js';
import { duration, figure, printHead, printRow, verdict } from './report.js';

const ALWAYS = ['numpy-ts', 'jax-js'];

const elements = (result) => (typeof result === 'number' ? [result] : [...result]);

function checkAgreement(name, ours, peer) {
  const theirs = elements(peer.values());
  if (theirs.length !== ours.length)
    throw new Error(`${name}: ${peer.name} gives ${theirs.length} elements, not ${ours.length}`);
  const tolerance = name.includes('float32') ? 1e-3 : 1e-6;
  const k = ours.findIndex((x, i) => !(Math.abs(x - theirs[i]) <= tolerance * Math.abs(x)));
  if (k >= 0)
    throw new Error(`${name}: element ${k} is ${ours[k]}, and ${theirs[k]} in ${peer.name}`);
}

export function compare(cases) {
  printHead(cases, 'Our time over theirs', 'work', 'ours', ...ALWAYS, 'other peer', 'target');
  for (const { name, target, prepare } of cases) {
    const { ours, peers } = prepare();
    const expected = elements(ours());
    for (const peer of peers) checkAgreement(name, expected, peer);
    const [time, ...times] = race([ours, ...peers.map(({ run }) => run)]);
    for (const peer of peers) peer.free?.();

    const ratios = new Map(peers.map((peer, k) => [peer.name, time / times[k]]));
    const other = peers.find((peer) => !ALWAYS.includes(peer.name))?.name;
    printRow(
      `\`${name}\``,
      duration(time),
      ...ALWAYS.map((peer) => (ratios.has(peer) ? figure(ratios.get(peer)) : '')),
      other ? `${other} ${figure(ratios.get(other))}` : '',
      target ? `${target[0]} ${verdict(ratios.get(target[0]), target[1])}` : '',
    );
  }
}
