clause: Statics
title: A pad footing that bears all over
kinds: footing
# The peak pressure is taken as uniform under each overhang, and round the punching contour.

inputs:
  L: {meaning: Length along x, clause: Section, unit: mm, sign: positive}
  B: {meaning: Width along y, clause: Section, unit: mm, sign: positive}
  c_1: {meaning: Column side along x, clause: Section, unit: mm, sign: positive, possible: c_1 <= L}
  c_2: {meaning: Column side along y, clause: Section, unit: mm, sign: positive, possible: c_2 <= B}
  unit_weight: {meaning: Unit weight of the concrete, symbol: gamma_conc, unit: kN/m3, default: 25 kN/m3}
  h_soil: {meaning: Depth of soil above, clause: Section, unit: mm, default: 0 mm, assumption: No soil on the footing}
  gamma_soil: {meaning: Unit weight of that soil, clause: Section, unit: kN/m3}
  q_allow: {meaning: "Allowable bearing pressure, gross", unit: kPa, sign: positive}
  mu_base: {meaning: Design friction under the base, symbol: mu_d, sign: positive}

quantities:
  g_base:
    meaning: Weight of footing and soil
    unit: kPa
    cases:
      - {when: h_soil == 0, then: unit_weight * h}
      - {else: unit_weight * h + gamma_soil * h_soil}
  q_moment:
    meaning: Pressure from the moments
    unit: kPa
    formula: 6 * ((abs(M) + abs(V) * h) / L + (abs(M_z) + abs(V_y) * h) / B) / (L * B)
  q_net: {meaning: Peak pressure from the column, unit: kPa, sign: any, formula: N / (L * B) + q_moment}
  q_least: {meaning: Least pressure from the column, unit: kPa, sign: any, formula: N / (L * B) - q_moment}
  q_max: {meaning: Peak of the linear pressure, unit: kPa, sign: any, safer: higher, formula: q_net + g_base}
  V_face_x: {meaning: Shear at the face along x, unit: kN, sign: any, formula: q_net * B * (L - c_1) / 2}
  M_face_x: {meaning: Moment at the face along x, unit: kNm, sign: any, formula: V_face_x * (L - c_1) / 4}
  V_face_y: {meaning: Shear at the face along y, unit: kN, sign: any, formula: q_net * L * (B - c_2) / 2}
  M_face_y: {meaning: Moment at the face along y, unit: kNm, sign: any, formula: V_face_y * (B - c_2) / 4}
  M_heel_x: {meaning: Hogging moment along x, unit: kNm, sign: any, formula: q_least * B * (L - c_1)^2 / 8}
  M_heel_y: {meaning: Hogging moment along y, unit: kNm, sign: any, formula: q_least * L * (B - c_2)^2 / 8}
  q_worst:
    meaning: Largest pressure or pull from the column
    unit: kPa
    formula: max(q_net, -q_least)
  V_heel_x: {meaning: Shear with hogging along x, unit: kN, formula: q_worst * B * (L - c_1) / 2}
  V_heel_y: {meaning: Shear with hogging along y, unit: kN, formula: q_worst * L * (B - c_2) / 2}
  tau_punching:
    meaning: Punching stress at mid-depth
    clause: CCBA 68
    unconfirmed: true
    unit: MPa
    formula: 1.5 * q_worst * (L * B - min(c_1 + h, L) * min(c_2 + h, B)) / (2 * (c_1 + c_2 + 2 * h) * h)

checks:
  ground-pressure:
    meaning: Allowable pressure on the ground
    tags: [ground, service]
    applies: state == characteristic
    require: q_max <= q_allow
  full-contact:
    meaning: The whole base bears
    tags: [ground, stability]
    applies: state == characteristic
    require: q_moment <= N / (L * B) + g_base
  uplift:
    meaning: Weight against uplift
    tags: [ground, stability]
    applies: state == characteristic and N < 0
    require: 1.5 * abs(N) <= g_base * L * B
  sliding:
    meaning: Sliding
    tags: [ground, stability]
    applies: state == characteristic and (V != 0 or V_y != 0)
    require: 1.5 * sqrt(V^2 + V_y^2) <= mu_base * (N + g_base * L * B)
  punching:
    meaning: Punching
    clause: CCBA 68
    tags: [punching, shear, strength]
    applies: state == characteristic
    require: tau_punching <= tau_plain

parts:
  x:
    title: Strip along x
    kind: slab
    bars: {bottom: bottom, top: top}
    give: {b: B, y_bottom: y_bottom_strip_x, y_top: y_top_strip_x}
    withhold: [d, d_2, A_s, A_s2]
    cases:
      - {when: state == characteristic, give: {M: M_face_x, V: V_face_x}}
      - {suffix: heel, when: state == characteristic and q_least < 0, give: {M: M_heel_x, V: V_heel_x}}
  y:
    title: Strip along y
    kind: slab
    bars: {bottom: bottom_y, top: top_y}
    give: {b: L, cover: cover_y, A_s_bottom: A_s_bottom_y, A_s_top: A_s_top_y, y_bottom: y_bottom_strip, y_top: y_top_strip}
    withhold: [d, d_2, A_s, A_s2, phi_bottom, phi_top]
    cases:
      - {when: state == characteristic, give: {M: M_face_y, V: V_face_y}}
      - {suffix: heel, when: state == characteristic and q_least < 0, give: {M: M_heel_y, V: V_heel_y}}
