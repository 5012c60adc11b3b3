/** What select-free scheduling adds to a two-cycle scheduler, and the work that its victims waste. */
import {
  loopLatches,
  schedulerHardware,
  schedulerLoops,
  selectPath,
  wakeupPath,
} from '../../core/hardware/scheduler.js';
import { physicalRegisters, SOURCES } from '../../core/hardware/sizes.js';
import type { Activity, HardwareDeclaration, Structure } from '../../cost/hardware.js';

export const selectFreeHardware: HardwareDeclaration = (parameters, circuits) => {
  const width = parameters.number('core.issue_width');
  return {
    structures: [
      loopLatches(parameters, circuits),
      ...schedulerHardware(parameters, circuits).structures.flatMap(wastedUses),
      { name: 'scheduled bit', component: 'wakeup', circuit: circuits.gates(1) },
      {
        // A bit for each physical register, set by a sound selection and read beside the register file.
        name: 'scoreboard',
        component: 'select',
        circuit: circuits.array({
          kind: 'ram',
          entries: physicalRegisters(parameters),
          bits: 1,
          readPorts: SOURCES * width,
          writePorts: width + parameters.number('core.rename_width'),
        }),
        reads: { int_register_reads: 1, fp_register_reads: 1 },
        writes: { rename_writes: 1, broadcasts: 1 },
      },
    ],
    loops: schedulerLoops(parameters, (queue) => [[...wakeupPath(queue), 'scheduled bit'], selectPath(queue)]),
  };
};

/** Every victim raises its wakeup line, and a pile-up victim has also been selected and had its payload read. */
function ofVictims({ issued = 0, broadcasts = 0 }: Activity = {}): Activity | undefined {
  return issued + broadcasts > 0 ? { pileups: issued + broadcasts, collisions: broadcasts } : undefined;
}

function wastedUses({ name, component, circuit, ...activity }: Structure): Structure[] {
  const [reads, searches, operations] = [activity.reads, activity.searches, activity.operations].map((uses) =>
    ofVictims(uses),
  );
  if (!reads && !searches && !operations) return [];
  return [{ name: `${name} for victims`, component, circuit, copies: 0, reads, searches, operations }];
}
