import type { Command } from 'commander';

export function register(program: Command): void {
  program
    .command('notebook')
    .description('open a notebook in Jupyter, with the TypeScript kernel registered')
    .usage("[notebook] [-- Jupyter's options]")
    .argument('[notebook...]', "an .ipynb file, or a paper's id (default: getting-started)")
    .action(async (operands: string[]) => {
      const { openInJupyter } = await import('../analysis/notebook/jupyter.js');
      const name = operands[0]?.startsWith('-') ? undefined : operands[0];
      if ((await openInJupyter(name, operands.slice(name === undefined ? 0 : 1))) !== 0) process.exitCode = 1;
    });
}
