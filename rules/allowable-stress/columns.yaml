clause: Bouzid (2025) 3.7
title: Columns and ties
kinds: [column, tie]

inputs:
  D: {meaning: Outer diameter, clause: Section, unit: mm, sign: positive, possible: kind == footing or not (given(b) or given(h))}
  D_i:
    meaning: Inner diameter
    clause: Section
    quiet: true
    unit: mm
    default: 0 mm
    assumption: A solid section
    possible: D_i == 0 or (given(D) and D_i < D)
  # Naming n_b here, and the cover below, lets a design file give them for the layout of the bars.
  A_s_total: {meaning: Area of all the bars, symbol: A_s_tot, clause: Section, unit: mm2, sign: positive, possible: not given(n_b) or n_b >= 2}
  a_bars: {meaning: Face to bar centre, symbol: a, clause: Section, unit: mm}
  n_b: {meaning: Bars along each width face, clause: Section, sign: positive, possible: not given(D)}
  l_0: {meaning: Effective length, unit: m, sign: positive}

methods:
  biaxial_service:
    meaning: Cracked elastic section
    note: Plane sections; no tension in the concrete; bars do not displace concrete. Strains are at the faces, and positive in tension.
    solver: perimeter-service
    with: {shape: shape, b: b, h: h, D_i: D_i, A_s: A_s_total, N: N, M_y: k_slender * M, M_z: k_slender * M_z,
           E_c: E_s / n, E_s: E_s}
    reads: [cover]

quantities:
  shape:
    meaning: Shape of the section
    clause: Section
    choices: [rectangular, circular, annular]
    cases:
      - {when: not given(D), then: rectangular}
      - {when: D_i > 0, then: annular}
      - {else: circular}
  slenderness:
    meaning: Slenderness
    symbol: lambda
    clause: CCBA 68
    unconfirmed: true
    valid: slenderness <= 50
    cases:
      - {when: shape == rectangular, then: "l_0 * sqrt(12) / min(b, h)"}
      - {else: 4 * l_0 / sqrt(D^2 + D_i^2)}
  k_slender:
    meaning: Growth of the moments
    note: Elastic, under twice the load.
    clause: Statics
    valid: k_slender >= 1
    cases:
      - {when: N <= 0, then: 1}
      - {else: 1 / (1 - 2 * N * slenderness^2 * n / (pi^2 * E_s * A_c))}

overrides:
  b:
    default: [{when: given(D), then: D}]
    assumption: A round section
  h:
    default: [{when: given(D), then: D}]
    assumption: A round section
  A_c:
    cases:
      - {when: shape == rectangular, then: b * h}
      - {else: pi * (D^2 - D_i^2) / 4}
  sigma_c: {formula: biaxial_service.sigma_c}
  sigma_s: {formula: biaxial_service.sigma_s_max}
  sigma_sc:
    note: The strain is taken to fall across the longer side, which is on the safe side.
    formula: n * sigma_c - E_s * abs(biaxial_service.eps_1 - biaxial_service.eps_2) * a_bars / max(b, h)
  sigma_s_torsion: {formula: 0 MPa}
  A_s_all: {formula: A_s_total}
  V_web: {formula: sqrt(V^2 + V_y^2)}
  # The web and the links of the weaker direction take the resultant.
  d:
    cases:
      - {when: shape == rectangular, then: "min(b, h) - a_bars"}
      - {else: D / 2 + (D - 2 * a_bars) / pi}
  b_w:
    cases:
      - {when: shape == rectangular, then: "min(b, h)"}
      - {else: "min(D / sqrt(2), D - D_i)"}
  a_sw:
    cases:
      - {when: A_sw == 0, then: 0 mm2/m}
      - {when: shape == rectangular, then: "min(n_legs, 2) * A_sw / (n_legs * s)"}
      - {else: "pi * min(n_legs, 2) * A_sw / (4 * n_legs * s)"}
