/** The cycle time is that of the slowest loop, over a floor, at the chosen supply. */
import type { Hardware, Loop } from './hardware.js';
import type { Technology } from './technology.js';

export interface OperatingPoint {
  readonly voltage: number;
  /** Runs at this frequency whatever the loops allow. */
  readonly pinnedGhz?: number;
}

/** A path that is used only with the clock slowed to a fraction of what the rest of the machine allows. */
export interface SlowModeLoop extends Loop {
  readonly clockDivisor: number;
}

export interface Clock {
  readonly ghz: number;
  readonly voltage: number;
  /** The name of the loop that sets the clock, or `floor`, or `pinned`. */
  readonly limit: string;
  /** What the loops and the floor allow at this voltage. */
  readonly maxGhz: number;
  /** The shortest cycle that each loop allows at this voltage. */
  readonly loopPs: ReadonlyMap<string, number>;
}

export function clockOf(hardware: Hardware, technology: Technology, { voltage, pinnedGhz }: OperatingPoint): Clock {
  const slowdown = gateDelay(voltage, technology) / gateDelay(technology.nominal_voltage, technology);
  const loopPs = new Map<string, number>();
  for (const loop of hardware.loops ?? []) {
    const ps = slowdown * (longestStagePs(loop, hardware) + technology.latch_fo4 * technology.fo4_ps);
    loopPs.set(loop.name, Math.max(ps, loopPs.get(loop.name) ?? 0));
  }
  const floor: [string, number] = ['floor', slowdown * technology.min_cycle_fo4 * technology.fo4_ps];
  const slowMode = (hardware.loops ?? []).find((loop): loop is SlowModeLoop => 'clockDivisor' in loop);
  const fullSpeed = [...loopPs]
    .filter(([name]) => name !== slowMode?.name)
    .reduce((worst, loop) => (loop[1] > worst[1] ? loop : worst), floor);
  const [slowest, cyclePs] = slowMode
    ? [slowMode.name, Math.max(slowMode.clockDivisor * fullSpeed[1], loopPs.get(slowMode.name) ?? 0)]
    : fullSpeed;
  const maxGhz = 1000 / cyclePs;
  return { ghz: pinnedGhz ?? maxGhz, voltage, limit: pinnedGhz === undefined ? slowest : 'pinned', maxGhz, loopPs };
}

/** The alpha-power law, up to a constant. */
function gateDelay(voltage: number, { threshold_voltage, alpha }: Technology): number {
  return voltage / (voltage - threshold_voltage) ** alpha;
}

function longestStagePs(loop: Loop, { structures }: Hardware): number {
  const delayOf = (name: string): number => {
    const structure = structures.find((candidate) => candidate.name === name);
    if (!structure) throw new Error(`the loop "${loop.name}" passes "${name}", which is not a declared structure`);
    const followers = structures.filter(({ follows }) => follows?.includes(name));
    return followers.reduce((ps, { circuit }) => ps + circuit.accessPs, structure.circuit.accessPs);
  };
  const stagePs = loop.stages.map((stage) => stage.reduce((sum, name) => sum + delayOf(name), 0));
  return Math.max(...stagePs) / (loop.cyclesPerStage ?? 1);
}
