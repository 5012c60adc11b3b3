# yaml-language-server: $schema=../../schema/technology.schema.json
# The built-in technology: 22 nm, high performance. To use another, copy this file, change or delete any lines,
# and name the copy in a sweep or a machine with `technology: my-process.yaml`. Editing this file alone changes nothing.
# McPAT: derived from reference/mcpat. Yao: Table 3 of the ALU cascading paper. Assumed: no source.

# The supply at which the other constants hold (McPAT).
nominal_voltage: 0.8 # V

# The threshold in the alpha-power law of delay against supply (assumed).
threshold_voltage: 0.3 # V

# Delay goes as V / (V - threshold) ^ alpha (assumed).
alpha: 1.3 # exponent

# Leakage power goes as the supply to this power (assumed).
leakage_exponent: 3 # exponent

# The delay of an inverter that drives four others (assumed).
fo4_ps: 10 # ps

# The floor: the shortest cycle of the stages outside any loop (assumed).
min_cycle_fo4: 18 # FO4

# The pipeline register that ends every cycle (Yao).
latch_fo4: 3.69 # FO4

# An integer ALU (Yao).
alu_fo4: 18.83 # FO4

# The bypass multiplexer before an ALU (Yao).
bypass_mux_fo4: 2.91 # FO4

# One gate of the logic that turns tag matches into a request (assumed).
gate_fo4: 1 # FO4

# A request going up and a grant coming down one level of the select tree (assumed).
select_level_fo4: 4 # FO4

# What each doubling of the grants adds to the select tree (assumed).
select_width_fo4: 2 # FO4

# A wakeup tag line's own RC delay, by its length squared (assumed).
tag_line_ps_per_mm2: 270 # ps/mm²

# Multiplies the access energies of all arrays.
array_energy_scale: 1 # factor

# Multiplies the leakage of all arrays.
array_leakage_scale: 1 # factor

# Multiplies the area of all arrays.
array_area_scale: 1 # factor

# Multiplies the delay of all arrays.
array_delay_scale: 1 # factor

# One bit sent along a repeated wire (McPAT).
wire_pj_per_mm: 0.3303 # pJ/mm

# The leakage of one wire's repeaters (McPAT).
wire_leakage_mw_per_mm: 0.0226 # mW/mm

# The area of one wire's repeaters (McPAT).
wire_area_um2_per_mm: 24.86 # µm²/mm

# The delay of a repeated wire (McPAT).
wire_ps_per_mm: 45.25 # ps/mm

# One integer operation, branch or address calculation (McPAT).
alu_pj: 30.06 # pJ

# The leakage of an integer ALU (McPAT).
alu_leakage_mw: 15.09 # mW

# The area of an integer ALU (McPAT).
alu_area_um2: 38454 # µm²

# One integer multiplication or division (McPAT).
multiplier_pj: 60.13 # pJ

# The leakage of a multiplier and divider (McPAT).
multiplier_leakage_mw: 45.28 # mW

# The area of a multiplier and divider (McPAT).
multiplier_area_um2: 115363 # µm²

# One floating-point operation (McPAT).
fpu_pj: 90.19 # pJ

# The leakage of a floating-point unit (McPAT).
fpu_leakage_mw: 54.63 # mW

# The area of a floating-point unit (McPAT).
fpu_area_um2: 556720 # µm²

# Decoding one instruction (McPAT).
decoder_pj: 7.025 # pJ

# The leakage of a decoder (McPAT).
decoder_leakage_mw: 0.6352 # mW

# The area of a decoder (McPAT).
decoder_area_um2: 691 # µm²

# One decision of a four-input arbiter in the select tree (McPAT).
arbiter_pj: 0.02396 # pJ

# The leakage of an arbiter (McPAT).
arbiter_leakage_mw: 0.001209 # mW

# The area of an arbiter (assumed).
arbiter_area_um2: 3 # µm²

# Comparing two register numbers and steering a tag by the result (McPAT).
comparator_pj: 0.082 # pJ

# The leakage of a comparator (McPAT).
comparator_leakage_mw: 0.0188 # mW

# The area of a comparator (assumed).
comparator_area_um2: 20 # µm²

# One instruction passing one pipeline register (McPAT).
latch_pj: 0.841 # pJ

# The leakage of one instruction's place in a pipeline register (McPAT).
latch_leakage_mw: 0.329 # mW

# The area of one instruction's place in a pipeline register (McPAT).
latch_area_um2: 689 # µm²

# One cycle of the clock network, by the core's area without the L2 (McPAT).
clock_pj_per_mm2: 19 # pJ/mm²

# The leakage of all logic that no structure describes (McPAT).
other_leakage_mw: 422.8 # mW

# The area of all logic that no structure describes (McPAT).
other_area_um2: 2154000 # µm²
