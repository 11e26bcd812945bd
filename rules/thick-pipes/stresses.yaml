clause: Olszak (1936)
title: Stresses in the uncracked wall
# Tension is positive. σ_t belongs to concrete and steel together; the concrete's own stress is σ_t / λ.

inputs:
  r:
    meaning: Radius at which stresses are wanted
    unit: mm
    sign: positive
    possible: a <= r <= b
  f_ct_lim:
    meaning: Permissible tension in concrete
    clause: EN 1992-1-1 7.1
    unit: MPa
    sign: positive
    default: f_ctk_005
    assumption: Concrete cracks at its lower characteristic strength
  f_c_lim:
    meaning: Permissible compression in concrete
    clause: EN 1992-1-1 7.2
    unit: MPa
    sign: positive
    default: 0.45 * f_ck
    assumption: Compression is kept to the range of linear creep
  D_lim:
    meaning: Error accepted in Lamé's solution
    unit: "%"
    sign: positive
    default: 5 %

bindings:
  bore: {rho: alpha}
  outside: {rho: 1}
  lame: {rho: alpha, k: 1}

quantities:
  k:
    meaning: Exponent of orthotropy
    ref: (12), (16)
    sign: positive
    valid: model == plane-stress or given(k) or lambda_m * nu^2 < 1
    cases:
      - {when: model == plane-stress, then: sqrt(lambda_m)}
      - {else: sqrt(lambda_m * (1 - nu^2) / (1 - lambda_m * nu^2))}
  rho: {meaning: Radius over the outer radius, sign: positive, formula: r / b}
  X:
    meaning: Term that grows outwards
    ref: (12)
    unit: MPa
    sign: any
    formula: rho^(k - 1) * (p_d * alpha^(k + 1) - q_d) / (1 - alpha^(2 * k))
  Y:
    meaning: Term that dies away outwards
    ref: (12)
    unit: MPa
    sign: any
    formula: (alpha / rho)^(k + 1) * (p_d - q_d * alpha^(k - 1)) / (1 - alpha^(2 * k))
  sigma_even:
    meaning: Hoop stress with even steel
    ref: (12)
    note: With k = 1 this is Lamé's solution.
    unit: MPa
    sign: any
    formula: k * (X + Y)
  as_graded:
    meaning: The pressures are as graded for
    quiet: true
    boolean: true
    valid: layout != graded or (feasible and lambda_peak * nu_z^2 < 1)
    formula: layout == graded and p_d * q == q_d * p
  sigma_r:
    meaning: Radial stress
    ref: (12), (20)
    unit: MPa
    sign: any
    cases:
      - {when: layout != graded, then: X - Y}
      - {when: as_graded, then: C + alpha * (q_d - p_d) / ((1 - alpha) * rho)}
  sigma_t:
    meaning: Hoop stress
    unit: MPa
    sign: any
    cases:
      - {when: layout != graded, then: sigma_even}
      - {when: as_graded, then: C}
  sigma_c: {meaning: Concrete's own hoop stress, unit: MPa, sign: any, formula: sigma_t / lambda}
  sigma_t_a:
    meaning: Hoop stress at the bore
    unit: MPa
    sign: any
    cases:
      - {when: layout != graded, then: sigma_even@bore}
      - {when: as_graded, then: C}
      - {else: graded_wall.sigma_a}
  sigma_t_b:
    meaning: Hoop stress outside
    unit: MPa
    sign: any
    cases:
      - {when: layout != graded, then: sigma_even@outside}
      - {when: as_graded, then: C}
      - {else: graded_wall.sigma_b}
  sigma_c_a:
    meaning: Concrete's own stress at the bore
    unit: MPa
    sign: any
    formula: sigma_t_a / lambda_a
  sigma_c_b:
    meaning: Concrete's own stress outside
    unit: MPa
    sign: any
    formula: sigma_t_b / lambda_b
  sigma_ct:
    meaning: Greatest tension in the concrete
    unit: MPa
    valid: smearable
    cases:
      - {when: layout == graded and not as_graded, then: "max(graded_wall.sigma_c_max, 0)"}
      - {else: "max(sigma_c_a, sigma_c_b, 0)"}
  q_cr:
    meaning: Elastic buckling pressure of the ring
    clause: Statics
    unit: MPa
    formula: 2 * E_c * ((1 - alpha) / (1 + alpha))^3
  sigma_cc:
    meaning: Greatest compression in the concrete
    note: Round the ring, or across the wall at a face. A ring within a factor of ten of buckling is not thick.
    unit: MPa
    valid: smearable and (q == 0 or 10 * q <= q_cr)
    cases:
      - {when: layout == graded and not as_graded, then: "max(-graded_wall.sigma_c_min, p_d, q_d)"}
      - {else: "max(-sigma_c_a, -sigma_c_b, p_d, q_d)"}
  sigma_c_even:
    meaning: "Concrete at the bore, even steel"
    unit: MPa
    sign: any
    formula: sigma_even@bore / lambda_m
  sigma_s_a:
    meaning: Steel stress at the bore
    unit: MPa
    sign: any
    formula: n * sigma_c_a
  sigma_z_a:
    meaning: Axial stress at the bore
    ref: (17)
    quiet: true
    unit: MPa
    sign: any
    formula: nu_z * (sigma_t_a - p_d)
  u_a:
    meaning: Outward movement of the bore
    unit: um
    sign: any
    formula: a * (sigma_c_a + nu * (p_d - sigma_z_a)) / E_c
  eta:
    meaning: Efficiency
    ref: (1)
    sign: any
    cases:
      - {when: sigma_t_a != 0, then: C / sigma_t_a}
  D_a:
    meaning: Excess over Lamé at the bore
    ref: Table III
    unit: "%"
    sign: any
    formula: sigma_even@bore / sigma_even@lame - 1

checks:
  uncracked:
    meaning: The wall stays uncracked
    note: The method holds for an uncracked wall only.
    tags: [cracking, service]
    applies: state == characteristic
    require: sigma_ct <= f_ct_lim
  service-compression:
    meaning: Compression in service
    tags: [stress, service]
    applies: state == characteristic
    require: sigma_cc <= f_c_lim
  plain-possible:
    meaning: Some thickness of plain concrete would do
    tags: [stress, service]
    applies: layout == unreinforced
    require: (p < f_ct_lim or (q_lasting and p < f_ct_lim + 2 * q)) and 2 * q < f_c_lim
  even-steel-cracking:
    meaning: The same steel spread evenly would not crack
    note: Grading levels the hoop stress but takes the steel away from the bore. An efficiency of 1 is no gain against cracking.
    tags: [cracking, grading]
    advisory: true
    applies: layout == graded and state == characteristic and acting == both
    require: sigma_c_even <= f_ct_lim
  lame-adequate:
    meaning: Lamé's solution would be close enough
    note: The other checks use the orthotropic solution in any case.
    tags: [stress]
    advisory: true
    applies: layout == uniform and state == characteristic and (p_d == 0 or q_d == 0) and p_d + q_d > 0
    require: abs(D_a) <= D_lim

reports:
  - {title: At the bore, when: state == characteristic, values: [sigma_t_a, eta, sigma_s_a, u_a]}
  - title: At the radius asked for
    when: given(r) and state == characteristic and (layout != graded or acting == both)
    values: [sigma_t, sigma_r, sigma_c]
