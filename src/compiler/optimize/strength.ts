/**
 * Loop strength reduction, which clang leaves to its own code generator: an address that moves by a fixed step becomes
 * a pointer of its own, and a counter that then only ends the loop gives way to one of those pointers.
 */
import { successorsOf } from '../ssa/cfg.js';
import { newValue } from '../ssa/edit.js';
import type { Operation, Value } from '../ssa/types.js';
import { countUses, type Draft, definingOperations, isAccess, isPure, isShort } from './draft.js';
import { type InnerLoop, valuesMadeIn } from './inner-loops.js';
import { addScaled, emitLinear, type Linear, linearNumber, linearValue, scaled } from './linear.js';
import { removeDeadCode } from './redundancy.js';

const MOST_TERMS = 8;
const MOST_POINTERS = 16;

/** A value that is `start + step * n` in iteration n. */
interface Recurrence {
  readonly start: Linear;
  readonly step: Linear;
}

interface Pointer extends Recurrence {
  readonly address: Linear;
  readonly current: Value;
  readonly next: Value;
}

export function reduceStrength(draft: Draft, loops: readonly InnerLoop[]): void {
  const definitions = definingOperations(draft.fn);
  const reducers = loops.map((loop) => {
    const reducer = new LoopReducer(draft, loop, definitions);
    reducer.introducePointers();
    return reducer;
  });
  removeDeadCode(draft.fn);
  const uses = countUses(draft.fn);
  for (const reducer of reducers) reducer.replaceCounter(uses);
  removeDeadCode(draft.fn);
}

class LoopReducer {
  private readonly varying: Set<Value | undefined>;
  private readonly sums = new Map<Value, Linear>();
  private readonly recurrences = new Map<Value, Recurrence>();
  private readonly pointers: Pointer[] = [];
  private readonly entryEdge: number;

  constructor(
    private readonly draft: Draft,
    private readonly loop: InnerLoop,
    private readonly definitions: ReadonlyMap<Value, Operation>,
  ) {
    this.varying = valuesMadeIn(loop);
    this.entryEdge = loop.header.predecessors.indexOf(loop.preheader);
    const operations = loop.blocks.flatMap(({ instructions }) => instructions.filter(isPure));
    for (const operation of operations) {
      const sum = this.combine(operation);
      if (sum && sum.terms.size <= MOST_TERMS) this.sums.set(operation.result, sum);
    }
    for (const { result, inputs } of loop.header.phis) {
      const step = addScaled(this.sumOf(inputs[1 - this.entryEdge]), linearValue(result), -1n);
      if (this.isInvariant(step)) this.recurrences.set(result, { start: this.sumOf(inputs[this.entryEdge]), step });
    }
    for (const each of operations) if (each.opcode === 'mul' && !this.sums.has(each.result)) this.followProduct(each);
  }

  introducePointers(): void {
    const { blocks, always } = this.loop;
    // An access that some iterations skip may share a pointer, but does not earn one.
    for (const block of [...always, ...blocks.filter((each) => !always.has(each))]) {
      for (const access of block.instructions.filter(isAccess)) {
        const address = this.sumOf(access.operands[0]);
        const pointer = this.pointerNear(address) ?? (always.has(block) ? this.newPointer(address) : undefined);
        if (!pointer) continue;
        access.operands[0] = pointer.current;
        access.immediate = Number(address.number - pointer.address.number);
      }
    }
  }

  replaceCounter(uses: Int32Array): void {
    const { header, latch, blocks } = this.loop;
    const test = latch.terminator;
    if (test.kind !== 'branch' || (test.opcode !== 'beq' && test.opcode !== 'bne')) return;
    const [tested, bound] = this.varying.has(test.operands[0]) ? test.operands : test.operands.toReversed();
    const counter = header.phis.find(
      ({ result, inputs }) => tested === result || tested === inputs[1 - this.entryEdge],
    );
    const recurrence = counter && this.recurrences.get(counter.result);
    if (!recurrence || this.varying.has(bound)) return;
    if (uses[counter.result] + uses[counter.inputs[1 - this.entryEdge]] > 3) return;
    const pointer = this.pointers.find(({ address }) =>
      [...address.terms.keys()].every((term) => term === counter.result || !this.varying.has(term)),
    );
    const factor = pointer?.address.terms.get(counter.result);
    if (!pointer || !factor) return;

    // How far the counter has moved when the last iteration is over.
    let travel = addScaled(this.sumOf(bound), recurrence.start, -1n);
    if (tested === counter.result) travel = addScaled(travel, recurrence.step);
    // Scaled, a huge bound could wrap round and end the loop early. With no other exit, the loop would fault anyway.
    const hasOtherExit = blocks.some(
      (block) => block !== latch && successorsOf(block).some((next) => !blocks.includes(next)),
    );
    const isSmall = travel.terms.size === 0 && BigInt.asIntN(48, travel.number * factor) === travel.number * factor;
    if (hasOtherExit && !isSmall) return;
    test.operands = [pointer.next, this.beforeLoop(addScaled(pointer.start, travel, factor))];
  }

