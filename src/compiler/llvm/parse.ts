/** Reads the textual LLVM IR of clang 14 to 19. Metadata and attributes only guide optimisers, so they are skipped. */
import { type IrBlock, type IrFunction, type IrModule, type IrVariable, locating, refuse } from './ir.js';
import { InstructionReader } from './parse-instructions.js';
import { END_OF_FILE, unquote } from './tokens.js';

const SKIPPED_LINE = /^([!$]|(source_filename|attributes|declare)$)/;
const TERMINATORS = ['ret', 'br', 'switch', 'unreachable'];
const REFUSED_WORDS: ReadonlyMap<string, string> = new Map([
  ['thread_local', 'a thread-local variable'],
  ['alias', 'an alias'],
  ['ifunc', 'an indirect function (ifunc)'],
  ['addrspace', 'an address space'],
]);

export function parseIr(text: string, file: string): IrModule {
  const reader = new ModuleReader(text);
  return locating(
    file,
    () => reader.line,
    () => ({ file, definitions: reader.module() }),
  );
}

function linkageOf(words: readonly string[]): IrFunction['linkage'] {
  if (words.includes('internal') || words.includes('private')) return 'internal';
  return words.some((word) => /^(weak|linkonce|common|available_externally)/.test(word)) ? 'weak' : 'external';
}

class ModuleReader extends InstructionReader {
  module(): IrModule['definitions'] {
    const definitions = new Map<string, IrFunction | IrVariable>();
    for (this.skipBlankLines(); !this.at(END_OF_FILE); this.skipBlankLines()) {
      const definition = this.topLevel();
      if (definition && definitions.has(definition.name)) refuse(`@${definition.name} is defined twice`);
      if (definition) definitions.set(definition.name, definition);
      this.skipLine();
    }
    return definitions;
  }

  private topLevel(): IrFunction | IrVariable | undefined {
    if (this.accept('define')) return this.function();
    if (this.current[0] === '@') return this.variable();
    if (this.current[0] === '%') this.struct();
    else if (this.accept('target')) this.target();
    else if (this.at('module')) refuse('inline assembly is not supported');
    else if (!SKIPPED_LINE.test(this.current)) this.unexpected('a definition in LLVM IR');
    return undefined;
  }

  private target(): void {
    if (!this.accept('triple')) return;
    this.expect('=');
    const triple = unquote(this.current);
    if (!triple.startsWith('riscv64')) refuse(`this IR is for ${triple}. Give clang --target=riscv64-unknown-elf`);
  }

  private struct(): void {
    const struct = this.namedStruct(this.name('%'));
    this.expect('=');
    this.expect('type');
    if (this.accept('opaque')) return;
    const body = this.type();
    if (body.kind !== 'struct') refuse('only a struct can have a name');
    Object.assign(struct, body);
  }

  /** Undefined for a declaration. */
  private variable(): IrVariable | undefined {
    const [line, name] = [this.line, this.name('@')];
    if (/^llvm\.global_[cd]tors$/.test(name)) refuse('constructors and destructors are not supported');
    this.expect('=');
    const words: string[] = [];
    while (!this.at('global') && !this.at('constant')) {
      if (this.atLineEnd) this.unexpected("'global' or 'constant'");
      if (REFUSED_WORDS.has(this.current)) refuse(`${REFUSED_WORDS.get(this.current)} is not supported`);
      words.push(this.next());
    }
    const readOnly = this.next() === 'constant';
    if (words.includes('external') || words.includes('extern_weak') || name.startsWith('llvm.')) return undefined;
    const initializer = this.typedOperand();
    let alignment: number | undefined;
    while (!this.atLineEnd) if (this.next() === 'align') alignment = this.count();
    return { kind: 'variable', name, line, linkage: linkageOf(words), readOnly, alignment, initializer };
  }

  private function(): IrFunction {
    const [line, linkage] = [this.line, linkageOf([this.current])];
    this.attributes(() => this.atType);
    const [result, name] = [this.type(), this.name('@')];
    this.expect('(');
    let unnamed = 0;
    const written = this.list(')', () => {
      if (this.accept('...')) return [];
      const type = this.type();
      this.attributes(() => /^[%,)]/.test(this.current));
      const name = this.current[0] === '%' ? this.name('%') : String(unnamed);
      if (/^\d+$/.test(name)) unnamed++;
      return [{ type, name }];
    });
    this.skipLine();
    const parameters = written.flat();
    const variadic = parameters.length < written.length;
    return {
      kind: 'function',
      name,
      line,
      linkage,
      result,
      parameters,
      variadic,
      blocks: this.blocks(String(unnamed)),
    };
  }

  private blocks(entryLabel: string): IrBlock[] {
    const blocks: IrBlock[] = [];
    let open: IrBlock | undefined;
    for (this.skipBlankLines(); open || blocks.length === 0 || !this.at('}'); this.skipBlankLines()) {
      const isLabel = this.current.endsWith(':');
      if (!open) {
        if (!isLabel && blocks.length > 0) this.unexpected("a label or '}'");
        open = { label: isLabel ? unquote(this.next().slice(0, -1)) : entryLabel, instructions: [] };
        blocks.push(open);
      } else if (this.current.startsWith('#dbg_')) this.skipLine();
      else {
        const instruction = this.instruction();
        open.instructions.push(instruction);
        if (TERMINATORS.includes(instruction.opcode)) open = undefined;
      }
    }
    return blocks;
  }
}
