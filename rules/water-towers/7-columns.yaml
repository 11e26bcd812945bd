clause: Statics
title: Columns and their bracing
# After Bouzid (2025) 2.4.5.3.
kinds: water-tower
# A column's depth h points at the axis, or lies along the length of a rectangular vessel.

inputs:
  n_columns:
    meaning: Number of columns
    symbol: n
    written_as: columns.count
    sign: positive
    default: [{when: plan == rectangular, then: 4}]
    assumption: A column at each corner
    possible:
      - support == columns
      - 3 <= n_columns <= 24 and n_columns == round(n_columns)
      - plan == circular or n_columns == 4
      - plan == rectangular or n_columns * b_across < 2 * pi * min(r_head, r_foot)
  b_column: {meaning: Width of a column, written_as: columns.b, unit: mm, sign: positive}
  h_column: {meaning: Depth of a column, written_as: columns.h, unit: mm, sign: positive}
  D_column:
    meaning: Diameter of a column
    written_as: columns.D
    unit: mm
    sign: positive
    possible: not (given(b_column) or given(h_column))
  feet: {meaning: Feet of the columns, written_as: columns.feet, choices: [hinged, fixed], default: hinged}
  n_levels:
    meaning: Levels of bracing
    note: They divide the height equally.
    written_as: bracing.levels
    default: [{when: not (given(b_brace) or given(h_brace)), then: 0}]
    assumption: No bracing
    possible: [support == columns, n_levels <= 9 and n_levels == round(n_levels)]
  b_brace: {meaning: Width of a brace, written_as: bracing.b, unit: mm, sign: positive}
  h_brace: {meaning: Depth of a brace, written_as: bracing.h, unit: mm, sign: positive, possible: h_brace < l_panel}

methods:
  frame:
    meaning: Space frame of the columns
    note: >-
      The greatest elastic forces from the level loads, in any bar and for any direction, under a rigid vessel. The heads
      are taken as fixed, and again as held by their ring alone. h and b mark forces across a column's depth and width.
    solver: tower-frame
    with:
      H_x: k_wind * F_x + H_lean
      M_x: k_wind * F_x * (z_wind - z_head) + H_lean * (z_mass - z_head)
      H_y: k_wind * F_y + H_lean
      M_y: k_wind * F_y * (z_wind - z_head) + H_lean * (z_mass - z_head)
      q: k_wind * w_columns
    reads: [n_columns, n_levels, feet, H_support, A_column, I_column_h, I_column_b]
  sway:
    meaning: Buckling of the frame
    note: "The least load at which it sways, twists or goes out of round."
    solver: tower-sway
    with: {E: E_sway, above: z_mass - z_head}

bindings:
  # The corners of an octagon round the ellipse that the forces trace as the wind turns.
  flank: {k_h: k_octagon, k_b: 1}
  windward: {side: -1}
  windward_flank: {side: -1, k_h: k_octagon, k_b: 1}

