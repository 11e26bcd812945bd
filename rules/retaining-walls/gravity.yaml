clause: Statics
title: The body of a gravity wall
# A joint higher up is the foot of a shorter wall of the same slopes.

inputs:
  f_wall:
    meaning: Design compressive strength of wall
    unit: MPa
    sign: positive
    possible: type == gravity
  mu_joint:
    meaning: Design friction in a joint
    clause: EN 1992-1-1 6.2.5
    sign: positive
    default: 0.6
    possible: type == gravity

bindings:
  foot: &whole {h_stem: h_stem, t_top: t_top, batter: batter, delta_wall: delta_wall}
  lower: {<<: *whole, h_stem: h_lower, t_stem: t_lower, batter: b_lower}
  middle: {<<: *whole, h_stem: h_middle, t_stem: t_middle, batter: b_middle}
  upper: {<<: *whole, h_stem: h_upper, t_stem: t_upper, batter: b_upper}

quantities:
  h_lower: {meaning: Height above the joint, unit: m, formula: 0.75 * h_stem}
  t_lower: {meaning: Thickness at the joint, unit: m, formula: t_top + 0.75 * (t_stem - t_top)}
  b_lower: {meaning: Taper of the back above it, quiet: true, unit: m, formula: 0.75 * batter}
  h_middle: {meaning: Height above the joint, unit: m, formula: 0.5 * h_stem}
  t_middle: {meaning: Thickness at the joint, unit: m, formula: t_top + 0.5 * (t_stem - t_top)}
  b_middle: {meaning: Taper of the back above it, quiet: true, unit: m, formula: 0.5 * batter}
  h_upper: {meaning: Height above the joint, unit: m, formula: 0.25 * h_stem}
  t_upper: {meaning: Thickness at the joint, unit: m, formula: t_top + 0.25 * (t_stem - t_top)}
  b_upper: {meaning: Taper of the back above it, quiet: true, unit: m, formula: 0.25 * batter}
  U_joint:
    meaning: Factored uplift in the joint
    clause: EN 1997-1 9.6
    note: The pressure falls linearly from the back to the front.
    quiet: true
    unit: kN/m
    cases:
      - {when: h_wet == 0, then: 0 kN/m}
      - {else: "gamma_E * gamma_water * (h_wet + max(h_water_front - (H - h_stem), 0)) * t_stem / 2"}
  P_v_joint:
    meaning: Downward thrust above the joint
    quiet: true
    unit: kN/m
    cases:
      - {when: delta_a == 0, then: 0 kN/m}
      - {when: h_wet == 0, then: V_stem * tan(delta_a)}
      - {else: (V_stem - gamma_E * gamma_water * h_wet^2 / 2) * tan(delta_a)}
  N_joint:
    meaning: Force across the joint
    unit: kN/m
    sign: any
    formula: gamma_Gc * W_stem + gamma_Gs * W_batter + P_v_joint - U_joint
  e_joint:
    meaning: Eccentricity in the joint
    unit: m
    sign: any
    valid: N_joint > 0
    formula: (M_stem + M_lean - P_v_joint * t_stem / 2 + U_joint * t_stem / 6) / N_joint
  N_Rd_joint:
    meaning: Resistance of the joint
    note: A uniform stress on the width centred on the force.
    unit: kN/m
    sign: any
    formula: f_wall * (t_stem - 2 * abs(e_joint))

checks:
  no-tension:
    meaning: No tension in the wall
    clause: Bouzid (2025) 1.4.3
    tags: [stress, service]
    for_each: [foot, lower, middle, upper]
    applies: type == gravity and state == characteristic
    require: abs(e_joint) <= t_stem / 6
  joint-compression:
    meaning: Compression in the wall
    tags: [strength]
    for_each: [foot, middle]
    applies: type == gravity and state == uls
    require: N_joint <= N_Rd_joint
  joint-sliding:
    meaning: Sliding in a joint
    tags: [shear, strength]
    for_each: [foot, middle]
    applies: type == gravity and state == uls
    require: V_stem <= mu_joint * N_joint
  plain-base:
    meaning: Projection of a plain base
    clause: EN 1992-1-1 12.9.3
    unconfirmed: true
    tags: [strength]
    applies: type == gravity and L_toe + L_heel > 0
    require: 2 * max(L_toe, L_heel) <= t_base

not_checked:
  - {what: Strength of a plain key, when: type == gravity and h_key > 0}
  - {what: Durability and shrinkage joints, when: type == gravity}
