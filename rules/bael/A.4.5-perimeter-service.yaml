clause: A.4.5
title: Service stresses and non-fragility of columns and ties
kinds: [column, tie]

methods:
  biaxial_service:
    meaning: Cracked elastic section
    clause: A.4.5,1
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: perimeter-service
    with: {shape: shape, b: b, h: h, D_i: D_i, A_s: A_s_total, N: N, M_y: M_02, M_z: M_z_service,
           E_c: E_s / n, E_s: E_s}

quantities:
  A_s_req_service:
    meaning: Steel required in service, N alone
    symbol: A_s_req_ser
    clause: A.4.5,3
    quiet: true
    unit: mm2
    safer: higher
    cases:
      - {when: N >= 0, then: 0 mm2}
      - {when: given(liquid), then: "abs(N) / min(sigma_s_lim, sigma_s_tank)"}
      - {else: abs(N) / sigma_s_lim}

checks:
  minimum-steel-across:
    meaning: Least tension steel, about z
    clause: A.4.2,1
    tags: [minimum, detailing]
    applies: state in [uls, accidental, characteristic] and shape == rectangular and M_02_z > max(-N, 0) * (b / 2 - a_bars)
    require: A_s_min@turned <= A_s_h

overrides:
  sigma_c: {formula: biaxial_service.sigma_c}
  sigma_s: {formula: biaxial_service.sigma_s_max}
  phi_min: {meaning: Smallest bar, formula: phi_min_bars}
  n_bars: {meaning: Bars round the outside, formula: n_total}
  eta:
    cases:
      - {when: bar_surface == plain, then: 1.0}
      - {when: given(phi_min_bars) and phi_min_bars < 6 mm, then: 1.3}
      - {else: 1.6}
  k_N_min:
    cases:
      - {when: N > 0 and M_02 <= 0.455 * N * d, then: 0}
      - {else: (M_02 - 0.455 * N * d) / (M_02 - 0.185 * N * d)}
  concrete-stress: {shows: []}
  steel-stress: {shows: [A_s_req_service]}
  # A pull between the bars is left to the rule for direct tension.
  minimum-steel:
    applies: state in [uls, accidental, characteristic] and shape == rectangular and M_02 > max(-N, 0) * (h / 2 - a_bars)
  minimum-steel-tension:
    meaning: Least steel in direct tension
    applies: state in [uls, accidental, characteristic] and (pulled or (kind == tie and N == 0))
    require: A_s_min_t <= A_s_total
  crack-bar-spacing:
    require: max(s_bar, s_bar@turned) <= k_crack_spacing * phi

not_checked:
  - {what: Non-fragility of a round section in bending, clause: "A.4.2,1", when: shape != rectangular and M_02 > 0}
  - {what: Spacing of stretched bars over 20 mm, clause: "A.4.5,33", kinds: column, when: phi > 20 mm and cracking != non-harmful}
  - {what: "Concrete tension, least steel and thickness of a tank wall", clause: Fascicule 74, when: given(liquid)}
  - {what: Elongation, kinds: tie}
