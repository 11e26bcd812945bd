clause: "7.2"
title: Stress limits
kinds: [beam, slab, wall, ring, column, tie]

# Concrete is stressed most when the load is new, and steel after creep.
bindings:
  short: {E_c_eff: E_cm}

parameters:
  k_1_stress:
    meaning: Concrete stress limit, characteristic
    symbol: k_1
    clause: 7.2(2)
    value: 0.6
  k_2_stress:
    meaning: Concrete stress limit for linear creep
    symbol: k_2
    clause: 7.2(3)
    value: 0.45
  k_3_stress:
    meaning: Steel stress limit, characteristic
    symbol: k_3
    clause: 7.2(5)
    value: 0.8

methods:
  cracked_state:
    meaning: Cracked elastic section
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: section-service
    with: {face: face, b: b, h: h, b_out: b_out, h_out: h_out, A_s: A_s, d: d, A_s2: A_s2, d_2: d_2,
           N: N, M: M, E_c: E_c_eff, E_s: E_s}

quantities:
  sigma_c:
    meaning: Largest concrete stress, before creep
    unit: MPa
    formula: cracked_state.sigma_c@short
  sigma_s:
    meaning: Stress at the centroid of the tension steel
    unit: MPa
    sign: any
    formula: cracked_state.sigma_s
  sigma_s_max:
    meaning: Largest tension in any bar
    unit: MPa
    cases:
      - {when: N == 0, then: cracked_state.sigma_s_max}
      - {else: "max(cracked_state.sigma_s_max, cracked_state.sigma_s_max@short)"}
  x:
    meaning: Depth of the compression zone in service
    unit: mm
    formula: cracked_state.x

checks:
  concrete-stress:
    meaning: Concrete stress, characteristic
    clause: 7.2(2)
    tags: [stress, service]
    applies: state == characteristic and exposure in [XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4]
    require: sigma_c <= k_1_stress * f_ck
  linear-creep:
    meaning: Concrete stress for linear creep
    clause: 7.2(3)
    note: Above this stress the creep coefficient is raised by (3.7).
    tags: [stress, service]
    advisory: true
    applies: state == quasi-permanent
    require: sigma_c <= k_2_stress * f_ck
  steel-stress:
    meaning: Steel stress, characteristic
    clause: 7.2(5)
    tags: [stress, service]
    applies: state == characteristic
    require: sigma_s_max <= k_3_stress * f_yk
