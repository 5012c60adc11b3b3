/**
 * Fast and slow ALUs (Kurokawa and Ando, IPSJ SIG Technical Report 2023-ARC-251 No. 7, 2023). Some ALUs get a small
 * adder that takes two cycles and a third of the energy. Old operations are the likeliest to be on the critical path,
 * so they go to the fast ALUs and the others to the slow. The reorder buffer is divided into overlapping windows, and
 * an operation is old if it shares one with the head of the program order queue. The rivals judge by the exact distance
 * from that head, or by a table of how often an instruction has been it.
 */
import type { Core } from '../../core/core.js';
import { choice } from '../../core/declare.js';
import type { Mechanism } from '../../core/mechanism.js';
import { Kind } from '../../core/op-kind.js';
import { permanent } from '../../core/specialisation.js';
import { OPS, Shape, SLOTS } from '../../core/window.js';
import { Info } from '../../isa/operation.js';
import { Alus } from './alus.js';
import { DUAL_SPEED_METRICS, PREDICTOR_COUNTERS, QUEUE_COUNTERS, ROUTE_COUNTERS } from './counters.js';
import { CriticalPathPredictor } from './critical-path.js';
import { aluKindsOf, DUAL_SPEED_PARAMETERS, QUEUE_FULL, STEERING, usesPredictor } from './design.js';
import { dualSpeedHardware } from './hardware.js';
import { OrderQueue } from './order-queue.js';
import { dualSpeedRefusal } from './refusals.js';
import { RobAge } from './rob-age.js';
import { aluRule, steeringRule } from './rules.js';

const { shape } = OPS;
const { info } = SLOTS;

export const DUAL_SPEED_ALUS: Mechanism = {
  axis: STEERING,
  newAxis: choice(
    STEERING,
    'off',
    ['off'],
    'Makes some ALUs slow and frugal, and says which operations are critical enough for the fast ones.',
  ),
  choices: {
    'rob-windows': 'those that share a window of the reorder buffer with the oldest in the scheduler',
    'rob-distance': 'those within a distance of the oldest',
    'critical-path': 'those that a table remembers having been the oldest',
  },
  parameters: DUAL_SPEED_PARAMETERS,
  counters: [...ROUTE_COUNTERS, ...QUEUE_COUNTERS, ...PREDICTOR_COUNTERS],
  metrics: DUAL_SPEED_METRICS,
  hardware: dualSpeedHardware,
  refusal: dualSpeedRefusal,

  attach(core) {
    const { hooks, parameters, window } = core.context;
    const steering = permanent(new Steering(core));
    const { alus, queue, predictor } = steering;
    hooks.listen({
      dispatched: (op) => steering.dispatched(op),
      bypassed: (slot) => steering.bypassed(slot),
      beforeSelect: () => steering.beginCycle(),
      granted: (op) => steering.granted(op),
      executed: (op) => steering.executed(op),
      released: (op) => queue.remove(op),
      recovered: () => queue.recover(),
    });
    if (predictor) hooks.listen({ committed: (slot) => steering.committed(slot) });
    if (parameters.choice(QUEUE_FULL) === 'stall') hooks.decide({ admits: (slot) => steering.admits(slot) });
    // Through the wakeup logic, a slow address is late already.
    if (parameters.choice('memory.ordering') === 'wait' && parameters.choice('scheduler.store_addresses') === 'direct')
      hooks.decide({ announcesAddress: (op) => window.kindOf(op) !== Kind.Address || !alus.isHalfway(op) });
    hooks.rules.push(aluRule(parameters), steeringRule(core));
  },
};

class Steering {
  readonly alus: Alus;
  readonly queue: OrderQueue;
  /** One of these two judges the operations. */
  readonly predictor: CriticalPathPredictor | null;
  private readonly age: RobAge | null;
  private readonly aluKinds: number;
  /** A bit for each class of instruction that has an ALU op: itself, or its address. */
  private readonly aluClasses: number;
  private readonly splitBit: number;

  constructor(core: Core) {
    const { parameters, window } = core.context;
    const predicts = usesPredictor.holds(parameters);
    this.alus = permanent(new Alus(core));
    this.queue = permanent(new OrderQueue(core));
    this.predictor = predicts ? permanent(new CriticalPathPredictor(core)) : null;
    this.age = predicts ? null : permanent(new RobAge(core));
    this.aluKinds = aluKindsOf(parameters);
    this.aluClasses = this.aluKinds | core.dispatch.splitKinds;
    this.splitBit = window.splitBit;
  }

  admits(slot: number): boolean {
    return !this.queue.isFull() || !this.hasAluOp(slot);
  }

  dispatched(op: number): void {
    this.age?.dispatched(op);
    if (!this.usesAlu(op)) return;
    this.queue.insert(op);
    this.predictor?.predict(op);
  }

  bypassed(slot: number): void {
    this.age?.dispatched(slot << this.splitBit);
  }

  beginCycle(): void {
    this.alus.beginCycle();
    this.queue.readHead();
    this.predictor?.markOldest(this.queue.oldest);
  }

  granted(op: number): void {
    if (!this.usesAlu(op)) return;
    this.alus.assign(op, (this.age?.isOld(op, this.queue.oldest) ?? this.predictor?.isCritical(op)) === true);
  }

  executed(op: number): void {
    if (this.usesAlu(op)) this.alus.executed(op);
  }

  committed(slot: number): void {
    if (!this.hasAluOp(slot)) return;
    const main = (slot << this.splitBit) | this.splitBit;
    this.predictor?.train(this.usesAlu(main) ? main : main - 1);
  }

  private usesAlu(op: number): boolean {
    return ((this.aluKinds >> (shape[op] >> Shape.KindShift)) & 1) === 1;
  }

  private hasAluOp(slot: number): boolean {
    return ((this.aluClasses >> (info[slot] & Info.ClassMask)) & 1) === 1 && !(info[slot] & Info.Idle);
  }
}
