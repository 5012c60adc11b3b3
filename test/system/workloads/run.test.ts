import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from 'vitest';
import { startProgram } from '../../../src/isa/program.js';
import { buildWorkloads } from '../../../src/workloads/build.js';
import { listWorkloads, selectWorkloads } from '../../../src/workloads/catalog.js';
import { setUpLength } from '../../../src/workloads/profile.js';

const MILLION = 1_000_000;
/** Between set-up and the region, so that functional warming sees only the program's real work. */
const SETTLING = 3 * MILLION;
const KERNEL_SETTLING = 150_000;

const lengths = new Map<string, number>();

function execute(program) {
  const output = { 1: '', 2: '' };
  const source = startProgram(program, {
    onOutput: (descriptor, bytes) => {
      output[descriptor] += Buffer.from(bytes).toString('latin1');
    },
    onWarning: (message) => expect.fail(message),
  });
  const setUp = setUpLength(source, 50 * MILLION);
  source.run(2000 * MILLION);
  const { exitCode: status, instructionCount: length } = source;
  source.dispose();
  return { setUp, length, outcome: { status, stdout: output[1], stderr: output[2] } };
}

beforeAll(() => buildWorkloads(selectWorkloads('real')));

describe.each(listWorkloads())('$name', ({ name, program, region, bundled, category }) => {
  let run: ReturnType<typeof execute>;
  beforeAll(() => {
    run = execute(program);
    lengths.set(name, run.length);
  });

  test('passes its own checks, with the output that it gives under qemu', () => {
    const { error, status, stdout, stderr } = spawnSync('qemu-riscv64', [program.path], { encoding: 'latin1' });
    expect(error).toBeUndefined();
    expect(run.outcome).toEqual({ status, stdout, stderr });
    expect(run.outcome).toEqual({ status: 0, stdout: expect.stringMatching(/\d/), stderr: '' });
  });

  test('runs long enough, and its region lies between its set-up and its end', () => {
    const isKernel = category === 'livermore';
    expect(run.length).toBeGreaterThanOrEqual((isKernel ? 2 : 20) * MILLION);
    if (bundled) expect(run.length).toBeLessThanOrEqual(100 * MILLION);
    if (bundled) expect(run.setUp).toBeLessThan(15 * MILLION);
    expect(region.skip).toBeGreaterThanOrEqual(run.setUp + (isKernel ? KERNEL_SETTLING : SETTLING));
    expect(region.skip + region.warmup + region.measure).toBeLessThan(run.length);
  });
});

test('three real programs are long enough for SimPoint', () => {
  const long = selectWorkloads('real').filter(
    ({ name, program }) => (lengths.get(name) ?? execute(program).length) >= 200 * MILLION,
  );
  expect(long.length).toBeGreaterThanOrEqual(3);
});