  private beforeLoop(sum: Linear): Value {
    return emitLinear(this.draft, sum, this.loop.preheader);
  }

  private isInvariant({ terms }: Linear): boolean {
    return [...terms.keys()].every((term) => !this.varying.has(term));
  }

  private sumOf(value: Value): Linear {
    const constant = this.draft.constants.get(value);
    if (constant?.symbol) return linearValue(this.draft.constant(0, constant.symbol), constant.number);
    if (constant) return linearNumber(constant.number);
    const outside = this.varying.has(value) ? undefined : this.definitions.get(value);
    const offset = outside?.opcode === 'add' ? this.draft.numberOf(outside.operands[1]) : undefined;
    if (outside && offset !== undefined && !this.draft.constants.has(outside.operands[0]))
      return linearValue(outside.operands[0], offset);
    return this.sums.get(value) ?? linearValue(value);
  }

  private combine({ opcode, operands: [a, b] }: Operation): Linear | undefined {
    if (opcode === 'add' || opcode === 'sub')
      return addScaled(this.sumOf(a), this.sumOf(b), opcode === 'add' ? 1n : -1n);
    const number = this.draft.numberOf(b);
    if (number === undefined) return undefined;
    if (opcode === 'xor' && number === -1n) return addScaled(linearNumber(-1n), this.sumOf(a), -1n);
    if (opcode === 'sll') return scaled(this.sumOf(a), 1n << (number & 63n));
    return opcode === 'mul' ? scaled(this.sumOf(a), number) : undefined;
  }

  /** A recurrence times an invariant is a recurrence, as in the column of a matrix whose width is a variable. */
  private followProduct({ operands, result, line }: Operation & { result: Value }): void {
    const [moving, factor] = this.varying.has(operands[0]) ? operands : operands.toReversed();
    const recurrence = this.varying.has(factor) ? undefined : this.recurrenceOf(this.sumOf(moving));
    if (!recurrence) return;
    const times = (sum: Linear): Linear => {
      if (sum.terms.size === 0) return scaled(this.sumOf(factor), sum.number);
      const product = this.draft.operation('mul', [this.beforeLoop(sum), factor], line);
      this.loop.preheader.instructions.push(product);
      return linearValue(product.result);
    };
    this.recurrences.set(result, { start: times(recurrence.start), step: times(recurrence.step) });
  }

  private recurrenceOf({ terms, number }: Linear): Recurrence | undefined {
    let [start, step] = [linearNumber(number), linearNumber(0n)];
    for (const [term, coefficient] of terms) {
      const inner = this.varying.has(term)
        ? this.recurrences.get(term)
        : { start: linearValue(term), step: linearNumber(0n) };
      if (!inner) return undefined;
      start = addScaled(start, inner.start, coefficient);
      step = addScaled(step, inner.step, coefficient);
    }
    return { start, step };
  }

  private pointerNear(address: Linear): Pointer | undefined {
    return this.pointers.find((pointer) => {
      const { terms, number } = addScaled(address, pointer.address, -1n);
      return terms.size === 0 && isShort(number);
    });
  }

  private newPointer(address: Linear): Pointer | undefined {
    const { header, latch } = this.loop;
    const isPointerAlready = header.phis.some(
      ({ result }) => address.terms.size === 1 && address.terms.get(result) === 1n,
    );
    if (isPointerAlready || this.isInvariant(address) || this.pointers.length === MOST_POINTERS) return undefined;
    const recurrence = this.recurrenceOf(address);
    if (!recurrence) return undefined;
    const { line } = latch.terminator;
    const current = newValue(this.draft.fn);
    const advance = this.draft.operation('add', [current, this.beforeLoop(recurrence.step)], line);
    latch.instructions.push(advance);
    const inputs = [this.beforeLoop(recurrence.start), advance.result];
    header.phis.push({ result: current, inputs: this.entryEdge === 0 ? inputs : inputs.reverse(), line });
    const pointer = { ...recurrence, address, current, next: advance.result };
    this.pointers.push(pointer);
    return pointer;
  }
}
