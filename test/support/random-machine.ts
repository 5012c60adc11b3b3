/** Draws valid machines from the parameter schema, so that a new parameter or mechanism is drawn with no more work. */
import fc from 'fast-check';
import { MachineError, resolveMachine } from '../../src/machine/machine.js';
import { PARAMETERS } from '../../src/machine/schema.js';

/** Tables above this size only cost the test time and memory. */
const LARGEST_TABLE = 1 << 22;

function valuesOf(declaration) {
  if (declaration.type === 'flag') return fc.boolean();
  if (declaration.type === 'choice') return fc.constantFrom(...declaration.choices);
  const { min, type } = declaration;
  const max = Math.min(declaration.max, LARGEST_TABLE);
  const powers = Array.from({ length: 31 }, (_, bit) => 2 ** bit).filter((power) => power >= min && power <= max);
  if (declaration.powerOfTwo) return fc.constantFrom(...powers);
  if (type === 'real') return fc.double({ min, max, noNaN: true });
  // Any value at all is usually a large one, so small ones and the two ends get their own chances.
  return fc.oneof(
    fc.constantFrom(min, max),
    fc.integer({ min, max: Math.min(max, min + 4) }),
    fc.constantFrom(min, ...powers),
    fc.integer({ min, max }),
  );
}

/** Drops the parameters that the machine is refused for, one at a time, until it is accepted. */
function repaired(drawn, kept) {
  const settings = { ...drawn };
  for (;;) {
    try {
      resolveMachine({ ...settings, ...kept });
      return { ...settings, ...kept };
    } catch (error) {
      if (!(error instanceof MachineError)) throw error;
      delete settings[error.parameters.find((name) => name in settings) ?? Object.keys(settings).at(-1)];
    }
  }
}

const timingParameters = [...PARAMETERS.values()].filter(
  ({ name }) => /^(core|scheduler|units|branch|memory)\./.test(name) && name !== 'core.isa',
);

/**
 * Machines that have the settings in `kept`. Choices are set most of the time; numbers rarely, sometimes or often, so
 * machines range from usual to absurd.
 */
export const machinesWith = (kept) =>
  fc.noBias(
    fc
      .constantFrom(5, 20, 60)
      .chain((percent) =>
        fc.tuple(
          ...timingParameters.map((declaration) => {
            const chance =
              declaration.type === 'choice'
                ? 85
                : /^core\.(width|rob)$|^scheduler\.(entries|tag)/.test(declaration.name)
                  ? 70
                  : percent;
            return fc.oneof(
              { weight: chance, arbitrary: valuesOf(declaration).map((value) => [[declaration.name, value]]) },
              { weight: 100 - chance, arbitrary: fc.constant([]) },
            );
          }),
        ),
      )
      .map((entries) => repaired(Object.fromEntries(entries.flat()), kept)),
  );

export const machineSettings = machinesWith({});
