clause: Statics
title: A circular raft
# After Bouzid (2025) 2.4.6.3.
kinds: water-tower
# A thin elastic disc under a linear pressure, held along the circle of the support. The mean pressure gives the terms
# marked 0. The rest of it gives those marked 1, which vary as the cosine of the angle to the wind, and their twist as its sine.

inputs:
  r: {meaning: Distance from the axis, unit: m, per_case: true, quiet: true}
  overhang: {meaning: The station is outside the support, boolean: true, per_case: true, quiet: true}

quantities:
  rho: {meaning: Relative radius of the station, formula: r / r_outside}
  beta_raft: {meaning: Relative radius of the support, symbol: beta, formula: r_foot / r_outside}
  p_0: {meaning: Mean net pressure, unit: kPa, formula: q_mean - gamma_G * g_base}
  p_1: {meaning: Its rise at the edge, unit: kPa, formula: q_max - q_mean}
  C_0: {meaning: Constant of the mean pressure, sign: any, formula: -1 - 3 * nu - 2 * (1 - nu) * beta_raft^2 - 4 * (1 + nu) * ln(beta_raft)}
  C_1:
    meaning: Constant of its rise
    sign: any
    formula: 3 / beta_raft^2 - (8 * (2 + nu) + 3 * (1 - nu) * beta_raft^2) / (3 + nu)
  # Outside the support, lambda is its radius over the station's. Inside, it is 1 and its terms vanish.
  lambda:
    meaning: Radius of the support over the station's
    cases: [{when: overhang, then: beta_raft / rho}, {else: 1}]
  m_r_0:
    meaning: "Radial moment, mean pressure"
    unit: kNm/m
    sign: any
    formula: p_0 * r_outside^2 * (C_0 + (3 + nu) * rho^2 + 4 * (1 + nu) * ln(lambda) - 2 * (1 - nu) * (1 - lambda^2)) / 16
  m_t_0:
    meaning: "Hoop moment, mean pressure"
    unit: kNm/m
    sign: any
    formula: p_0 * r_outside^2 * (C_0 + (1 + 3 * nu) * rho^2 + 4 * (1 + nu) * ln(lambda) + 2 * (1 - nu) * (1 - lambda^2)) / 16
  m_r_1:
    meaning: "Radial moment, rise of pressure"
    unit: kNm/m
    sign: any
    formula: >-
      p_1 * r_outside^2 * rho * ((3 + nu) * C_1 + 2 * (5 + nu) * rho^2
      + 3 * ((1 - nu) * lambda^4 + 2 * (1 + nu) * lambda^2 - 3 - nu) / beta_raft^2) / 96
  m_t_1:
    meaning: "Hoop moment, rise of pressure"
    unit: kNm/m
    sign: any
    formula: >-
      p_1 * r_outside^2 * rho * ((1 + 3 * nu) * C_1 + 2 * (1 + 5 * nu) * rho^2
      + 3 * (2 * (1 + nu) * lambda^2 - (1 - nu) * lambda^4 - 1 - 3 * nu) / beta_raft^2) / 96
  m_rt_1:
    meaning: "Twist, rise of pressure"
    unit: kNm/m
    sign: any
    formula: p_1 * r_outside^2 * rho * (1 - nu) * (C_1 + 2 * rho^2 - 3 * (1 - lambda^2)^2 / beta_raft^2) / 96
  v_r:
    meaning: Greatest radial shear
    unit: kN/m
    cases:
      - when: overhang
        then: r_outside * (p_0 * (1 / rho - rho) / 2 + p_1 * abs(C_1 + 9 * rho^2 - 3 * (1 + lambda^2) / beta_raft^2) / 24)
      - {else: r_outside * (p_0 * rho / 2 + p_1 * abs(C_1 + 9 * rho^2) / 24)}
  v_t:
    meaning: Greatest hoop shear
    unit: kN/m
    formula: r_outside * p_1 * abs(C_1 + 3 * rho^2 - 3 * (1 - lambda^2) / beta_raft^2) / 24
  m_thrust:
    meaning: Moment of the thrust on the raft's top
    quiet: true
    unit: kNm/m
    cases: [{when: support == shaft, then: abs(H_foot) * h_raft / 2}, {else: 0 kNm/m}]
  m_radial:
    meaning: Design moment on the radial bars
    note: "The extreme round the circle, with the twist added as by Wood and Armer."
    unit: kNm/m
    sign: any
    formula: m_r_0 + side * (sqrt(m_r_1^2 + m_rt_1^2) + m_thrust)
  m_hoop: {meaning: Design moment on the hoops, unit: kNm/m, sign: any, formula: m_t_0 + side * (sqrt(m_t_1^2 + m_rt_1^2) + m_thrust)}
  n_raft:
    meaning: Compression in the raft
    note: "The thrust of a shaft, taken both ways. A push inwards is not counted on."
    quiet: true
    unit: kN/m
    sign: any
    cases: [{when: support == shaft, then: "-max(H_foot, 0)"}, {else: 0 kN/m}]

parts:
  raft:
    title: Raft; x runs round it
    kind: shell
    when: foundation == raft
    along: r
    bars:
      bottom: [hoops_below, mesh_below]
      top: [hoops_above, mesh_above]
      bottom_y: [radial_below, mesh_below]
      top_y: [radial_above, mesh_above]
    give: {h: h_raft, tightness_class: class_dry, tank_wall: no_wall, cast_against: cast_against}
    optional: [tightness_class, tank_wall, cast_against]
    withhold: [support, nu, liquid, sealing, uncracked]
    cases:
      - {when: element == raft, give: {N_x: n_raft, N_y: n_raft, M_x: m_hoop, M_y: m_radial, V_x: v_t, V_y: v_r}}
      - suffix: hogging
        when: element == raft and (windy or m_thrust > 0)
        give: {N_x: n_raft, N_y: n_raft, M_x: m_hoop@windward, M_y: m_radial@windward, V_x: v_t, V_y: v_r}
