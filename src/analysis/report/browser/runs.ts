/** The rows of results.csv. A column is unpacked when it is first needed, so a large report opens quickly. */
import { find } from './dom.js';
import { type Column, cellsId, type Value } from './page-data.js';

export class Runs {
  private readonly unpacked = new Map<string, Value[]>();

  private constructor(
    readonly columns: readonly Column[],
    /** The number of each run's point. */
    readonly points: readonly number[],
  ) {}

  static async open(columns: readonly Column[]): Promise<Runs> {
    const runs = new Runs(columns, await unpack<number>(cellsId('point')));
    await runs.load(columns.filter(({ role }) => role !== 'metric').map(({ name }) => name));
    return runs;
  }

  async load(names: readonly string[]): Promise<void> {
    for (const [index, { name }] of this.columns.entries()) {
      if (names.includes(name) && !this.unpacked.has(name)) this.unpacked.set(name, await unpack(cellsId(index)));
    }
  }

  /** A metric must have been loaded. A column that the results lack has no cells. */
  cells(name: string): readonly Value[] {
    return this.unpacked.get(name) ?? [];
  }
}

async function unpack<T>(id: string): Promise<T[]> {
  const binary = atob(find(id).textContent ?? '');
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}
