clause: Statics
title: The vessel and its weight
# After Bouzid (2025) 2.4.
kinds: water-tower
# Levels are measured up from the ground, and radii to the middle of the concrete.

inputs:
  plan:
    meaning: Plan of the vessel
    choices: [circular, rectangular]
    default: circular
    assumption: A vessel of revolution
    possible: plan == circular or (support == columns and foundation == pads)
  walls:
    meaning: Kind of walls
    quiet: true
    choices: [plain, ribbed]
    default: plain
    assumption: The vessel's walls have no ribs
    possible: walls == plain
  water_level:
    meaning: Level of the water when full
    symbol: z_w
    unit: m
    sign: positive
    possible: plan == circular or z_head + t_floor < water_level <= z_head + t_floor + H_box
  water_level_inner: {meaning: Level in the inner compartment, symbol: z_w_i, unit: m, sign: positive, possible: plan == circular}
  dry_core:
    meaning: Any further enclosure is never filled
    boolean: true
    quiet: true
  unit_weight: {meaning: Unit weight of the concrete, symbol: gamma_conc, unit: kN/m3, sign: positive, default: 25 kN/m3}
  E_shell: {meaning: Modulus of the concrete, symbol: E, unit: GPa, sign: positive, default: 30 GPa, possible: E_shell <= 50 GPa}
  nu: {meaning: Poisson's ratio, default: 0.2, possible: nu < 0.5}
  G_fittings:
    meaning: "Weight of platforms, ladders and pipes"
    quiet: true
    unit: kN
    default: 0 kN
    assumption: "No platforms, ladders or pipes"
  tightness_class:
    meaning: Tightness class, 0 to 3
    symbol: TC
    clause: EN 1992-3 7.3.1
    possible: [tightness_class <= 3 and tightness_class == round(tightness_class), parts_code == en1992-3]
  liquid:
    meaning: Liquid retained
    clause: Fascicule 74
    choices: [fresh, salt]
    default: [{when: parts_code == bael, then: fresh}]
  head: {meaning: Greatest head on the part, symbol: h_D, unit: m, per_case: true, quiet: true}
  tank_wall: {meaning: The member is a tank's wall, clause: EN 1992-3 9.11, boolean: true, quiet: true}

methods:
  vessel:
    meaning: Weights and outline of the vessel
    note: Summed over the middle surfaces of the shells, with the rings and all that they carry.
    solver: tower-vessel
    reads: [unit_weight, liquid_weight, water_level, z_head]

quantities:
  G_vessel:
    meaning: Weight of the empty vessel
    unit: kN
    cases:
      - {when: plan == circular, then: vessel.G}
      - {else: G_box}
  Q_vessel:
    meaning: Imposed load on the vessel
    quiet: true
    unit: kN
    cases:
      - {when: plan == circular, then: vessel.Q}
      - {else: q_roof * L_outside * B_outside}
  W_outer:
    meaning: Water in the outer or only compartment
    unit: kN
    cases:
      - {when: plan == circular, then: vessel.W_outer}
      - {else: liquid_weight * L_box * B_box * h_box}
  W_inner:
    meaning: Water in the inner compartment
    quiet: true
    unit: kN
    cases:
      - {when: given(water_level_inner), then: vessel.W_inner}
      - {else: 0 kN}
  capacity: {meaning: Volume of water, symbol: V_w, unit: m3, formula: (W_outer + W_inner) / liquid_weight}
  W_water:
    meaning: Water in this case
    unit: kN
    cases:
      - {when: filled == all, then: W_outer + W_inner}
      - {when: filled == outer, then: W_outer}
      - {when: filled == inner, then: W_inner}
      - {else: 0 kN}
  N_head:
    meaning: Load on the head of the support
    unit: kN
    safer: higher
    formula: gamma_G * (G_vessel + G_fittings) + gamma_I * Q_vessel + gamma_F * W_water
  class_dry: {meaning: Tightness class of a dry part, clause: EN 1992-3 7.3.1, quiet: true, value: 0}
  holds_water: {meaning: The part holds back water, quiet: true, boolean: true, formula: head > 0}
  side_wall:
    meaning: The member is a tank's wall
    quiet: true
    boolean: true
    cases: [{when: given(tank_wall), then: tank_wall}, {else: holds_water}]
  wet_inside: {meaning: The liquid lies against the top face, quiet: true, boolean: true, value: true}
  no_wall: {meaning: A dry part is no tank wall, quiet: true, boolean: true, value: false}
  class_part:
    meaning: Tightness class of the part
    symbol: TC
    clause: EN 1992-3 7.3.1
    cases:
      - {when: head > 0, then: tightness_class}
      - {else: class_dry}

reports:
  - {title: Weights, values: [G_vessel, W_outer, W_inner, capacity]}
