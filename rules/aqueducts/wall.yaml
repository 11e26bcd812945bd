clause: Sehlström 2.4.3
title: The wall across the trough
kinds: aqueduct
# A positive moment stretches the water face. Unlike the paper's (36) and (39), the slice takes every load.

inputs:
  parts_code: {meaning: Code for the parts, choices: [en1992-1-1, en1992-3], default: en1992-1-1}
  s:
    meaning: Distance from the invert
    unit: m
    per_case: true
    quiet: true
  F_tie:
    meaning: Force held in each tie
    note: With the trough full, after the losses.
    unit: kN
    default:
      - {when: not given(s_tie) and not given(A_tie), then: 0 kN}
    assumption: No ties
  s_tie: {meaning: Spacing of the ties, unit: m, sign: positive, possible: s_tie <= span}
  A_tie: {meaning: Area of each tie, unit: mm2, sign: positive}
  f_yd_tie:
    meaning: Design strength of the ties
    unit: MPa
    sign: positive
    default: f_yd
    assumption: Ties of the same steel as the bars

bindings:
  bare: {relief_full: 0 kPa}
  balanced: {relief_full: q_full / e}
  new: {relief_full: 2 * P / overhang^2}
  dry: {h_water: 0 m}
  slack: {f_tie: 0 kN/m, s: 0 m}

methods:
  slice:
    meaning: Unit slice of the trough
    ref: (37)
    note: A free body under its loads, the ties and the change of shear flow along the span.
    solver: trough-slice
    with: {shape: shape, B: B, H: H, t: t_wall, A_f: A_counted, h_w: h_w, gamma_c: gamma_c_d, gamma_w: gamma_w_d,
           g_edge: g_edge_d, relief: relief, f_tie: f_tie, s: s}
  untied:
    meaning: Full slice without ties
    ref: (37)
    solver: trough-slice
    with: {shape: shape, B: B, H: H, t: t_wall, A_f: A_counted, h_w: h_water, gamma_c: gamma_concrete, gamma_w: gamma_water,
           g_edge: g_top, relief: relief_full, f_tie: 0 kN/m, s: 0 m}

quantities:
  relief_full:
    meaning: Second derivative of the prestress
    symbol: r
    unit: kPa
    valid: I > 0
    cases:
      - {when: tendons == proportional, then: 2 * (1 - loss) * P / overhang^2}
      - {else: 0 kPa}
  m_invert: {meaning: Invert moment without ties, unit: kNm/m, sign: any, safer: higher, formula: untied.m}
  m_bare: {meaning: Invert moment without prestress, unit: kNm/m, sign: any, valid: I > 0, formula: untied.m@bare}
  m_balanced: {meaning: Invert moment with balancing prestress, unit: kNm/m, sign: any, formula: untied.m@balanced}
  f_tie_req:
    meaning: Pull that closes the water face
    clause: Sehlström 3.3
    note: The greatest moment over its depth below the ties.
    unit: kN/m
    formula: slice.f_req@slack
  f_tie_ends:
    meaning: That pull, full or empty
    clause: Sehlström 3.3
    note: The weights alone can open a wide trough more than they do with its water.
    unit: kN/m
    formula: max(untied.f_req, untied.f_req@dry)
  F_tie_req:
    meaning: Force needed in each tie
    clause: Sehlström 3.3
    unit: kN
    safer: higher
    cases:
      - {when: tendons == proportional and loss > 0, then: "max(f_tie_ends, f_tie_ends@new) * s_tie"}
      - {else: f_tie_ends * s_tie}
  f_tie:
    meaning: Pull of the ties
    quiet: true
    unit: kN/m
    cases:
      - {when: F_tie == 0, then: 0 kN/m}
      - {else: F_tie / s_tie}
  z: {meaning: Height above the invert, unit: m, formula: slice.z}
  m_s: {meaning: Moment across the wall, unit: kNm/m, sign: any, formula: slice.m}
  v_s: {meaning: Shear across the wall, unit: kN/m, sign: any, formula: slice.v}
  n_s: {meaning: Hoop tension, unit: kN/m, sign: any, formula: slice.n}
  n_xs:
    meaning: Shear flow
    ref: (36)
    unit: kN/m
    cases:
      - {when: tendons == stepped, then: abs(V * slice.S / I)}
      - {else: abs((V - relief * lever * e) * slice.S / I + relief * lever * t_wall * s / A)}
  N_hoop: {meaning: Hoop compression, unit: kN/m, sign: any, formula: -n_s}
  N_along: {meaning: Compression along the wall, unit: kN/m, sign: any, formula: -sigma_x * t_wall}
  M_along: {meaning: Moment along the wall, quiet: true, unit: kNm/m, sign: any, value: 0 kNm/m}
  V_along: {meaning: Shear along the wall, quiet: true, unit: kN/m, sign: any, value: 0 kN/m}

checks:
  water-face:
    meaning: No bending tension on water face
    clause: Sehlström 3.3
    note: Hoop tension is further to this, and is left to the wall's own checks.
    tags: [cracking, service]
    applies: state == characteristic and given(section) and section == support and not given(s) and f_tie_req > 0
    require: f_tie_req <= f_tie
  tie-strength:
    meaning: Strength of the ties
    clause: EN 1992-1-1 6.1
    tags: [strength]
    applies: F_tie > 0
    require: gamma_G_sup * F_tie <= A_tie * f_yd_tie

# The hoops are the shell's x bars, and lie outermost.
parts:
  wall:
    title: Wall; x runs round the trough, and its bottom face is wet
    kind: shell
    along: s
    bars: {bottom: [inside, hoops], top: [outside, hoops], bottom_y: [inside_along, along], top_y: [outside_along, along]}
    give: {h: t_wall, h_D: h_water}
    optional: [h_D]
    withhold: [span, B, L, R, c, k_2, k_4, lambda, shape, zeta]
    cases:
      - when: given(s)
        give: {N_x: N_hoop, M_x: m_s, V_x: v_s, N_y: N_along, M_y: M_along, V_y: V_along, N_xy: n_xs}
