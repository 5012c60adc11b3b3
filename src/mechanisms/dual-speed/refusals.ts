import type { Parameters } from '../../core/declarations.js';
import { type Need, type Refusal, unmetNeed } from '../../core/declare.js';
import {
  DISTANCE,
  Latency,
  SLOW_ALUS,
  STEERING,
  usesDistance,
  usesWindows,
  WINDOW_OVERLAP,
  WINDOW_SIZE,
} from './design.js';

const KNOWN_LATENCY = 'an operation must not wake its consumers before select has settled its latency';
const ONE_POOL = 'any ALU operation must be able to take any ALU';

const NEEDS: readonly Need[] = [
  ['scheduler.wakeup', ['atomic', 'pipelined'], KNOWN_LATENCY],
  ['scheduler.fusing', ['off'], KNOWN_LATENCY],
  ['scheduler.cascading', ['off'], KNOWN_LATENCY],
  ['scheduler.queues', ['unified', 'split'], ONE_POOL],
  ['scheduler.ports', ['dedicated'], ONE_POOL],
  ['units.kind', ['pools'], 'the ALUs must be units of their own'],
];

function wrongLatency(parameters: Parameters): Refusal | undefined {
  if (parameters.choice('scheduler.release') === 'recovery-buffer') {
    return {
      reason: 'a recovery buffer replays with the timing of the first issue, which another kind of ALU would change',
      parameters: ['scheduler.release', STEERING],
    };
  }
  if (parameters.number('units.alu.latency') === Latency.Fast) return undefined;
  return {
    reason: 'a fast ALU takes one cycle and a slow one two, so units.alu.latency must be 1',
    parameters: ['units.alu.latency', STEERING],
  };
}

function wrongSize(parameters: Parameters): Refusal | undefined {
  const unless = (name: string, relation: 'at most' | 'less than', limit: string): Refusal | undefined => {
    const [value, most] = [parameters.number(name), parameters.number(limit)];
    if (relation === 'at most' ? value <= most : value < most) return undefined;
    return { reason: `${name} (${value}) must be ${relation} ${limit} (${most})`, parameters: [name, limit] };
  };
  const alus = unless(SLOW_ALUS, 'at most', 'units.alu.count');
  if (usesDistance.holds(parameters)) return alus ?? unless(DISTANCE, 'less than', 'core.rob');
  if (!usesWindows.holds(parameters)) return alus;
  return alus ?? unless(WINDOW_SIZE, 'at most', 'core.rob') ?? unless(WINDOW_OVERLAP, 'less than', WINDOW_SIZE);
}

export const dualSpeedRefusal = (parameters: Parameters): Refusal | undefined =>
  unmetNeed(parameters, STEERING, NEEDS) ?? wrongLatency(parameters) ?? wrongSize(parameters);
