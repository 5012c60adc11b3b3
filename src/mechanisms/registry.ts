import type { Mechanism } from '../core/mechanism.js';
import { ADDRESS_WAKEUP } from './address-wakeup/address-wakeup.js';
import { ANTI_DUALFLOW } from './anti-dualflow/anti-dualflow.js';
import { ATOMIC_WAKEUP } from './atomic/atomic.js';
import { BRANCH_ORACLE } from './branch-oracle/branch-oracle.js';
import { CASCADING } from './cascading/cascading.js';
import { CHRONO_SCHEDULING } from './chrono/chrono.js';
import { CONSUMER_CENSUS } from './consumer-census/consumer-census.js';
import { DATA_FLOW } from './data-flow/data-flow.js';
import { DEPENDENCE_FIFOS } from './dependence-fifos/dependence-fifos.js';
import { DISTANCE_ISA } from './distance/distance.js';
import { DUAL_SPEED_ALUS } from './dual-speed/dual-speed.js';
import { ENTRY_ORDER } from './entry-order/entry-order.js';
import { FUSING } from './fusing/fusing.js';
import { GRANDPARENT_WAKEUP } from './grandparent/grandparent.js';
import { HIT_PREDICTION } from './hit-prediction/hit-prediction.js';
import { LATENCY_PREDICTION } from './latency-prediction/latency-prediction.js';
import { LATENCY_RECOVERY } from './latency-recovery/latency-recovery.js';
import { LINE_BUFFER } from './line-buffer/line-buffer.js';
import { LOOP_DELAYS } from './loop-delays/loop-delays.js';
import { MISS_CENSUS } from './miss-census/miss-census.js';
import { OPERAND_CENSUS } from './operand-census/operand-census.js';
import { PERIODIC_REPLAY } from './periodic-replay/periodic-replay.js';
import { AGE_MATRIX, POSITION_PICKER } from './picker/picker.js';
import { PIPELINED_WAKEUP } from './pipelined/pipelined.js';
import { PLACE_WINDOW } from './place-window/place-window.js';
import { PRECOMPUTED_WAKEUP } from './precomputed/precomputed.js';
import { PREFIX_SELECT } from './prefix/prefix.js';
import { REISSUE } from './reissue/reissue.js';
import { SELECT_FREE } from './select-free/select-free.js';
import { SORTING } from './sorting/sorting.js';
import { RESERVATION_STATIONS } from './stations/stations.js';
import { TRACE_CACHE } from './trace-cache/trace-cache.js';
import { WAKEUP_CENSUS } from './wakeup-census/wakeup-census.js';
import { WAKEUP_MATRIX } from './wakeup-matrix/wakeup-matrix.js';
import { WAKEUP_SETS } from './wakeup-sets/wakeup-sets.js';

/** Plug-ins join these as they are loaded. */
export const MECHANISMS: Mechanism[] = [
  DISTANCE_ISA,
  ATOMIC_WAKEUP,
  PIPELINED_WAKEUP,
  GRANDPARENT_WAKEUP,
  PRECOMPUTED_WAKEUP,
  SELECT_FREE,
  CHRONO_SCHEDULING,
  FUSING,
  ADDRESS_WAKEUP,
  CASCADING,
  WAKEUP_MATRIX,
  PLACE_WINDOW,
  AGE_MATRIX,
  POSITION_PICKER,
  PREFIX_SELECT,
  ENTRY_ORDER,
  DATA_FLOW,
  DEPENDENCE_FIFOS,
  RESERVATION_STATIONS,
  LINE_BUFFER,
  REISSUE,
  HIT_PREDICTION,
  LATENCY_RECOVERY,
  LATENCY_PREDICTION,
  SORTING,
  PERIODIC_REPLAY,
  MISS_CENSUS,
  WAKEUP_SETS,
  WAKEUP_CENSUS,
  CONSUMER_CENSUS,
  LOOP_DELAYS,
  BRANCH_ORACLE,
  TRACE_CACHE,
  // After the trace cache, whose format it sets.
  ANTI_DUALFLOW,
  OPERAND_CENSUS,
  // Last: it reads the oldest operation after the others have freed their entries for the cycle.
  DUAL_SPEED_ALUS,
];
