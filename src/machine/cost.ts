/** Joins the cost model to a machine: its parameters, its hardware and its columns. */
import type {
  Condition,
  NumberParameter,
  ParameterDeclaration,
  Parameters,
  ParameterValue,
} from '../core/declarations.js';
import { both, type ParameterGroup, type Refusal } from '../core/declare.js';
import { ALU_LOOP } from '../core/hardware/execution.js';
import { coreHardware } from '../core/hardware/index.js';
import { SCHEDULER_LOOP } from '../core/hardware/scheduler.js';
import { whenChosen } from '../core/mechanism.js';
import { hasCaches } from '../core/parameters/memory.js';
import { Circuits } from '../cost/circuits.js';
import { type Clock, clockOf } from '../cost/clock.js';
import { type Counters, costOf } from '../cost/energy.js';
import { combineHardware, type Hardware } from '../cost/hardware.js';
import { TECHNOLOGY_PARAMETERS, technologyOf } from '../cost/technology.js';
import { MECHANISMS } from '../mechanisms/registry.js';

const DRAM_CYCLES = 'memory.dram.latency';
const DRAM_NS = 'memory.dram.latency_ns';
const MOST_DRAM_CYCLES = 10_000;

/** None of these is part of a run's identity: all that the simulation sees of them is `memory.dram.latency`. */
export const COST_PARAMETERS: ParameterGroup = {
  parameters: [
    {
      type: 'real',
      name: DRAM_NS,
      default: 0,
      min: 0,
      max: 10_000,
      unit: 'ns',
      description: `Sets ${DRAM_CYCLES} from the clock, rounded up, so that a faster clock waits more cycles; with 0, that is given in cycles.`,
      when: hasCaches,
    },
    {
      type: 'real',
      name: 'clock.ghz',
      default: 0,
      min: 0,
      max: 100,
      unit: 'GHz',
      description: 'Pins the clock, even beyond max_clock_ghz; with 0, the slowest loop sets it.',
    },
    {
      type: 'real',
      name: 'clock.voltage',
      default: { rule: 'technology.nominal_voltage', value: (p) => p.number('technology.nominal_voltage') },
      min: 0.1,
      max: 5,
      unit: 'V',
      description: 'The supply, which scales energy, leakage and the delay of every loop.',
    },
    ...TECHNOLOGY_PARAMETERS,
  ],
  refusal: (parameters) => supplyRefusal(parameters) ?? latencyRefusal(parameters),
};

const COST_NAMES = new Set(COST_PARAMETERS.parameters.map(({ name }) => name));

function supplyRefusal(parameters: Parameters): Refusal | undefined {
  const threshold = parameters.number('technology.threshold_voltage');
  const low = ['technology.nominal_voltage', 'clock.voltage'].find((name) => parameters.number(name) <= threshold);
  if (!low) return undefined;
  return {
    reason: `${low} (${parameters.number(low)} V) must be above technology.threshold_voltage (${threshold} V), or no gate switches`,
    parameters: [low, 'technology.threshold_voltage'],
  };
}

function latencyRefusal(parameters: Parameters): Refusal | undefined {
  const cycles = parameters.number(DRAM_CYCLES);
  if (cycles <= MOST_DRAM_CYCLES) return undefined;
  return {
    reason: `${DRAM_NS} (${parameters.number(DRAM_NS)} ns) is ${cycles} cycles of this clock, and the limit is ${MOST_DRAM_CYCLES}`,
    parameters: [DRAM_NS, 'clock.ghz'],
  };
}

/** Makes `memory.dram.latency` give way to, and follow, the latency in nanoseconds. Other parameters pass unchanged. */
export function withLatencyInNs(declaration: ParameterDeclaration): ParameterDeclaration {
  if (declaration.name !== DRAM_CYCLES) return declaration;
  const inCycles: Condition = { text: `${DRAM_NS} is 0`, holds: (parameters) => parameters.number(DRAM_NS) === 0 };
  const usual = declaration.default as number;
  // The margin keeps 50 ns at 2.2 GHz, which is 110.00000000000001 in binary, at 110 cycles.
  const cycles = (parameters: Parameters): number =>
    Math.max(1, Math.ceil(parameters.number(DRAM_NS) * machineClock(parameters).ghz - 1e-9));
  return {
    ...(declaration as NumberParameter),
    when: both(inCycles, declaration.when),
    default: {
      rule: `${usual}, or ${DRAM_NS} in cycles`,
      value: (parameters) => (inCycles.holds(parameters) ? usual : cycles(parameters)),
    },
  };
}

/** `values` without the cost parameters, and with the memory latency in cycles however it was given. */
export function timingValuesOf(
  parameters: Parameters,
  values: Record<string, ParameterValue>,
): Record<string, ParameterValue> {
  const timing: Record<string, ParameterValue> = {};
  for (const name in values) {
    if (name === DRAM_NS) timing[DRAM_CYCLES] = parameters.number(DRAM_CYCLES);
    else if (name !== DRAM_CYCLES && !COST_NAMES.has(name)) timing[name] = values[name];
  }
  return timing;
}

export function machineHardware(parameters: Parameters): Required<Hardware> {
  const circuits = new Circuits(technologyOf(parameters));
  const chosen = MECHANISMS.filter((mechanism) => whenChosen(mechanism).holds(parameters));
  const declarations = [coreHardware, ...chosen.map(({ hardware }) => hardware)];
  return combineHardware(declarations.map((declare) => declare(parameters, circuits)));
}

export function machineClock(parameters: Parameters, hardware: Hardware = machineHardware(parameters)): Clock {
  return clockOf(hardware, technologyOf(parameters), {
    voltage: parameters.number('clock.voltage'),
    pinnedGhz: parameters.number('clock.ghz') || undefined,
  });
}

/** The values of the columns that cost-metrics.ts declares. */
export function costColumns(parameters: Parameters, counters: Counters): Record<string, number | string> {
  const hardware = machineHardware(parameters);
  const clock = machineClock(parameters, hardware);
  const cost = costOf(hardware, technologyOf(parameters), clock, counters);
  return {
    clock_ghz: clock.ghz,
    bips: cost.bips,
    energy_per_instruction_pj: cost.energyPj,
    area_mm2: cost.areaMm2,
    power_w: cost.powerW,
    leakage_w: cost.leakageW,
    edp: cost.edp,
    ed2p: cost.ed2p,
    clock_limit: clock.limit,
    max_clock_ghz: clock.maxGhz,
    scheduler_loop_ps: clock.loopPs.get(SCHEDULER_LOOP) ?? 0,
    alu_loop_ps: clock.loopPs.get(ALU_LOOP) ?? 0,
    ...Object.fromEntries(Object.entries(cost.componentPj).map(([name, pj]) => [`energy_${name}_pj`, pj])),
  };
}