quantities:
  h_along:
    meaning: Size of a column along its depth
    unit: mm
    cases: [{when: given(D_column), then: D_column}, {else: h_column}]
  b_across:
    meaning: Size of a column across it
    unit: mm
    cases: [{when: given(D_column), then: D_column}, {else: b_column}]
  A_column:
    meaning: Area of a column
    unit: m2
    cases: [{when: given(D_column), then: pi * D_column^2 / 4}, {else: b_column * h_column}]
  I_column_h:
    meaning: "Its second moment, across the depth"
    unit: m4
    cases: [{when: given(D_column), then: pi * D_column^4 / 64}, {else: b_column * h_column^3 / 12}]
  I_column_b:
    meaning: "Its second moment, across the width"
    unit: m4
    cases: [{when: given(D_column), then: I_column_h}, {else: h_column * b_column^3 / 12}]
  l_panel: {meaning: Length of a column between joints, unit: m, formula: H_support / ((n_levels + 1) * cos(rake))}
  l_brace:
    meaning: Length of the longest brace
    unit: m
    cases:
      - {when: plan == circular, then: "2 * max(r_head, r_foot) * sin(180 deg / n_columns)"}
      - {else: "max(L_frame, B_frame)"}
  l_round:
    meaning: Mean length of a ring of braces
    unit: m
    cases:
      - {when: plan == circular, then: n_columns * (r_head + r_foot) * sin(180 deg / n_columns)}
      - {else: 2 * (L_frame + B_frame)}
  g_brace:
    meaning: Weight of a brace
    quiet: true
    unit: kN/m
    cases: [{when: n_levels > 0, then: unit_weight * b_brace * h_brace}, {else: 0 kN/m}]
  G_columns:
    meaning: Weight of columns and bracing
    unit: kN
    formula: unit_weight * n_columns * A_column * H_support / cos(rake) + n_levels * g_brace * l_round
  w_column: {meaning: Wind on one column, unit: kN/m, formula: "c_f_flat * q_wind * max(h_along, b_across)"}
  w_columns:
    meaning: Wind on columns and bracing
    note: None of them shields another.
    unit: kN/m
    cases:
      - {when: n_levels == 0, then: n_columns * w_column}
      - {when: plan == circular, then: n_columns * w_column + c_f_flat * q_wind * n_levels * h_brace * 2 * (r_head + r_foot) / H_support}
      - {else: n_columns * w_column + c_f_flat * q_wind * n_levels * h_brace * 2 * l_brace / H_support}

  F_x:
    meaning: Wind on the vessel along x
    unit: kN
    cases: [{when: plan == circular, then: F_vessel}, {else: "F_vessel * B_outside / max(L_outside, B_outside)"}]
  F_y:
    meaning: Wind on the vessel along y
    unit: kN
    cases: [{when: plan == circular, then: F_vessel}, {else: "F_vessel * L_outside / max(L_outside, B_outside)"}]
  k_wind: {meaning: "Factor on the wind, with sway", formula: k_sway * gamma_W}
  H_lean: {meaning: Level force from imperfection, quiet: true, unit: kN, formula: k_sway * theta_i * N_support}

  # For comparison. The source's (3.13) puts the wind at the heads of the columns, which is unsafe.
  N_hand:
    meaning: "Wind force in a column, by hand"
    clause: Bouzid (2025)
    ref: (3.13)
    unit: kN
    safer: higher
    cases:
      - {when: plan == circular, then: 2 * (M_tower - V_tower * h_base) / (n_columns * r_foot)}
      - {else: "(M_tower - V_tower * h_base) / (2 * min(L_frame, B_frame))"}
  M_hand:
    meaning: "Wind moment in a column, by hand"
    clause: Bouzid (2025)
    ref: (3.12)
    note: "The columns share the shear equally, and the braces are rigid. The checks use the frame."
    unit: kNm
    safer: higher
    cases:
      - {when: feet == hinged, then: (V_tower - k_wind * w_columns * l_panel / 2) * l_panel / n_columns}
      - {else: (V_tower - k_wind * w_columns * l_panel / 2) * l_panel / (2 * n_columns)}
  N_frame: {meaning: "Wind force in a column, by the frame", unit: kN, safer: higher, formula: frame.N}
  M_frame_column: {meaning: "Wind moment in a column, by the frame", unit: kNm, safer: higher, formula: "max(frame.M_h, frame.M_b)"}

  k_octagon: {meaning: Share of the lesser effect, formula: sqrt(2) - 1}
  k_h: {meaning: Share of the effects across the depth, value: 1}
  k_b: {meaning: Share of the effects across the width, formula: k_octagon}
  side: {meaning: "Leeward 1, windward -1", sign: any, value: 1}
  k_N:
    meaning: Share of the axial effect
    sign: any
    cases: [{when: plan == circular, then: side * k_h}, {else: side}]
  M_brace_weight: {meaning: End moment of a brace's weight, quiet: true, unit: kNm, formula: gamma_G * g_brace * l_brace^2 / 12}
  q_panel:
    meaning: Load across a column
    unit: kN/m
    formula: gamma_W * w_column + gamma_G * unit_weight * A_column * abs(sin(rake))
  N_column:
    meaning: Compression in a column
    unit: kN
    sign: any
    cases:
      - {when: side > 0, then: N_support / (n_columns * cos(rake)) + k_N * frame.N}
      - {else: N_head / (n_columns * cos(rake)) + k_N * frame.N}
  M_column_h: {meaning: Column moment across its depth, unit: kNm, formula: k_h * (frame.M_h + q_panel * l_panel^2 / 8) + M_brace_weight}
  M_column_b: {meaning: Column moment across its width, unit: kNm, formula: k_b * (frame.M_b + q_panel * l_panel^2 / 8) + M_brace_weight}
  V_column_h: {meaning: Column shear along its depth, unit: kN, formula: k_h * (frame.V_h + q_panel * l_panel / 2)}
  V_column_b: {meaning: Column shear along its width, unit: kN, formula: k_b * (frame.V_b + q_panel * l_panel / 2)}

  M_brace: {meaning: Sagging moment in a brace, unit: kNm, formula: frame.M_brace + M_brace_weight / 2}
  M_brace_hog:
    meaning: Hogging moment in a brace
    unit: kNm
    sign: any
    formula: -(frame.M_brace + M_brace_weight)
  V_brace: {meaning: Shear in a brace, unit: kN, formula: frame.V_brace + gamma_G * g_brace * l_brace / 2}
  N_brace:
    meaning: "Force in a brace, taken as a pull"
    unit: kN
    sign: any
    cases: [{when: frame.N_brace < 0.001 kN, then: 0 kN}, {else: -frame.N_brace}]

parts:
  columns:
    title: Columns; sway is already in their moments
    kind: column
    when: support == columns
    give: {b: b_column, h: h_column, D: D_column, l_0: l_panel}
    optional: [b, h, D]
    withhold: &dry [support, nu, liquid, sealing, uncracked]
    cases:
      - suffix: leeward
        when: element == columns
        give: {N: N_column, M: M_column_h, M_z: M_column_b, V: V_column_h, V_y: V_column_b}
      - suffix: leeward flank
        when: element == columns and windy
        give: {N: N_column@flank, M: M_column_h@flank, M_z: M_column_b@flank, V: V_column_h@flank, V_y: V_column_b@flank}
      - suffix: windward flank
        when: element == columns and windy
        give: {N: N_column@windward_flank, M: M_column_h@flank, M_z: M_column_b@flank, V: V_column_h@flank, V_y: V_column_b@flank}
      - suffix: windward
        when: element == columns and windy
        give: {N: N_column@windward, M: M_column_h, M_z: M_column_b, V: V_column_h, V_y: V_column_b}
  bracing:
    title: Braces
    kind: beam
    when: support == columns and (given(b_brace) or given(h_brace) or n_levels > 0)
    give: {b: b_brace, h: h_brace, tightness_class: class_dry}
    optional: [tightness_class]
    withhold: *dry
    cases:
      - {suffix: sagging, when: element == columns, give: {M: M_brace, V: V_brace, N: N_brace}}
      - {suffix: hogging, when: element == columns, give: {M: M_brace_hog, V: V_brace, N: N_brace}}

reports:
  - title: Wind on the columns
    when: support == columns and state == characteristic and windy and filled in [all, none] and element == columns
    values: [N_frame, N_hand, M_frame_column, M_hand]
