import { type ArraySpec, camPitchUm, estimateArray, shapeOf } from './array.js';
import type { Technology } from './technology.js';

/** What one copy of a structure costs, at the nominal voltage. It has an energy for each thing that it can do. */
export interface Circuit {
  readonly leakageMw: number;
  readonly areaUm2: number;
  readonly accessPs: number;
  readonly readPj?: number;
  readonly writePj?: number;
  readonly searchPj?: number;
  /** One use of logic or of a wire. */
  readonly operationPj?: number;
}

type Block = 'alu' | 'multiplier' | 'fpu' | 'decoder' | 'arbiter' | 'comparator' | 'latch';

const ARBITER_INPUTS = 4;

/** The parts from which hardware is declared, priced in one technology. */
export class Circuits {
  constructor(readonly technology: Technology) {}

  array(spec: ArraySpec): Circuit {
    const estimate = estimateArray(spec);
    const scale = this.technology;
    return {
      readPj: estimate.readPj * scale.array_energy_scale,
      writePj: estimate.writePj * scale.array_energy_scale,
      searchPj: estimate.searchPj > 0 ? estimate.searchPj * scale.array_energy_scale : undefined,
      leakageMw: estimate.leakageMw * scale.array_leakage_scale,
      areaUm2: estimate.areaUm2 * scale.array_area_scale,
      accessPs: estimate.accessPs * scale.array_delay_scale,
    };
  }

  /**
   * A CAM inside a one-cycle loop. Its tag lines run the height of the queue unbroken, so that their RC delay adds a
   * term in (entries x ports) squared (Palacharla, Jouppi and Smith, ISCA 1997), which the fitted CAM lacks.
   */
  wakeupCam(dimensions: Omit<ArraySpec, 'kind'>): Circuit {
    const spec = { ...dimensions, kind: 'cam' } as const;
    const cam = this.array(spec);
    const pitchUm = camPitchUm(shapeOf(spec).ports) * Math.sqrt(this.technology.array_area_scale);
    const lengthMm = (spec.entries * pitchUm) / 1000;
    return { ...cam, accessPs: cam.accessPs + this.technology.tag_line_ps_per_mm2 * lengthMm ** 2 };
  }

  /** One tree of four-input arbiters for each grant. An operation is one grant. */
  selectTree(requests: number, grants: number): Circuit {
    let arbiters = 1;
    for (let inputs = requests; inputs > ARBITER_INPUTS; arbiters += inputs)
      inputs = Math.ceil(inputs / ARBITER_INPUTS);
    const { select_level_fo4, select_width_fo4, arbiter_pj } = this.technology;
    // A fractional depth stands for a narrower arbiter at the root.
    const depth = Math.log(requests) / Math.log(ARBITER_INPUTS);
    const fo4 = depth * select_level_fo4 + Math.log2(grants) * select_width_fo4;
    return { ...this.logic('arbiter', arbiters * grants, fo4), operationPj: arbiters * arbiter_pj };
  }

  /** `count` blocks that all work in one operation. */
  logic(block: Block, count = 1, delayFo4 = 0): Circuit {
    return {
      operationPj: count * this.technology[`${block}_pj`],
      leakageMw: count * this.technology[`${block}_leakage_mw`],
      areaUm2: count * this.technology[`${block}_area_um2`],
      accessPs: delayFo4 * this.technology.fo4_ps,
    };
  }

  /** An operation sends all the bits the whole way. */
  bus(bits: number, lengthUm: number): Circuit {
    const lengthMm = lengthUm / 1000;
    return {
      operationPj: bits * lengthMm * this.technology.wire_pj_per_mm,
      leakageMw: bits * lengthMm * this.technology.wire_leakage_mw_per_mm,
      areaUm2: bits * lengthMm * this.technology.wire_area_um2_per_mm,
      accessPs: lengthMm * this.technology.wire_ps_per_mm,
    };
  }

  /** Logic that matters only for the time that it adds to a loop. */
  delay(fo4: number): Circuit {
    return { leakageMw: 0, areaUm2: 0, accessPs: fo4 * this.technology.fo4_ps };
  }

  /** The delay of `count` simple gates in a row. */
  gates(count: number): Circuit {
    return this.delay(count * this.technology.gate_fo4);
  }
}
