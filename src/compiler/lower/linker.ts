/** Resolves names across files, gives each definition a symbol, and lists the definitions that `main` can reach. */
import { InputError } from '../../support/errors.js';
import { IrError, type IrFunction, type IrModule, type IrVariable, refuse } from '../llvm/ir.js';
import { parseIr } from '../llvm/parse.js';
import { type DataObject, RUNTIME_FUNCTIONS, type RuntimeFunction, type SymbolAddress } from '../ssa/types.js';
import { LIBRARY, LIBRARY_FILE } from './library.js';

export const SECOND_STACK_BYTES = 64 << 20;
export const MOST_OVERFLOW_WORDS = 256;
export const LARGEST_ALIGNMENT = 4096;

/** The compiler's own variables, which start as zeros. */
const OWN_DATA = {
  second_stack: { size: SECOND_STACK_BYTES, alignment: LARGEST_ALIGNMENT },
  second_stack_level: { size: 8, alignment: 8 },
  overflow_words: { size: 8 * MOST_OVERFLOW_WORDS, alignment: 8 },
};

export interface Linked {
  readonly module: IrModule;
  readonly definition: IrFunction | IrVariable;
  readonly symbol: string;
}

export class Linker {
  /** Grows as its members are lowered and name others. */
  readonly reached: Linked[] = [];
  readonly imports = new Set<RuntimeFunction>();
  readonly ownData: DataObject[] = [];
  private readonly exported = new Map<string, Omit<Linked, 'symbol'>>();
  private readonly symbols = new Map<object | string | bigint, string>();
  private readonly bySymbol = new Map<string, Linked>();
  private readonly taken = new Set<string>(['_start', 'main', ...RUNTIME_FUNCTIONS]);

  constructor(modules: readonly IrModule[]) {
    for (const module of [...modules, parseIr(LIBRARY, LIBRARY_FILE)]) {
      for (const definition of module.definitions.values()) this.export(module, definition);
    }
    const main = this.exported.get('main');
    if (main?.definition.kind !== 'function')
      throw new InputError(`${modules.map(({ file }) => file).join(', ')}: there is no function main`);
    this.reach(main, 'main');
  }

  /** The symbol for a name as `module` sees it, or as every file does. */
  resolve(name: string, module?: IrModule): string {
    const own = module?.definitions.get(name);
    const found = module && own?.linkage === 'internal' ? { module, definition: own } : this.exported.get(name);
    if (found) return this.symbols.get(found.definition) ?? this.reach(found, this.freshSymbol(name));
    const supplied = RUNTIME_FUNCTIONS.find((each) => each === name);
    if (!supplied)
      refuse(`${name} is not defined in any file given. There is no C library: only write and exit are supplied`);
    this.imports.add(supplied);
    return supplied;
  }

  definitionOf(symbol: string): Linked['definition'] | undefined {
    return this.bySymbol.get(symbol)?.definition;
  }

  ownDatum(name: keyof typeof OWN_DATA): string {
    const { size, alignment } = OWN_DATA[name];
    return this.once(name, `__${name}`, { alignment, readOnly: false, items: [{ kind: 'zeros', count: size }] });
  }

  pooled(bits: bigint): SymbolAddress {
    const bytes = new Uint8Array(BigInt64Array.of(bits).buffer);
    const name = `__word_${BigInt.asUintN(64, bits).toString(16)}`;
    return {
      symbol: this.once(bits, name, { alignment: 8, readOnly: true, items: [{ kind: 'bytes', bytes }] }),
      offset: 0,
    };
  }

  /** Symbols have no dot, so they cannot meet the labels of blocks, which do. */
  freshSymbol(name: string): string {
    const stem = name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
    let symbol = stem;
    for (let suffix = 2; this.taken.has(symbol); suffix++) symbol = `${stem}_${suffix}`;
    this.taken.add(symbol);
    return symbol;
  }

  private once(key: string | bigint, name: string, contents: Omit<DataObject, 'name'>): string {
    let symbol = this.symbols.get(key);
    if (!symbol) {
      symbol = this.freshSymbol(name);
      this.symbols.set(key, symbol);
      this.ownData.push({ name: symbol, ...contents });
    }
    return symbol;
  }

  private export(module: IrModule, definition: Linked['definition']): void {
    const { name, linkage, line } = definition;
    const earlier = this.exported.get(name);
    if (linkage === 'internal' || (earlier && linkage === 'weak')) return;
    if (earlier?.definition.linkage === 'external')
      throw new IrError(
        module.file,
        line,
        `${name} is already defined at ${earlier.module.file}:${earlier.definition.line}`,
      );
    this.exported.set(name, { module, definition });
  }

  private reach(found: Omit<Linked, 'symbol'>, symbol: string): string {
    const linked = { ...found, symbol };
    this.symbols.set(found.definition, symbol);
    this.bySymbol.set(symbol, linked);
    this.reached.push(linked);
    return symbol;
  }
}
