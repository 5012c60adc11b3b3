import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/support/package-root.js';

// The script with no arguments runs every int and livermore program.
test('programs print the same on RISC-V, STRAIGHT and Dualflow', { timeout: 300_000 }, () => {
  const command = [packagePath('scripts', 'compare-isas.js'), 'loop13', 'loop16', 'loop20', 'parser'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('Each of the 4 programs gives the same output');
});
