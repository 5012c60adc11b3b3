/** A bar on a terminal; elsewhere, a plain line now and then. */
import { SingleBar } from 'cli-progress';

const LINE_EVERY_MS = 5000;

export class Progress {
  private started: number;
  private readonly bar?: SingleBar;
  private lastLine: number;
  private finished = 0;
  private failed = 0;

  constructor(
    private total: number,
    private readonly stream: NodeJS.WritableStream & { isTTY?: boolean },
    private readonly now: () => number = Date.now,
  ) {
    this.started = this.lastLine = now();
    if (!stream.isTTY) return;
    // Leaving line wrapping on means that Ctrl-C leaves the terminal as it was.
    const look = { format: '{bar} {status}', barCompleteChar: '█', barIncompleteChar: '░', barsize: 24 };
    this.bar = new SingleBar({ ...look, stream, linewrap: true });
    this.bar.start(total, 0, { status: this.status() });
  }

  /** Leaves the time that went into preparing the workloads out of the rate. */
  startClock(): void {
    this.started = this.now();
  }

  /** A search learns only as it goes how many of its runs are cached. */
  expect(total: number): void {
    this.total = total;
    this.bar?.setTotal(this.total);
  }

  /** Writes a line of its own, which the bar does not draw over. */
  say(message: string): void {
    this.stream.write(`${this.bar ? '\r\x1b[K' : ''}${message}\n`);
  }

  advance(failed: boolean): void {
    this.finished++;
    if (failed) this.failed++;
    if (this.bar) {
      this.bar.update(this.finished, { status: this.status() });
    } else if (this.finished === this.total || this.now() - this.lastLine >= LINE_EVERY_MS) {
      this.stream.write(`${this.status()}\n`);
      this.lastLine = this.now();
    }
  }

  stop(): void {
    this.bar?.stop();
  }

  private status(): string {
    const { finished, total, failed } = this;
    const count = `${finished}/${total} runs${failed > 0 ? ` (${failed} failed)` : ''}`;
    if (finished === 0) return count;
    const seconds = Math.max(this.now() - this.started, 1) / 1000;
    const rate = finished / seconds;
    const pace = rate >= 1 ? `${rate.toFixed(1)} runs/s` : `${(rate * 60).toFixed(1)} runs/min`;
    const time =
      finished === total ? `took ${formatDuration(seconds)}` : `${formatDuration((total - finished) / rate)} left`;
    return `${count}, ${pace}, ${time}`;
  }
}

export function formatDuration(exactSeconds: number): string {
  const seconds = Math.ceil(exactSeconds);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
