clause: Statics
title: "Ring footings, pads and their ties"
# After Bouzid (2025) 2.4.6.1.
kinds: water-tower
# The greatest load that the wind puts on any side is taken all round.

quantities:
  at_base: {meaning: The station is at the base, quiet: true, boolean: true, formula: element == base and state != equ}
  p_net: {meaning: Greatest net pressure, unit: kPa, formula: q_max - gamma_G * g_base}
  p_least: {meaning: Least net pressure, unit: kPa, sign: any, formula: "max(q_mean - q_moment, 0) - gamma_G * g_base"}
  M_strip:
    meaning: Moment across the footing
    note: "At its centre line, from the outer overhang."
    unit: kNm/m
    safer: higher
    valid: support == shaft or b_footing <= min(h_along, b_across) + 2 * h_footing
    formula: p_net * b_footing^2 / 8 * (1 + b_footing / (3 * r_foot))
  M_strip_heel: {meaning: Hogging moment across the footing, unit: kNm/m, sign: any, formula: M_strip * p_least / p_net}
  V_strip: {meaning: Shear across the footing, unit: kN/m, safer: higher, formula: p_net * b_footing / 2 * (1 + b_footing / (4 * r_foot))}
  V_strip_heel: {meaning: Shear where the footing hangs, unit: kN/m, sign: any, formula: V_strip * p_least / p_net}
  w_foot:
    meaning: Greatest line load on the foundation
    unit: kN/m
    cases:
      - {when: support == shaft, then: (N_support + 2 * M_tower / r_foot) / (2 * pi * r_foot)}
      - {when: foundation == raft, then: (N_support + n_columns * frame.R) / (2 * pi * r_foot)}
      - {else: "max((N_support + n_columns * frame.R) / (2 * pi * r_foot), p_net * b_footing)"}
  H_foot: {meaning: Outward thrust of the support, quiet: true, unit: kN/m, sign: any, formula: w_foot * tan(rake)}
  T_footing: {meaning: Ring tension from that thrust, quiet: true, unit: kN, sign: any, safer: higher, formula: H_foot * r_foot}
  N_footing: {meaning: Compression in the footing, quiet: true, unit: kN, sign: any, formula: -T_footing}
  M_roll:
    meaning: Moment from the footing's roll
    note: "The pressure acts outside the centre line, and the thrust above it."
    unit: kNm
    sign: any
    cases:
      - {when: foundation == raft, then: -T_footing * h_footing / 2}
      - else: (w_foot + q_moment * b_footing * r_foot / r_outside) * b_footing^2 / 12 - T_footing * h_footing / 2
  M_foot_b: {meaning: Column moment along the footing, unit: kNm, formula: frame.M_foot_b + frame.H_b * h_footing / 2}
  M_footing_under:
    meaning: Footing moment under the support
    unit: kNm
    sign: any
    cases:
      - {when: support == shaft, then: M_roll}
      - {else: M_roll + k_column * w_foot * r_foot^2 + M_foot_b / 2}
  M_footing_span: {meaning: Footing moment between columns, unit: kNm, sign: any, formula: M_roll - k_span * w_foot * r_foot^2 - M_foot_b / 2}
  V_footing:
    meaning: Shear along the footing
    quiet: true
    unit: kN
    cases:
      - {when: support == shaft, then: 0 kN}
      - {else: w_foot * r_foot * beta_span + M_foot_b / (2 * r_foot * beta_span)}
  T_twist:
    meaning: Torsion in the footing
    quiet: true
    unit: kNm
    cases:
      - {when: support == shaft, then: 0 kNm}
      - else: k_torsion * w_foot * r_foot^2 + (frame.M_foot_h + (frame.H_h + 2 * beta_span * abs(T_footing)) * h_footing / 2) / 2

  c_along:
    meaning: Loaded side along the depth
    unit: mm
    cases: [{when: given(D_column), then: pi * D_column / 4, note: the square of the same perimeter}, {else: h_column}]
  c_across:
    meaning: Loaded side across it
    unit: mm
    cases: [{when: given(D_column), then: c_along}, {else: b_column}]
  N_pad: {meaning: Load on a pad, unit: kN, sign: any, formula: N_support / n_columns + k_N * frame.R}
  M_pad_h: {meaning: Moment on a pad along its length, unit: kNm, formula: k_h * frame.M_foot_h}
  M_pad_b: {meaning: Moment on a pad across it, unit: kNm, formula: k_b * frame.M_foot_b}
  V_pad_h:
    meaning: Level force on a pad along its length
    unit: kN
    formula: k_h * (frame.H_h + gamma_W * w_columns * l_panel / (2 * n_columns))
  V_pad_b:
    meaning: Level force on a pad across it
    unit: kN
    formula: k_b * (frame.H_b + gamma_W * w_columns * l_panel / (2 * n_columns))
  T_tie:
    meaning: Tension in a tie between pads
    unit: kN
    sign: any
    safer: higher
    formula: (N_support / n_columns + frame.R) * tan(rake) / (2 * sin(180 deg / n_columns))
  N_tie: {meaning: Compression between pads, unit: kN, sign: any, formula: -T_tie}

