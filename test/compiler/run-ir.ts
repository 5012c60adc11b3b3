import { compileIr } from '../../src/compiler/back-ends.js';
import { lowerProgram } from '../../src/compiler/front-end.js';
import { startProgram } from '../../src/isa/program.js';

const sourcesOf = (texts: string[]) => texts.map((text, i) => ({ file: `${'abc'[i]}.ll`, text }));

export const lower = (...texts: string[]) => lowerProgram(sourcesOf(texts));

/** Compiles the files for STRAIGHT, and runs them. */
export function runIr(...texts: string[]) {
  const { assembly } = compileIr(sourcesOf(texts), 'straight', { algorithm: 'fixed' });
  const chunks: Buffer[] = [];
  const guest = startProgram(
    { path: 'test.straight', assembly },
    { onOutput: (_, bytes) => chunks.push(Buffer.from(bytes)) },
  );
  try {
    guest.run(10_000_000);
    return { exitCode: guest.exitCode, output: Buffer.concat(chunks) };
  } finally {
    guest.dispose();
  }
}

/** Its body starts on line 2. */
export const mainOf = (body: string) => `define i32 @main() {\n${body}\n}\n`;
