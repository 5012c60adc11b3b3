import type { DerivedDefault } from '../declarations.js';
import {
  choice,
  flag,
  follows,
  integer,
  isNot,
  isOneOf,
  onlyWhen,
  type ParameterGroup,
  powerOfTwo,
} from '../declare.js';

const indexBits: DerivedDefault<number> = {
  rule: 'log2 of branch.entries',
  value: (parameters) => Math.log2(parameters.number('branch.entries')),
};

export const BRANCH: ParameterGroup = {
  parameters: [
    choice(
      'branch.predictor',
      'tournament',
      ['bimodal', 'gshare', 'tournament', 'bi-mode', 'e-gskew', 'perceptron', 'tage', 'perfect'],
      'The direction predictor; tournament chooses between bimodal and gshare, bi-mode between two gshare tables by the bias of the branch, e-gskew takes the vote of three differently indexed tables, perceptron weighs each outcome of a long history, tage backs a bimodal table with tagged ones of ever longer histories, and perfect knows targets too.',
    ),
    ...onlyWhen(isNot('branch.predictor', 'perfect'), [
      {
        ...powerOfTwo(
          integer(
            'branch.entries',
            16384,
            [2, 1 << 24],
            'counters',
            "Two-bit counters in each of the direction predictor's tables.",
          ),
        ),
        when: isNot('branch.predictor', 'perceptron'),
      },
      ...onlyWhen(isOneOf('branch.predictor', 'perceptron'), [
        powerOfTwo(
          integer(
            'branch.perceptron.entries',
            512,
            [1, 1 << 16],
            'perceptrons',
            'Perceptrons in the table, which the address indexes.',
          ),
        ),
        integer(
          'branch.perceptron.history',
          36,
          [1, 64],
          'bits',
          'Outcomes of conditional branches that a perceptron has a weight for.',
        ),
      ]),
      ...onlyWhen(isOneOf('branch.predictor', 'tage'), [
        integer('branch.tage.tables', 8, [2, 16], 'tables', 'Tagged tables.'),
        powerOfTwo(integer('branch.tage.entries', 2048, [2, 1 << 16], 'entries', 'Entries of each tagged table.')),
        integer('branch.tage.tag_bits', 11, [2, 16], 'bits', 'Width of the tags.'),
        integer('branch.tage.shortest_history', 5, [1, 64], 'bits', 'Outcomes that index the first tagged table.'),
        integer(
          'branch.tage.longest_history',
          320,
          [64, 2048],
          'bits',
          'Outcomes that index the last tagged table; the lengths between form a geometric series.',
        ),
      ]),
      {
        ...integer(
          'branch.history',
          indexBits,
          [1, 24],
          'bits',
          'Outcomes of conditional branches that gshare remembers.',
        ),
        when: isOneOf('branch.predictor', 'gshare', 'tournament', 'bi-mode', 'e-gskew'),
      },
      {
        ...powerOfTwo(
          integer(
            'branch.choice_entries',
            follows('branch.entries', 2),
            [1, 1 << 24],
            'counters',
            'Two-bit counters in the table with which bi-mode chooses.',
          ),
        ),
        when: isOneOf('branch.predictor', 'bi-mode'),
      },
      powerOfTwo(integer('branch.btb.entries', 4096, [1, 1 << 20], 'entries', 'Branch target buffer entries.')),
      powerOfTwo(
        integer(
          'branch.btb.ways',
          {
            rule: '4, or branch.btb.entries if less',
            value: (parameters) => Math.min(4, parameters.number('branch.btb.entries')),
          },
          [1, 64],
          'ways',
          'Associativity of the branch target buffer.',
        ),
      ),
      integer(
        'branch.return_stack',
        32,
        [0, 1024],
        'entries',
        'Return address stack entries; with 0, a return is predicted as an indirect jump.',
      ),
      integer(
        'branch.indirect.entries',
        1024,
        [0, 1 << 20],
        'entries',
        'Targets of indirect jumps, kept by path history; with 0, the last target is predicted.',
      ),
      integer(
        'branch.redirect_delay',
        0,
        [0, 64],
        'cycles',
        "Idle cycles between a mispredicted branch's execution and the fetch of the right path.",
      ),
      flag(
        'branch.wrong_path',
        true,
        'Whether fetch follows a misprediction; if not, it waits for the branch to execute.',
      ),
    ]),
  ],

  refusal(parameters) {
    if (parameters.number('branch.btb.ways') > parameters.number('branch.btb.entries')) {
      return {
        reason: 'the branch target buffer has more ways than entries',
        parameters: ['branch.btb.ways', 'branch.btb.entries'],
      };
    }
    const history = parameters.number('branch.history');
    if (history <= indexBits.value(parameters)) return undefined;
    return {
      reason: `${history} bits of history need a table of ${2 ** history} counters or more`,
      parameters: ['branch.history', 'branch.entries'],
    };
  },
};
