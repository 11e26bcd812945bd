clause: Bouzid (2025) 3
title: Stresses in a cracked section
kinds: [beam, slab, column, tie, ring]

inputs:
  A_s_side:
    meaning: Bars on each side face
    clause: Section
    unit: mm2
    default: 0 mm2
    assumption: No side bars

methods:
  cracked_state:
    meaning: Cracked elastic section
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: section-service
    with: {face: face, b: b, h: h, b_out: b_out, h_out: h_out, A_s: A_s, d: d, A_s2: A_s2, d_2: d_2,
           N: N, M: M, E_c: E_s / n, E_s: E_s}

quantities:
  sigma_c: {meaning: Largest concrete stress, unit: MPa, formula: cracked_state.sigma_c}
  sigma_s: {meaning: Largest tension in any bar, unit: MPa, formula: cracked_state.sigma_s_max}
  sigma_sc:
    meaning: Largest compression in any bar
    note: The bars of each face are taken at their centroid.
    unit: MPa
    sign: any
    formula: >-
      -E_s * min(cracked_state.eps_2 + (cracked_state.eps_1 - cracked_state.eps_2) * d_2 / h,
      cracked_state.eps_2 + (cracked_state.eps_1 - cracked_state.eps_2) * d / h)
  A_s_tie: {meaning: Steel for the direct tension, symbol: A, unit: cm2, safer: higher, formula: "max(-N, 0) / sigma_a"}
  A_s_all: {meaning: Steel provided, unit: cm2, formula: A_s + A_s2}

checks:
  direct-tension:
    meaning: Steel for the direct tension
    clause: Bouzid (2025) 3.2
    tags: [tension, strength]
    applies: state == characteristic and N < 0
    require: A_s_tie <= A_s_all
  steel-stress:
    meaning: Steel stress in service
    tags: [stress, strength]
    applies: state == characteristic
    require: sigma_s + sigma_s_torsion <= sigma_a
  steel-compression:
    meaning: Steel stress in compression
    tags: [stress, strength]
    applies: state == characteristic and n * sigma_b > sigma_a and (kind in [column, tie] or A_s2 > 0)
    require: sigma_sc <= sigma_a
  concrete-stress:
    meaning: Concrete stress in service
    clause: Bouzid (2025) 3.7
    tags: [stress, strength]
    applies: state == characteristic
    require: sigma_c <= sigma_b
