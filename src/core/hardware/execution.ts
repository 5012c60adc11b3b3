/** Register files, units, and the bypass that closes the loop round the ALUs. */
import type { Circuits } from '../../cost/circuits.js';
import type { Circuit, HardwareDeclaration } from '../../cost/hardware.js';
import type { Parameters } from '../declarations.js';
import { describeLayout, type Pool } from '../layout.js';
import { FP_KINDS, Kind } from '../op-kind.js';
import { hasLogicalRegisters } from '../parameters/isa.js';
import { cyclicRegisters, SOURCES, WORD_BITS } from './sizes.js';

export const ALU_LOOP = 'alu-bypass';

/** Select and execute, which have no parameter. */
const FIXED_STAGES = 2;

function unitsFor(pools: readonly Pool[], ...kinds: Kind[]): number {
  return pools.reduce((sum, pool) => sum + (kinds.some((kind) => pool.kinds.includes(kind)) ? pool.units : 0), 0);
}

/** The priced multiplier also divides, and the priced FP unit does everything: a unit that does less is a part of one. */
export function unitCounts(parameters: Parameters): Record<'alus' | 'multipliers' | 'fpus' | 'fpPorts', number> {
  const { pools } = describeLayout(parameters);
  const addressKinds = { none: [Kind.Load, Kind.Store], stores: [Kind.Load], all: [] }[
    parameters.choice('memory.split')
  ];
  return {
    alus: unitsFor(pools, Kind.Alu, Kind.Branch, ...(addressKinds ?? [])),
    multipliers: (unitsFor(pools, Kind.Mul) + unitsFor(pools, Kind.Div)) / 2,
    fpus: (unitsFor(pools, Kind.FpAdd) + 2 * unitsFor(pools, Kind.FpMul) + unitsFor(pools, Kind.FpDiv)) / 4,
    fpPorts: Math.min(unitsFor(pools, ...FP_KINDS), parameters.number('core.issue_width')),
  };
}

/** A result bus runs past a stack of square units and their register file (Palacharla, Jouppi and Smith, ISCA 1997). */
function busLengthUm(units: number, unit: Circuit, registers: Circuit): number {
  return units * Math.sqrt(unit.areaUm2) + Math.sqrt(registers.areaUm2);
}

/** A distance ISA has one file for all values. It counts as the integer one. */
export function registerEntries(parameters: Parameters, kind: 'int' | 'fp'): number {
  return hasLogicalRegisters.holds(parameters)
    ? parameters.number(`core.${kind}_registers`)
    : cyclicRegisters(parameters);
}

function registerFile(parameters: Parameters, circuits: Circuits, kind: 'int' | 'fp', ports: number): Circuit {
  const entries = registerEntries(parameters, kind);
  return circuits.array({ kind: 'ram', entries, bits: WORD_BITS, readPorts: SOURCES * ports, writePorts: ports });
}

/** From one ALU's output to the inputs of all. */
export function integerResultBus(parameters: Parameters, circuits: Circuits): Circuit {
  const registers = registerFile(parameters, circuits, 'int', parameters.number('core.issue_width'));
  return circuits.bus(WORD_BITS, busLengthUm(unitCounts(parameters).alus, circuits.logic('alu'), registers));
}

export const executionHardware: HardwareDeclaration = (parameters, circuits) => {
  const { alu_fo4, bypass_mux_fo4 } = circuits.technology;
  const { alus, multipliers, fpus, fpPorts } = unitCounts(parameters);
  const width = parameters.number('core.issue_width');
  const split = parameters.choice('memory.split');
  const intRegisters = registerFile(parameters, circuits, 'int', width);
  const fpRegisters = registerFile(parameters, circuits, 'fp', fpPorts);
  const alu = circuits.logic('alu', 1, alu_fo4);
  const fpu = circuits.logic('fpu');
  const stages = ['read', 'writeback', 'commit'].reduce(
    (sum, stage) => sum + parameters.number(`core.stages.${stage}`),
    FIXED_STAGES,
  );
  return {
    structures: [
      {
        name: 'integer registers',
        component: 'registers',
        circuit: intRegisters,
        reads: { int_register_reads: 1 },
        writes: { int_register_writes: 1 },
      },
      {
        name: 'FP registers',
        component: 'registers',
        circuit: fpRegisters,
        copies: hasLogicalRegisters.holds(parameters) ? 1 : 0,
        reads: { fp_register_reads: 1 },
        writes: { fp_register_writes: 1 },
      },
      {
        name: 'ALUs',
        component: 'alu',
        circuit: alu,
        copies: alus,
        // The address half of a split load or store is already among the ALU operations.
        operations: {
          executed_alu: 1,
          executed_branch: 1,
          executed_loads: split === 'all' ? 0 : 1,
          executed_stores: split === 'none' ? 1 : 0,
        },
      },
      {
        name: 'multipliers',
        component: 'multiplier',
        circuit: circuits.logic('multiplier'),
        copies: multipliers,
        operations: { executed_mul: 1, executed_div: 1 },
      },
      {
        name: 'FP units',
        component: 'fpu',
        circuit: fpu,
        copies: fpus,
        operations: { executed_fp_add: 1, executed_fp_mul: 1, executed_fp_div: 1 },
      },
      { name: 'bypass multiplexer', component: 'bypass', circuit: circuits.delay(bypass_mux_fo4) },
      {
        name: 'integer result buses',
        component: 'bypass',
        circuit: integerResultBus(parameters, circuits),
        copies: width,
        operations: { int_register_writes: 1 },
      },
      {
        name: 'FP result buses',
        component: 'bypass',
        circuit: circuits.bus(WORD_BITS, busLengthUm(fpus, fpu, fpRegisters)),
        copies: fpPorts,
        operations: { fp_register_writes: 1 },
      },
      {
        name: 'back-end latches',
        component: 'other',
        circuit: circuits.logic('latch', stages),
        copies: width,
        operations: { issued: 1 },
      },
      {
        name: 'other logic',
        component: 'other',
        circuit: {
          leakageMw: circuits.technology.other_leakage_mw,
          areaUm2: circuits.technology.other_area_um2,
          accessPs: 0,
        },
      },
    ],
    loops: [
      {
        name: ALU_LOOP,
        stages: [['bypass multiplexer', 'ALUs', 'integer result buses']],
        cyclesPerStage: parameters.number('units.alu.latency'),
      },
    ],
  };
};