parts:
  footing:
    title: "Ring footing, along its length"
    kind: ring
    when: has_footing
    give: {b: b_footing, h: h_footing, tightness_class: class_dry, cast_against: cast_against}
    optional: [tightness_class, cast_against]
    withhold: &dry [support, nu, liquid, sealing, uncracked]
    cases:
      - {when: at_base, give: {N: N_footing, M: M_footing_under, V: V_footing, T: T_twist}}
      - {suffix: span, when: at_base and support == columns, give: {N: N_footing, M: M_footing_span, V: V_footing, T: T_twist}}
  footing_strip:
    title: "Ring footing, across its width"
    kind: slab
    when: foundation == ring
    give: {h: h_footing, tightness_class: class_dry, cast_against: cast_against}
    optional: [tightness_class, cast_against]
    withhold: *dry
    cases:
      - {when: at_base, give: {M: M_strip, V: V_strip}}
      - {suffix: heel, when: at_base and p_least < 0, give: {M: M_strip_heel, V: V_strip_heel}}
  pads:
    title: Pad; x lies along the column's depth
    kind: footing
    when: foundation == pads
    give: {L: L_pad, B: B_pad, h: h_pad, c_1: c_along, c_2: c_across, h_soil: h_soil, gamma_soil: gamma_soil, tightness_class: class_dry}
    optional: [tightness_class]
    withhold: *dry
    cases:
      - {suffix: leeward, when: at_base, give: {N: N_pad, M: M_pad_h, M_z: M_pad_b, V: V_pad_h, V_y: V_pad_b}}
      - suffix: leeward flank
        when: at_base and windy
        give: {N: N_pad@flank, M: M_pad_h@flank, M_z: M_pad_b@flank, V: V_pad_h@flank, V_y: V_pad_b@flank}
      - suffix: windward flank
        when: at_base and windy
        give: {N: N_pad@windward_flank, M: M_pad_h@flank, M_z: M_pad_b@flank, V: V_pad_h@flank, V_y: V_pad_b@flank}
      - {suffix: windward, when: at_base and windy, give: {N: N_pad@windward, M: M_pad_h, M_z: M_pad_b, V: V_pad_h, V_y: V_pad_b}}
  ties:
    title: Ties between the pads
    kind: tie
    when: foundation == pads and plan == circular and r_foot > r_head
    give: {tightness_class: class_dry}
    optional: [tightness_class]
    withhold: *dry
    cases: [{when: at_base, give: {N: N_tie}}]
  struts:
    title: Struts between the pads
    kind: column
    when: foundation == pads and plan == circular and r_foot < r_head
    give: {l_0: l_brace}
    withhold: *dry
    cases: [{when: at_base, give: {N: N_tie}}]

reports:
  - title: Thrust of the raked support
    when: foundation == ring and r_foot != r_head and state == characteristic and filled == all and element == base
    values: [T_footing, H_foot]
