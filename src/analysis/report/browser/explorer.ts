/** Keeps the plot and the table in step with the controls above them. */
import type { Goal } from '../../../arithmetic/front.js';
import { find } from './dom.js';
import { matching, parseFilter } from './filter.js';
import { ItemTable } from './item-table.js';
import type { Column, PageData } from './page-data.js';
import { Runs } from './runs.js';
import { frontOf, Scatter, type Scene, type Side } from './scatter.js';
import { showStacks } from './stacks.js';
import { View } from './view.js';

const SIDES = ['x', 'y'] as const;
const MOST_COLORS = 24;

const choice = (id: string): HTMLSelectElement => find(id);
const input = (id: string): HTMLInputElement => find(id);

export async function startExplorer(data: PageData): Promise<void> {
  const runs = await Runs.open(data.columns);
  const outside = new Set(data.outside);
  const named = (name: string): Column | undefined => data.columns.find((column) => column.name === name);
  const enqueue = workQueue(find('explorer'));
  const choose = (chosen: View, item: number): void => enqueue(() => showStacks(data.stacks, chosen, item));
  const [table, scatter] = [new ItemTable(choose), new Scatter(choose)];
  let shown: View | undefined;

  async function update(): Promise<void> {
    const scope = data.scopes[choice('scope').selectedIndex];
    const view = shown?.scope === scope ? shown : new View(runs, scope);
    shown = view;
    const sides = SIDES.map((id): Side => {
      const column = named(choice(id).value) as Column;
      choice(`${id}-goal`).disabled = input(`${id}-log`).disabled = !column.numeric;
      return { column, goal: choice(`${id}-goal`).value as Goal, log: column.numeric && input(`${id}-log`).checked };
    });
    const filter = parseFilter(input('filter').value, data.columns);
    find('filter-problem').textContent = filter.problem ?? '';
    if (filter.problem) return;
    const asked = [...sides.map(({ column }) => column), ...filter.columns];
    const columns = tableColumns(view, asked, input('all-columns').checked);
    await runs.load(columns.map(({ name }) => name));

    const isOutside = (item: number): boolean => outside.has(runs.points[view.items[item][0]]);
    const color = view.labels.find(({ name }) => name === choice('color').value);
    const scene: Scene = { view, items: matching(view, filter), sides, color, isOutside };
    const front = frontOf(scene);
    table.show({ view, columns, items: input('front-only').checked ? front : scene.items, front: new Set(front) });
    await scatter.show(scene, front);
  }

  fillControls(data);
  for (const id of SIDES) {
    choice(id).oninput = () => {
      choice(`${id}-goal`).value = named(choice(id).value)?.goal ?? 'min';
    };
    choice(id).dispatchEvent(new Event('input'));
  }
  find('explorer').oninput = () => enqueue(update);
  find('explorer').hidden = false;
  enqueue(update);
}

function fillControls({ columns, scopes, start }: PageData): void {
  const option = ({ name }: { name: string }): HTMLOptionElement => new Option(name, name);
  choice('scope').append(...scopes.map(option));
  const colors = columns.filter(({ values }) => values && values.length > 1 && values.length <= MOST_COLORS);
  choice('color').append(new Option('nothing', ''), ...colors.map(option));
  choice('color').value = colors.some(({ name }) => name === start.color) ? start.color : '';
  for (const id of SIDES) {
    choice(id).append(...columns.filter(({ name }) => name !== 'error').map(option));
    choice(id).value = start[id];
  }
}

function tableColumns(view: View, asked: readonly Column[], all: boolean): Column[] {
  const { columns } = view.runs;
  const named = (wanted: string): Column[] => columns.filter(({ name }) => name === wanted);
  const rest = columns.filter(({ role, headline, name }) => role !== 'label' && name !== 'error' && (all || headline));
  const outcome = view.isFlawless ? [] : named('status');
  return [...new Set([...view.labels, ...outcome, ...asked, ...rest, ...(view.isFlawless ? [] : named('error'))])];
}

/** Does one job at a time, and a job that is already waiting only once: typing outruns the drawing of a large sweep. */
function workQueue(section: HTMLElement): (job: () => Promise<void>) => void {
  const waiting = new Set<() => Promise<void>>();
  return async (job) => {
    waiting.add(job);
    if (section.ariaBusy === 'true') return;
    section.ariaBusy = 'true';
    for (const next of waiting) {
      await new Promise((resume) => setTimeout(resume));
      waiting.delete(next);
      await next().catch(reportError);
    }
    section.ariaBusy = 'false';
  };
}
