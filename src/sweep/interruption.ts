import { RunError } from '../support/errors.js';

export const GOES_ON = 'Finished runs are kept: the same command goes on from here';

const STOPPING: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM'];

export class Interrupted extends RunError {
  constructor(readonly signal: NodeJS.Signals) {
    super(`stopped by ${signal}. ${GOES_ON}`);
  }
}

/** Node forgets that `nohup` told it to ignore a hang-up. A sweep whose messages go elsewhere has no need of a terminal. */
export function outliveTerminal(): void {
  if (!process.stderr.isTTY) process.on('SIGHUP', () => {});
  // Nor is a log that can take no more a reason to stop.
  process.stderr.on('error', () => {});
}

/** Catches Ctrl-C and SIGTERM until it is released. At other times they end the process at once, which loses nothing. */
export class SignalTrap {
  caught?: NodeJS.Signals;
  private readonly handle = (signal: NodeJS.Signals): void => {
    if (this.caught) return;
    this.caught = signal;
    this.onFirst(signal);
  };

  constructor(private readonly onFirst: (signal: NodeJS.Signals) => void) {
    for (const signal of STOPPING) process.on(signal, this.handle);
  }

  release(): void {
    for (const signal of STOPPING) process.off(signal, this.handle);
  }
}
