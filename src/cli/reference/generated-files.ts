/** The files that `npm run docs` writes. */
import type { MetricDeclaration, ParameterDeclaration } from '../../core/declarations.js';
import { METRICS, PARAMETERS } from '../../machine/schema.js';
import { claimsPage } from './claims-page.js';
import { defaultOf, sentencesOf, valuesOf } from './declarations.js';
import { machineJsonSchema, sweepJsonSchema, technologyJsonSchema } from './json-schema.js';
import { page, table } from './markdown.js';

/** By path from the package's root. */
export function generatedFiles(): Record<string, string> {
  return {
    'docs/parameters.md': parametersPage(),
    'docs/metrics.md': metricsPage(),
    'docs/claims.md': claimsPage(),
    'schema/sweep.schema.json': formatSchema(sweepJsonSchema()),
    'schema/machine.schema.json': formatSchema(machineJsonSchema()),
    'schema/technology.schema.json': formatSchema(technologyJsonSchema()),
  };
}

/** One line for each property and definition, so that a new parameter makes a small difference. */
function formatSchema(value: unknown, indent: string = ''): string {
  const line = JSON.stringify(value);
  if (line.length <= 400 || typeof value !== 'object' || value === null) return line;
  const inner = `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${inner}${open === '{' ? `"${key}": ` : ''}${formatSchema(item, inner)}`);
  return `${open}\n${items.join(',\n')}\n${indent}${close}${indent === '' ? '\n' : ''}`;
}

function parametersPage(): string {
  const groups = new Map<string, ParameterDeclaration[]>();
  for (const parameter of PARAMETERS.values()) {
    const [group] = parameter.name.split('.');
    groups.set(group, [...(groups.get(group) ?? []), parameter]);
  }
  const row = (parameter: ParameterDeclaration): string[] => [
    `\`${parameter.name}\``,
    defaultOf(parameter),
    valuesOf(parameter),
    sentencesOf(parameter),
  ];
  return page(
    '# Parameters',
    'Set them with `-s name=value`, in a machine file, or under `set` and `grid` in a [sweep](sweeps.md).\n' +
      'A default that names other parameters follows them. `schedlab list params` prints the same list.',
    ...[...groups].flatMap(([group, members]) => [
      `## ${group}`,
      table(['parameter', 'default', 'values', 'meaning'], members.map(row)),
    ]),
  );
}

function metricsPage(): string {
  const section = (keep: (metric: MetricDeclaration) => boolean): string =>
    table(
      ['name', 'unit', 'meaning'],
      [...METRICS.values()].filter(keep).map((metric) => [`\`${metric.name}\``, metric.unit, sentencesOf(metric)]),
    );
  return page(
    '# Metrics',
    'The columns of `results.csv` and the keys of `schedlab run --json`, in their order. Counts cover the measured\n' +
      'region only. [Sweeps](sweeps.md#results) describes the other columns.',
    section(({ histogram }) => !histogram),
    '## Histograms',
    'These are in `histograms.csv`. Bin `i` counts the samples of value `i`.',
    section(({ histogram }) => histogram === true),
  );
}
