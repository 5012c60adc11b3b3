import { type ElfFile, readSize } from './elf-file.js';

export interface ElfSymbol {
  readonly name: string;
  readonly address: number;
  /** 0 for a label in assembly code, which reaches to the next symbol. */
  readonly size: number;
}

const SECTION_HEADER_BYTES = 64;
const SYMBOL_BYTES = 24;
const SYMBOL_SECTION_TYPES = [2, 11];
/** Labels, functions and indirect functions. */
const CODE_SYMBOL_TYPES = [0, 2, 10];
const DATA_SYMBOL_TYPES = [1];
const RESERVED_SECTIONS = 0xff00;

/** Names the code of an ELF file. */
export class SymbolTable {
  private readonly symbols: ElfSymbol[];

  constructor(private readonly elf: ElfFile) {
    // Of several names for one address the last is used: a function before a label, and then the shortest.
    this.symbols = readSymbols(elf.bytes, CODE_SYMBOL_TYPES).sort(
      (a, b) => a.address - b.address || a.size - b.size || b.name.length - a.name.length,
    );
  }

  /** As `main+0x1c`, for a place in the file. */
  nameOf(fileOffset: number): string | undefined {
    const segment = this.elf.segments.find(({ offset, size }) => fileOffset >= offset && fileOffset < offset + size);
    if (!segment) return undefined;
    const address = fileOffset - segment.offset + segment.address;
    const symbol = this.symbols.findLast((candidate) => candidate.address <= address);
    if (!symbol || (symbol.size > 0 && address >= symbol.address + symbol.size)) return undefined;
    return address === symbol.address ? symbol.name : `${symbol.name}+0x${(address - symbol.address).toString(16)}`;
  }
}

/** The variables that no other shares a name with. */
export function readVariables({ bytes }: ElfFile): ElfSymbol[] {
  const variables = readSymbols(bytes, DATA_SYMBOL_TYPES);
  return variables.filter((one) => !variables.some((other) => other !== one && other.name === one.name));
}

/** A program runs without its symbols, so damage to them is no error. */
function readSymbols(bytes: Buffer, types: readonly number[]): ElfSymbol[] {
  try {
    const section = (index: number): Buffer => bytes.subarray(readSize(bytes, 40) + index * SECTION_HEADER_BYTES);
    const contents = (header: Buffer): Buffer => bytes.subarray(readSize(header, 24)).subarray(0, readSize(header, 32));
    return Array.from({ length: bytes.readUInt16LE(60) }, (_, index) => section(index))
      .filter((header) => SYMBOL_SECTION_TYPES.includes(header.readUInt32LE(4)))
      .flatMap((header) => readTable(contents(header), contents(section(header.readUInt32LE(40))), types));
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

function readTable(table: Buffer, names: Buffer, types: readonly number[]): ElfSymbol[] {
  const symbols: ElfSymbol[] = [];
  for (let at = 0; at + SYMBOL_BYTES <= table.length; at += SYMBOL_BYTES) {
    const section = table.readUInt16LE(at + 6);
    if (section === 0 || section >= RESERVED_SECTIONS || !types.includes(table[at + 4] & 15)) continue;
    const start = table.readUInt32LE(at);
    const name = names.toString('utf8', start, names.indexOf(0, start));
    // Leaves out the assembler's own marks: $x, $d and .L labels.
    if (/^[^$.]/.test(name)) symbols.push({ name, address: readSize(table, at + 8), size: readSize(table, at + 16) });
  }
  return symbols;
}
