clause: Statics
title: Loads and cases

inputs:
  gamma_concrete:
    meaning: Unit weight of the concrete
    clause: EN 1991-1-1 Table A.1
    unit: kN/m3
    sign: positive
    default: 25 kN/m3
  gamma_water:
    meaning: Unit weight of water
    clause: EN 1991-1-1 Table A.7
    unit: kN/m3
    sign: positive
    default: 10 kN/m3
  g_edge:
    meaning: Further load on each edge
    unit: kN/m
    default: 0 kN/m
    assumption: No walkway or other load on the edges
  state: {meaning: Limit state of the case, choices: [uls, characteristic, quasi-permanent], per_case: true, quiet: true}
  filled: {meaning: The trough holds water, boolean: true, per_case: true, quiet: true}
  after_losses: {meaning: The losses have occurred, boolean: true, per_case: true, quiet: true}
  heavy: {meaning: The weights are unfavourable, boolean: true, per_case: true, quiet: true, default: filled}
  h_low:
    meaning: Level at which wall moment peaks
    note: A further case is made wherever a lower level bends the wall more than the full and the empty trough do.
    unit: m
    per_case: true
    quiet: true

# Over a support the water opposes the prestress, and in a span it adds to it. Across the wall it may oppose the weights.
cases:
  Full: {give: {state: characteristic, filled: true, after_losses: true}}
  Empty: {give: {state: characteristic, filled: false, after_losses: false}}
  Full when new: {when: loss > 0, give: {state: characteristic, filled: true, after_losses: false}}
  Empty when old: {when: loss > 0, give: {state: characteristic, filled: false, after_losses: true}}
  ULS full: {give: {state: uls, filled: true, after_losses: true, heavy: true}}
  ULS empty: {give: {state: uls, filled: false, after_losses: false, heavy: false}}
  ULS full when new: {when: loss > 0, give: {state: uls, filled: true, after_losses: false, heavy: true}}
  ULS full light: {give: {state: uls, filled: true, after_losses: false, heavy: false}}
  ULS empty heavy: {give: {state: uls, filled: false, after_losses: true, heavy: true}}
  QP full: {give: {state: quasi-permanent, filled: true, after_losses: true}}
  QP empty: {give: {state: quasi-permanent, filled: false, after_losses: false}}

parameters:
  gamma_G_sup: {meaning: Unfavourable permanent load, clause: EN 1990 Table A1.2(B), sign: positive, value: 1.35}
  gamma_G_inf: {meaning: Favourable permanent load, clause: EN 1990 Table A1.2(B), sign: positive, value: 1.0}

bindings:
  low: {h_water: h_low}

quantities:
  h_w:
    meaning: Level of the water here
    unit: m
    cases:
      - {when: given(h_low), then: h_low}
      - {else: h_water}
  g_top:
    meaning: Load on each edge
    quiet: true
    unit: kN/m
    cases:
      - {when: A_counted == 0, then: g_edge}
      - {else: g_edge + gamma_concrete * A_counted / 2}
  q_empty:
    meaning: Weight of the empty trough
    unit: kN/m
    sign: positive
    cases:
      - {when: g_edge == 0, then: gamma_concrete * A}
      - {else: gamma_concrete * A + 2 * g_edge}
  q_water: {meaning: Weight of the water, unit: kN/m, formula: gamma_water * A_w}
  q_full: {meaning: Weight of the full trough, unit: kN/m, sign: positive, safer: higher, formula: q_empty + q_water}
  gamma_F:
    meaning: Factor on the weights
    clause: EN 1990 Table A1.2(B)
    note: Tendons and ties are not factored.
    cases:
      - {when: state != uls, then: 1}
      - {when: heavy, then: gamma_G_sup}
      - {else: gamma_G_inf}
  gamma_W:
    meaning: Factor on the water
    clause: EN 1990 Table A1.2(B)
    note: Water counts as permanent.
    cases:
      - {when: state != uls, then: 1}
      - {else: gamma_G_sup}
  q:
    meaning: Load along the trough
    unit: kN/m
    cases:
      - {when: given(h_low), then: gamma_F * q_empty + gamma_W * gamma_water * trough.A_w@low}
      - {when: filled and gamma_F == gamma_W, then: gamma_F * q_full}
      - {when: filled, then: gamma_F * q_empty + gamma_W * q_water}
      - {else: gamma_F * q_empty}
  gamma_c_d: {meaning: Factored weight of the concrete, unit: kN/m3, formula: gamma_F * gamma_concrete}
  gamma_w_d:
    meaning: Factored weight of the water
    quiet: true
    unit: kN/m3
    cases:
      - {when: filled, then: gamma_W * gamma_water}
      - {else: 0 kN/m3}
  g_edge_d: {meaning: Factored load on each edge, quiet: true, unit: kN/m, formula: gamma_F * g_top}
