/** Sorts and pages the items. Only one page is ever in the document, so the size of the sweep hardly matters. */
import { countText } from '../../../arithmetic/number-text.js';
import { find } from './dom.js';
import type { Column } from './page-data.js';
import type { View } from './view.js';

const PAGE = 20;

export interface Listing {
  readonly view: View;
  readonly items: readonly number[];
  readonly columns: readonly Column[];
  readonly front: ReadonlySet<number>;
}

export class ItemTable {
  private readonly table = find<HTMLTableElement>('runs');
  private readonly head = this.table.createTHead().insertRow();
  private readonly body = this.table.createTBody();
  private order?: { column: Column; sign: number };
  private listing?: Listing;
  private first = 0;

  constructor(private readonly onChoose: (view: View, item: number) => void) {
    find('previous').onclick = () => this.drawPage(this.first - PAGE);
    find('next').onclick = () => this.drawPage(this.first + PAGE);
  }

  show(listing: Listing): void {
    this.head.replaceChildren(document.createElement('th'), ...listing.columns.map((column) => this.heading(column)));
    this.sort(listing);
  }

  private heading(column: Column): HTMLElement {
    const heading = Object.assign(document.createElement('th'), { className: column.numeric ? 'number' : '' });
    const onclick = (): void => {
      this.order = { column, sign: this.order?.column === column ? -this.order.sign : 1 };
      this.sort(this.listing as Listing);
    };
    heading.append(
      Object.assign(document.createElement('button'), { textContent: column.name, title: column.title, onclick }),
    );
    return heading;
  }

  private sort(listing: Listing): void {
    const { column, sign = 1 } = this.order ?? {};
    const values = column && listing.columns.includes(column) ? listing.view.valuesOf(column) : undefined;
    const compare = (a: number, b: number): number => {
      const [first, second] = [values?.[a] ?? null, values?.[b] ?? null];
      if (first === null || second === null) return Number(first === null) - Number(second === null);
      return first === second ? 0 : first < second ? -sign : sign;
    };
    listing.columns.forEach((shown, index) => {
      this.head.cells[index + 1].ariaSort = shown !== column ? null : sign > 0 ? 'ascending' : 'descending';
    });
    this.listing = { ...listing, items: listing.items.toSorted((a, b) => compare(a, b) || a - b) };
    this.drawPage(0);
  }

  private drawPage(first: number): void {
    const { view, items, columns, front } = this.listing as Listing;
    this.first = first;
    this.body.replaceChildren();
    for (const item of items.slice(first, first + PAGE)) {
      const line = this.body.insertRow();
      line.onclick = () => this.onChoose(view, item);
      const title = front.has(item) ? 'On the Pareto front. Show its stacks' : 'Show its stacks';
      line
        .insertCell()
        .append(Object.assign(document.createElement('button'), { textContent: front.has(item) ? '★' : '·', title }));
      for (const column of columns) {
        Object.assign(line.insertCell(), {
          textContent: view.textAt(column, item),
          className: column.numeric ? 'number' : '',
        });
      }
    }
    const last = Math.min(first + PAGE, items.length);
    const position = `${first + 1} to ${last} of ${countText(items.length, view.noun)}`;
    find('position').textContent = last === 0 ? `No ${view.noun} matches` : position;
    find<HTMLButtonElement>('previous').disabled = first === 0;
    find<HTMLButtonElement>('next').disabled = last === items.length;
  }
}
