clause: "7.3"
title: Stresses and cracks in columns and ties
kinds: [column, tie]
# The stress of the most stretched bar is used with the steel ratio of each face that is in tension.

bindings:
  outer: {d: h - a_bars, x: x_face}

methods:
  biaxial_service:
    meaning: Cracked elastic section
    clause: "7.2"
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: perimeter-service
    with: {shape: shape, b: b, h: h, D_i: D_i, A_s: A_s_total, N: N, M_y: M_02, M_z: M_z_service,
           E_c: E_c_eff, E_s: E_s}

quantities:
  x_face:
    meaning: Depth less the tension zone
    symbol: x
    clause: "7.3.4"
    note: The tension zone is measured square to the neutral axis.
    unit: mm
    cases:
      - {when: eps_2 >= 0, then: 0 mm}
      - {else: "max(h - x * eps_1 / abs(eps_2), 0)"}
  w_face:
    meaning: Crack width on the face
    clause: "7.3.4"
    ref: (7.8)
    unit: mm
    formula: s_r_max@outer * Delta_eps@outer
  h_least:
    meaning: Least thickness
    clause: "7.3.2"
    unit: mm
    cases:
      - {when: shape == annular, then: (D - D_i) / 2}
      - {else: "min(b, h)"}

checks:
  tension-minimum-steel:
    meaning: Least steel in direct tension
    clause: "7.3.2"
    tags: [minimum, cracking]
    applies: state in [characteristic, quasi-permanent] and (pulled or (kind == tie and N == 0))
    require: A_s_min_crack <= A_s_total

overrides:
  sigma_c:
    formula: biaxial_service.sigma_c@short
  sigma_s:
    meaning: Largest tension in a bar, long term
    formula: biaxial_service.sigma_s_max
  sigma_s_max:
    formula: max(biaxial_service.sigma_s_max, biaxial_service.sigma_s_max@short)
  k_2:
    cases:
      - {when: eps_2 < 0, then: 0.5}
      - {else: (eps_1 + eps_2) / (2 * eps_1), ref: (7.13)}
  phi_eq:
    formula: phi_eq_bars
  A_c_eff:
    cases:
      - {when: shape == rectangular, then: b * h_c_ef}
      - {else: pi * (D - h_c_ef) * h_c_ef, note: a band all round}
  w_k:
    cases:
      - {when: sigma_s <= 0, then: 0 mm, note: no bar is in tension}
      - {when: shape != rectangular or (eps_2 < 0 and M_02_z == 0), then: w_face}
      - {when: eps_2 < 0 and M_02 == 0, then: w_face@turned}
      - {else: "max(w_face, w_face@turned)"}
  k_c:
    ref: (7.1)
    note: For direct tension.
    value: 1
  A_ct:
    meaning: Area in tension
    formula: A_c
  k_web:
    by: min(max(h_least, 300 mm), 800 mm)
    between: linear
    rows: {300 mm: 1.0, 800 mm: 0.65}
  h_0:
    cases:
      - {when: shape == rectangular, then: A_c / (b + h)}
      - {when: shape == circular, then: D / 2}
      - {else: (D - D_i) / 2}

not_checked:
  - {what: Second-order effects in service, clause: "7.2, 7.3", kinds: column}
  - {what: Least steel for cracks from bending or restraint, clause: "7.3.2", kinds: column}
  - {what: Cracks on the inner face, clause: "7.3.4", when: shape == annular and N < 0}
  - {what: Elongation, clause: "7.4", kinds: tie}
