clause: Statics
title: The tower on the ground
# After Bouzid (2025) 2.4.6.
kinds: water-tower

inputs:
  foundation:
    meaning: Kind of foundation
    choices: [ring, raft, pads, piles, caissons]
    default: [{when: support == shaft, then: ring}, {else: pads}]
    possible: ["foundation in [ring, raft, pads]", foundation != pads or support == columns]
  depth: {meaning: Depth of the foundation's underside, symbol: D_f, unit: m, sign: positive}
  gamma_soil: {meaning: Unit weight of the soil above, unit: kN/m3, default: 18 kN/m3}
  cast_against:
    meaning: Ground under the fresh concrete
    choices: [blinding, soil]
    default: blinding
    assumption: The foundation is cast on blinding
  q_allow: {meaning: "Allowable bearing pressure, gross", unit: kPa, sign: positive}
  q_Rd: {meaning: "Design bearing resistance, gross", unit: kPa, sign: positive}
  mu_base: {meaning: Design friction under the base, symbol: mu_d, note: With its partial factors already applied., sign: positive}
  b_footing:
    meaning: Width of the ring footing
    written_as: footing.b
    unit: m
    sign: positive
    possible: [has_footing, b_footing < 2 * r_foot]
  h_footing:
    meaning: Depth of the ring footing
    written_as: footing.h
    unit: m
    sign: positive
    possible: [has_footing, foundation != raft or h_raft <= h_footing]
  D_raft: {meaning: Diameter of the raft, written_as: raft.D, unit: m, sign: positive, possible: [foundation == raft, 2 * r_foot <= D_raft]}
  h_raft: {meaning: Thickness of the raft, written_as: raft.h, unit: m, sign: positive, possible: foundation == raft}
  L_pad:
    meaning: Side of a pad along the column's depth
    written_as: pads.L
    unit: m
    sign: positive
    possible: [foundation == pads, h_along <= L_pad, plan == circular or L_pad <= L_frame]
  B_pad:
    meaning: Side of a pad across it
    written_as: pads.B
    unit: m
    sign: positive
    possible:
      - b_across <= B_pad
      - plan == rectangular or B_pad * cos(180 deg / n_columns) <= (2 * r_foot - L_pad) * sin(180 deg / n_columns)
      - plan == circular or B_pad <= B_frame
  h_pad: {meaning: Thickness of a pad, written_as: pads.h, unit: m, sign: positive}

methods:
  contact:
    meaning: Pressure under a base that lifts
    note: A rigid base on ground that takes no tension.
    solver: annular-bearing
    with: {r_in: r_inside, r_out: r_outside, N: N_base, e: e_base}

quantities:
  has_footing:
    meaning: There is a ring footing or beam
    quiet: true
    boolean: true
    formula: foundation == ring or (foundation == raft and support == columns)
  h_base:
    meaning: Depth of the foundation at the support
    unit: m
    cases:
      - {when: has_footing, then: h_footing}
      - {when: foundation == raft, then: h_raft}
      - {else: h_pad}
  z_foot: {meaning: Level of the support's foot, unit: m, sign: any, formula: h_base - depth}
  h_soil:
    meaning: Depth of soil above
    unit: m
    cases:
      - {when: foundation == raft, then: "max(depth - h_raft, 0)"}
      - {else: "max(depth - h_base, 0)"}
  r_outside:
    meaning: Outer radius of the base
    symbol: r_e
    unit: m
    cases: [{when: foundation == ring, then: r_foot + b_footing / 2}, {else: D_raft / 2}]
  r_inside:
    meaning: Inner radius of the base
    symbol: r_i
    unit: m
    cases: [{when: foundation == ring, then: r_foot - b_footing / 2}, {else: 0 m}]
  A_base:
    meaning: Area of the base
    unit: m2
    cases: [{when: foundation == pads, then: n_columns * L_pad * B_pad}, {else: pi * (r_outside^2 - r_inside^2)}]
  I_base: {meaning: Second moment of the base, unit: m4, safer: lower, formula: pi * (r_outside^4 - r_inside^4) / 4}
  g_base:
    meaning: Weight of foundation and soil
    note: "The soil covers it all, inside the support too."
    unit: kPa
    cases:
      - {when: foundation == raft, then: unit_weight * h_raft + gamma_soil * h_soil}
      - {else: unit_weight * h_base + gamma_soil * h_soil}
  G_rib:
    meaning: Weight of the beam above the raft
    quiet: true
    unit: kN
    cases:
      - {when: foundation == raft and has_footing, then: unit_weight * 2 * pi * r_foot * b_footing * (h_footing - h_raft)}
      - {else: 0 kN}
  N_base: {meaning: Vertical force on the ground, unit: kN, formula: N_support + gamma_G * (g_base * A_base + G_rib)}
  e_base: {meaning: Eccentricity on the ground, symbol: e, unit: m, safer: higher, formula: M_tower / N_base}
  r_kern: {meaning: Radius of the kern, unit: m, safer: lower, formula: (r_outside^2 + r_inside^2) / (4 * r_outside)}
  q_mean: {meaning: Mean pressure on the ground, unit: kPa, safer: higher, formula: N_base / A_base}
  q_moment: {meaning: Pressure from the moment, unit: kPa, safer: higher, formula: M_tower * r_outside / I_base}
  q_max:
    meaning: Peak of the linear pressure
    unit: kPa
    safer: higher
    cases: [{when: e_base <= r_kern, then: q_mean + q_moment}, {else: contact.q_max}]
  r_tipping:
    meaning: Axis to the line of tipping
    unit: m
    cases:
      - {when: foundation != pads, then: r_outside}
      - {when: plan == circular, then: r_foot * cos(180 deg / n_columns)}
      - {else: "min(L_frame, B_frame) / 2"}

checks:
  kern:
    meaning: The resultant stays in the kern
    clause: Bouzid (2025) 2.4.5.5
    tags: [ground, stability]
    applies: foundation != pads and state == characteristic and element == base
    require: e_base <= r_kern
  ground-pressure:
    meaning: Allowable pressure on the ground
    tags: [ground, service]
    applies: foundation != pads and state == characteristic and element == base and (given(q_allow) or not given(q_Rd))
    require: q_max <= q_allow
  ground-bearing:
    meaning: Bearing resistance of the ground
    clause: EN 1997-1 6.5.2
    tags: [ground, strength]
    applies: foundation != pads and state == uls and element == base and given(q_Rd)
    require: q_max <= q_Rd
  overturning:
    meaning: Overturning
    clause: EN 1990 6.4.2
    tags: [ground, stability]
    applies: state == equ and element == base
    require: M_tower <= N_base * r_tipping
  uplift:
    meaning: Uplift of the windward pad
    clause: Bouzid (2025) 2.3.4
    tags: [ground, stability]
    applies: foundation == pads and state == equ and element == base
    require: frame.R <= N_base / n_columns
  sliding:
    meaning: Sliding
    clause: EN 1997-1 6.5.3
    tags: [ground, stability]
    applies: state == equ and element == base
    require: V_tower <= mu_base * N_base

reports:
  - title: Pressure on the ground
    when: foundation != pads and state == characteristic and filled in [all, none] and element == base
    values: [q_max, N_base, M_tower, e_base]
