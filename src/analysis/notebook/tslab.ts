/** The one module that reaches into tslab. None of this is its public interface, which is why its version is pinned. */
import { createRequire } from 'node:module';

/** One output in several forms, by MIME type. */
export type MimeBundle = Record<string, unknown>;

export interface Kernel {
  /** False if the cell did not compile, or threw. The reason has gone to standard error. */
  execute(source: string): Promise<boolean>;
  close(): void;
}

const require = createRequire(import.meta.url);
const JUPYTER_MODULE = 'tslab/dist/jupyter.js';

/** tslab fails the next cell if a file turns up, even briefly, where an import once looked for one. */
function ignoreFileChanges(): void {
  const { sys } = createRequire(require.resolve(JUPYTER_MODULE))('@tslab/typescript-for-tslab');
  const unwatched = (): { close(): void } => ({ close() {} });
  Object.assign(sys, { watchFile: unwatched, watchDirectory: unwatched });
}

/** Runs cells in this process, as the kernel would in the current folder. */
export function startKernel(onDisplay: (data: MimeBundle) => void): Kernel {
  ignoreFileChanges();
  const converter = require('tslab/dist/converter.js').createConverter({ isJS: false, isBrowser: false });
  const converters = { node: converter, browser: converter, close: () => converter.close() };
  require(JUPYTER_MODULE).lastWriteDisplayData = ({ data }: { data: MimeBundle }) => onDisplay(data);
  return require('tslab/dist/executor.js').createExecutor(process.cwd(), converters, console);
}

/** How Jupyter starts the kernel. */
export function kernelCommand(): string[] {
  return [process.execPath, require.resolve('tslab/bin/tslab'), 'kernel', '--config-path', '{connection_file}'];
}

/** Adds an output to the running cell. False outside a notebook. */
export function display(data: MimeBundle): boolean {
  // The kernel may be another copy of tslab than ours, so look among what is loaded.
  const kernels = Object.values(require.cache).filter((loaded) =>
    loaded?.id.replaceAll('\\', '/').endsWith(JUPYTER_MODULE),
  );
  const write = kernels.map((loaded) => loaded?.exports.lastWriteDisplayData).find(Boolean);
  write?.({ data, metadata: {}, transient: {} }, false);
  return write !== undefined;
}
