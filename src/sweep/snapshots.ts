/** Decides when a running sweep writes its partial results: soon at first, and never so often that it slows down. */

const FIRST_AFTER_MS = 1000;
const LEAST_GAP_MS = 5000;
/** The gap after a write is at least this many times as long as the write. */
const REST_FACTOR = 20;
/** How long a sweep that is told to stop may spend on a last write. */
const LAST_WRITE_MS = 5000;

export class Snapshots {
  private timer?: NodeJS.Timeout;
  private writing?: Promise<void>;
  private readonly abandon = new AbortController();
  private due?: number;
  private stale = false;

  /** `write` must not fail. */
  constructor(private readonly write: (abandon: AbortSignal) => Promise<void>) {}

  /** There is more to show. */
  changed(): void {
    this.stale = true;
    if (this.timer || this.writing) return;
    this.due ??= performance.now() + FIRST_AFTER_MS;
    this.timer = setTimeout(
      () => {
        this.writing = this.take();
      },
      Math.max(0, this.due - performance.now()),
    );
  }

  /** Gives up what is planned or under way. */
  async stop(): Promise<void> {
    this.abandon.abort();
    await this.writing;
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Stops, after one more write if there is more to show and that is quick. */
  async flush(): Promise<void> {
    const wanted = this.stale || this.writing !== undefined;
    await this.stop();
    if (wanted) await this.write(AbortSignal.timeout(LAST_WRITE_MS));
  }

  private async take(): Promise<void> {
    const start = performance.now();
    [this.timer, this.stale] = [undefined, false];
    await this.write(this.abandon.signal);
    const end = performance.now();
    this.due = end + Math.max(LEAST_GAP_MS, REST_FACTOR * (end - start));
    this.writing = undefined;
    if (this.stale) this.changed();
  }
}
