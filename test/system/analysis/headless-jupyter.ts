import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readNotebook } from '../../../src/analysis/notebook/ipynb.js';
import { scratchFolder } from '../../analysis/made-up-results.js';

/**
 * An environment whose `jupyter-lab` has real Jupyter execute the notebook that it is asked to open. That Jupyter knows
 * no kernel but the one that `schedlab notebook` registers.
 */
export function headlessJupyter() {
  const home = scratchFolder();
  mkdirSync(join(home, 'bin'));
  const script = `#!/bin/sh
[ "$1" = --version ] && exit 0
exec jupyter nbconvert --to notebook --execute --output-dir "$JUPYTER_DATA_DIR" --output executed.ipynb \\
  --ExecutePreprocessor.timeout=600 --ExecutePreprocessor.startup_timeout=300 "$@"
`;
  writeFileSync(join(home, 'bin', 'jupyter-lab'), script, { mode: 0o755 });
  const folders = { JUPYTER_DATA_DIR: home, JUPYTER_CONFIG_DIR: home, JUPYTER_RUNTIME_DIR: home };
  return {
    env: { ...folders, PATH: [join(home, 'bin'), process.env.PATH].join(delimiter) },
    executed: () => readNotebook(join(home, 'executed.ipynb')),
  };
}
