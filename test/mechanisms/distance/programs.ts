/** `body` follows `_start`. */
export const straight = (body: string, head = '') => ({
  path: 'test.straight',
  assembly: `.format straight 1\n${head}\n_start:\n${body.replaceAll(';', '\n')}\n`,
});

export const dualflow = (body: string, head = '') => ({
  path: 'test.dualflow',
  assembly: `.format dualflow 1\n${head}\n_start:\n${body.replaceAll(';', '\n')}\n`,
});

export const STRAIGHT = { 'core.isa': 'straight' };
export const DUALFLOW = { 'core.isa': 'dualflow' };

/** An endless loop that branches on a random bit, with a store, a load, a relay and padding on one side. */
export const RANDOM_WALK = {
  straight: straight(`
    ADDi $zero, 1234; NOP
    loop: ADDi $zero, 1029; MULW [3], [1]; ADDi [1], 77; SPADDi 0; SW [1], [2], -8; SRLi [3], 14; ANDi [1], 1
      BEQ [1], $zero, other
      RPINC 3 @rpinc; LW [8], -8; J loop
    other: NOP @nop; RMOV [7] @relay; J loop`),
  dualflow: dualflow(`
    imm 1234, 3L; nop
    loop: imm 1029, 1R; mulw 1L; addi 77, 1R, 2L; sw sp, R, -8; srli 14, 1L, 3L; andi 1, 1L
      beq L, zero, other
      nop @slot_match; lw sp, -8, 3L; b loop
    other: mov 1L @block_relay; lw sp, -8, 3L; b loop`),
};
