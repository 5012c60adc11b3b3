import type { DerivedDefault } from '../declarations.js';
import { choice, follows, integer, isOneOf, onlyWhen, type ParameterGroup } from '../declare.js';
import { hasLogicalRegisters } from './isa.js';

export const ARCHITECTURAL_REGISTERS = 32;

const WIDTH = [1, 128] as const;
const REGISTERS = [ARCHITECTURAL_REGISTERS + 1, 8192] as const;

const registersForWindow: DerivedDefault<number> = {
  rule: `core.rob + ${ARCHITECTURAL_REGISTERS}`,
  value: (parameters) => parameters.number('core.rob') + ARCHITECTURAL_REGISTERS,
};

/** Without one, results take the entries of a cyclic register file in order, and nothing is renamed. */
export const hasMapTable = isOneOf('core.renaming', 'map-table');

const renamingOfIsa: DerivedDefault<string> = {
  rule: 'map-table, or none for a distance ISA',
  value: (parameters) => (hasLogicalRegisters.holds(parameters) ? 'map-table' : 'none'),
};

const renameStages: DerivedDefault<number> = {
  rule: '2, or 0 without a map table',
  value: (parameters) => (hasMapTable.holds(parameters) ? 2 : 0),
};

export const PIPELINE: ParameterGroup = {
  parameters: [
    integer('core.width', 4, WIDTH, 'instructions', 'Fetch, rename, issue and commit width, unless one is set apart.'),
    integer('core.fetch_width', follows('core.width'), WIDTH, 'instructions', 'Instructions fetched in a cycle.'),
    integer(
      'core.rename_width',
      follows('core.width'),
      WIDTH,
      'instructions',
      'Instructions renamed and dispatched in a cycle.',
    ),
    integer(
      'core.issue_width',
      follows('core.width'),
      WIDTH,
      'operations',
      'Operations selected in a cycle, over all queues.',
    ),
    integer('core.commit_width', follows('core.width'), WIDTH, 'instructions', 'Instructions committed in a cycle.'),
    integer(
      'core.fetch_lines',
      follows('core.fetch_width', 8),
      [1, 128],
      'lines',
      'Instruction cache lines read in a cycle; a taken branch starts a new one.',
    ),
    integer(
      'core.fetch_taken_branches',
      follows('core.fetch_lines'),
      [1, 128],
      'branches',
      'A fetch group ends at this many branches predicted taken.',
    ),
    integer(
      'core.fetch_buffer',
      0,
      [0, 1024],
      'instructions',
      'Room between fetch and dispatch beyond that of the stages themselves.',
    ),
    integer('core.rob', 128, [1, 4096], 'instructions', 'Reorder buffer entries: the instruction window.'),
    choice(
      'core.rob_allocation',
      'dispatch',
      ['dispatch', 'fetch'],
      'The stage at which an instruction takes its reorder buffer entry.',
    ),
    choice(
      'core.renaming',
      renamingOfIsa,
      ['map-table', 'none'],
      'How an operand finds its producer. map-table: through a table from logical to physical registers. none: by a distance in the instruction.',
    ),
    ...onlyWhen(hasMapTable, [
      integer(
        'core.int_registers',
        registersForWindow,
        REGISTERS,
        'registers',
        'Physical integer registers, the architectural ones included.',
      ),
      integer(
        'core.fp_registers',
        registersForWindow,
        REGISTERS,
        'registers',
        'Physical FP registers, the architectural ones included.',
      ),
    ]),
    integer('core.load_queue', follows('core.rob', 2), [1, 4096], 'entries', 'Loads between dispatch and commit.'),
    integer(
      'core.store_queue',
      follows('core.rob', 2),
      [1, 4096],
      'entries',
      'Stores between dispatch and the end of their cache write.',
    ),
    integer('core.stages.fetch', 2, [1, 32], 'cycles', 'Fetch stages, which cover an instruction cache hit.'),
    integer('core.stages.decode', 2, [1, 32], 'cycles', 'Decode stages.'),
    { ...integer('core.stages.rename', renameStages, [0, 32], 'cycles', 'Rename stages.'), when: hasMapTable },
    integer('core.stages.dispatch', 1, [0, 32], 'cycles', 'Stages between rename and the issue queue.'),
    integer(
      'core.stages.read',
      2,
      [0, 16],
      'cycles',
      'Stages between select and execution: payload and register read.',
    ),
    integer('core.stages.writeback', 1, [0, 16], 'cycles', 'Stages between execution and commit.'),
    integer('core.stages.commit', 1, [1, 16], 'cycles', 'Commit stages; entries and registers are freed in the last.'),
  ],

  refusal(parameters) {
    if (parameters.number('core.fetch_taken_branches') <= parameters.number('core.fetch_lines')) return undefined;
    return {
      reason: 'a taken branch starts a new line, so core.fetch_lines must be at least core.fetch_taken_branches',
      parameters: ['core.fetch_taken_branches', 'core.fetch_lines'],
    };
  },
};
