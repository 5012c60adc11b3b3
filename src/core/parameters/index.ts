import type { ParameterGroup } from '../declare.js';
import { BRANCH } from './branch.js';
import { ISA } from './isa.js';
import { MEMORY } from './memory.js';
import { PIPELINE } from './pipeline.js';
import { SCHEDULER } from './scheduler.js';
import { UNITS } from './units.js';

export const CORE_PARAMETERS: readonly ParameterGroup[] = [ISA, PIPELINE, SCHEDULER, UNITS, BRANCH, MEMORY];
