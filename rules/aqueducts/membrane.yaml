clause: Sehlström 2.3
title: The full trough as a membrane
# For comparison: no check of strength relies on it. It takes the water and the wall, and no load on the edges.
# F is the change of the hoop force with s, less the weight along the wall. F_1 to F_3 are its derivatives.

inputs:
  compare_membrane:
    meaning: Membrane theory is compared
    boolean: true
    default: (shape == catenary or (shape == circular and 2 * H <= B)) and h_water == H
    assumption: Membrane theory is compared only where it has a solution
  poisson:
    symbol: nu
    meaning: Poisson's ratio
    clause: EN 1992-1-1 3.1.3(4)
    default: 0.2
    possible: poisson <= 0.5

bindings:
  edge: {lambda: lambda_edge}
  lowest: {lambda: 0 deg}
  tip: {k_2: -overhang^2 / 2, k_4: k_4_tip, x_m: span / 2 + overhang}

quantities:
  c: {meaning: Parameter of the catenary, ref: (42), unit: m, sign: positive, formula: trough.c}
  kappa_min:
    meaning: Least curvature of the wall
    ref: (19)
    unit: 1/m
    valid: kappa_min > 0
    cases:
      - {when: shape == catenary, then: c / (c + H)^2}
      - {when: shape == circular and 2 * H <= B, then: 8 * H / (B^2 + 4 * H^2)}
      - {else: 0 / B, note: somewhere the wall is straight}
  R_0:
    meaning: Radius at the invert
    note: A straight wall would need an infinite force, and a free water surface a stringer.
    unit: m
    valid: h_water == H
    cases:
      - {when: shape == catenary, then: c}
      - {else: 1 / kappa_min}
  lambda_edge:
    meaning: Slope at the edge
    unit: deg
    cases:
      - {when: shape == catenary, then: acos(R_0 / (R_0 + H))}
      - {else: 2 * asin(sqrt(H / (2 * R_0)))}
  lambda:
    meaning: Slope of the wall
    unit: deg
    cases:
      - {when: shape == catenary, then: atan(s / R_0)}
      - {else: s / R_0 * 1 rad}
  R:
    meaning: Radius of the wall
    unit: m
    cases:
      - {when: shape == catenary, then: R_0 / cos(lambda)^2}
      - {else: R_0}
  zeta:
    meaning: Depth of water
    ref: (17)
    unit: m
    sign: any
    cases:
      - {when: lambda == lambda_edge, then: 0 m}
      - {when: shape == catenary, then: H + R_0 - R_0 / cos(lambda)}
      - {else: H - R_0 + R_0 * cos(lambda)}
  g_wall: {meaning: Weight of the wall, unit: kPa, formula: gamma_concrete * t_wall}
  n_s_m:
    meaning: Hoop tension in the membrane
    ref: (9)
    unit: kN/m
    sign: any
    formula: R * (gamma_water * zeta + g_wall * cos(lambda))
  F:
    meaning: Change of shear flow along x
    ref: (10)
    unit: kPa
    sign: any
    cases:
      - {when: shape == catenary, then: gamma_water * tan(lambda) * (3 * zeta - H - R_0)}
      - {else: -(gamma_water * R_0 + 2 * g_wall) * sin(lambda)}
  F_1:
    meaning: First derivative of F
    unit: kN/m3
    sign: any
    cases:
      - {when: shape == catenary, then: gamma_water * ((3 * zeta - H) / R_0 - 1 - 3 * sin(lambda) * tan(lambda))}
      - {else: -(gamma_water + 2 * g_wall / R_0) * cos(lambda)}
  F_2:
    meaning: Second derivative of F
    unit: kN/m4
    sign: any
    cases:
      - {when: shape == catenary, then: -3 * gamma_water * sin(lambda) * (2 + cos(lambda)^2) / R_0}
      - {else: -F / R_0^2}
  F_3:
    meaning: Third derivative of F
    unit: kN/m5
    sign: any
    cases:
      - {when: shape == catenary, then: -9 * gamma_water * cos(lambda)^5 / R_0^2}
      - {else: -F_1 / R_0^2}
  k_0: {meaning: Support moment of a unit load, unit: m2, formula: -M_0 / q_full}
  sigma_x_m: {meaning: Membrane stress along the trough, ref: (10), unit: MPa, sign: any, formula: k_0 * F_1 / t_wall}
  n_xs_m: {meaning: Shear flow in the membrane, ref: (10), unit: kN/m, formula: abs(V / q * F)}
  P_tau:
    meaning: Prestress that a membrane needs
    ref: (13)
    unit: MN
    sign: any
    formula: -2 * k_0 * F@edge
  mu_tau: {meaning: Moment balanced as a membrane, ref: (26), sign: any, formula: -P_tau * e / M_0}
  sigma_flange_tau: {meaning: Flange stress as a membrane, symbol: sigma_f_tau, unit: MPa, sign: any, formula: P_tau / A_flanges}

  # Movements at mid-span, or under @tip at an end. Each of k_2, k_4 and x_m^2 - l^2/4 is zero at a support.
  x_m: {meaning: Distance from mid-span, symbol: x, unit: m, value: 0 m}
  k_2: {meaning: Unit hogging moment less k_0, unit: m2, sign: any, formula: -span^2 / 8}
  k_4:
    meaning: Unit deflection times EI
    unit: m4
    sign: any
    formula: span^2 * (5 * span^2 - 24 * overhang^2) / 384
  k_4_tip:
    meaning: The same at a tip
    unit: m4
    sign: any
    formula: overhang * (3 * overhang^3 + 6 * overhang^2 * span - span^3) / 24
  k_nu: {meaning: Term of Poisson's effect, unit: m2, sign: any, valid: n_spans == 1, formula: poisson * (x_m^2 - span^2 / 4) / 2}
  v_m:
    meaning: Movement along the wall
    ref: (12)
    unit: mm
    sign: any
    formula: (k_nu * (F + g_wall * sin(lambda)) - 2 * (1 + poisson) * k_2 * F - k_4 * F_2) / (E_cm * t_wall)
  w_m:
    meaning: Movement outwards
    ref: (12)
    unit: mm
    sign: any
    formula: >-
      R * (n_s_m + (2 * k_2 + poisson * (k_2 - k_0)) * F_1 + k_4 * F_3 - k_nu * (F_1 + g_wall * cos(lambda) / R)) / (E_cm * t_wall)
  u_m: {meaning: Movement sideways, unit: mm, sign: any, formula: v_m * cos(lambda) + w_m * sin(lambda)}
  delta_tip_m: {meaning: Membrane's invert sinks at a tip, unit: mm, sign: any, formula: w_m@lowest@tip}
  u_tip_m: {meaning: Membrane's edge spreads at a tip, unit: mm, sign: any, formula: u_m@edge@tip}

checks:
  membrane-edge:
    meaning: A membrane's edge could be free
    clause: Sehlström 2.3.2
    note: Only an upright edge has no hoop force. Otherwise the wall must bend, as beam theory lets it.
    tags: [membrane]
    advisory: true
    applies: compare_membrane
    require: 90 deg <= lambda_edge
    shows: n_s_m@edge
