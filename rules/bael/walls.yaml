clause: DTU 23.1
title: Walls out of their plane
kinds: wall
# BAEL has no chapter on walls. The strip is a column that bends one way, with the least steel of a reinforced wall
# from DTU 23.1.

inputs:
  edge_wall:
    meaning: Floors bear on one side only
    boolean: true
    default: true
    assumption: An edge wall, for the least steel

quantities:
  M_least:
    meaning: Smaller end moment
    clause: A.4.3,5
    note: Negative when it stretches the face opposite.
    unit: kNm
    sign: any
    cases:
      - {when: M * M_other > 0, then: "min(abs(M), abs(M_other))"}
      - {else: -abs(M_other)}
  M_Ed_reversed:
    meaning: Design moment the other way
    symbol: M_u_rev
    clause: A.4.3,5
    unit: kNm
    cases:
      - {when: N > 0, then: "max(N * (e_a + e_2) - M_least, 0)"}
      - {else: "max(-M_least, 0)"}
  V_along:
    meaning: Shear, at least what the end moments need
    clause: A.5.1,1
    unit: kN
    cases:
      - {when: given(length) and M_other != M, then: "max(abs(V), abs(M - M_other) / length)"}
      - {else: abs(V)}
  theta_wall:
    meaning: Factor for the wall's position
    symbol: theta
    unconfirmed: true
    cases:
      - {when: edge_wall, then: 1.4}
      - {else: 1}
  wall_load_ratio:
    meaning: Load over the centred resistance
    symbol: nu
    cases:
      - {when: N <= 0, then: 0}
      - {when: lambda_max <= 70, then: "min(N / N_u_lim, 1)"}
      - {else: 1, note: too slender for that resistance}
  A_s_vmin:
    meaning: Least vertical steel, both faces
    unconfirmed: true
    unit: mm2
    safer: higher
    formula: max(0.001, 0.0015 * theta_wall * 400 MPa / f_e * (3 * wall_load_ratio - 1)) * A_c
  A_s_hmin:
    meaning: Least horizontal steel, both faces
    unconfirmed: true
    unit: mm2
    safer: higher
    formula: max(2 / 3 * A_s_vmin, 0.001 * A_c)
  s_max_vertical:
    meaning: Largest spacing of vertical bars
    unconfirmed: true
    unit: mm
    cases:
      - {when: cracking == non-harmful, then: "min(2 * h, 330 mm)"}
      - {else: s_max_crack}
  s_max_horizontal:
    meaning: Largest spacing of horizontal bars
    unconfirmed: true
    unit: mm
    cases:
      - {when: cracking == non-harmful, then: 330 mm}
      - {else: s_max_crack}

checks:
  wall-buckling:
    meaning: Buckling out of plane
    clause: A.4.4
    tags: [buckling, strength]
    applies: state in [uls, accidental] and by_equilibrium
    require: M_1 <= M_stable
  wall-buckling-reversed:
    meaning: Buckling the other way
    clause: A.4.4
    tags: [buckling, strength]
    applies: state in [uls, accidental] and by_equilibrium and M_Ed_reversed > 0
    require: M_Ed_reversed <= M_stable@reversed
  wall-shear-from-ends:
    meaning: Shear that the end moments need
    clause: A.5.2
    tags: [shear, strength]
    applies: state in [uls, accidental] and M_other != M and V_along > abs(V)
    require: V_along <= V_Rd
  shear-other-end:
    meaning: Shear at the other end
    clause: A.5.2
    tags: [shear, strength]
    applies: state in [uls, accidental] and M_other != M and V_along > 0 and d@other_end < d
    require: V_along <= V_Rd@other_end
  concrete-stress-other-end:
    meaning: Concrete stress at the other end
    clause: A.4.5,2
    tags: [stress, service]
    applies: state == characteristic and other_end_counts
    require: sigma_c@other_end <= sigma_c_lim
  steel-stress-other-end:
    meaning: Steel stress at the other end
    clause: A.4.5,3
    tags: [stress, service]
    applies: state == characteristic and other_end_counts
    require: sigma_s@other_end <= sigma_s_lim
  tank-stress-other-end:
    meaning: Tank steel stress at the other end
    clause: Fascicule 74
    tags: [stress, service]
    applies: given(liquid) and state == characteristic and other_end_counts
    require: sigma_s@other_end <= sigma_s_tank
  wall-minimum-vertical:
    meaning: Least vertical steel, each face
    tags: [minimum, detailing]
    applies: state in [uls, accidental]
    require: A_s_vmin / 2 <= min(A_s_bottom, A_s_top)
  wall-maximum-vertical:
    meaning: Most vertical steel
    clause: A.8.1,21
    tags: [maximum, detailing]
    require: A_s_total <= A_s_max_column
  wall-vertical-spacing:
    meaning: Spacing of the vertical bars
    tags: [spacing, detailing]
    for_each: [bottom, top]
    applies: A_s > 0
    require: s_bar <= s_max_vertical
  wall-minimum-horizontal:
    meaning: Least horizontal steel, each face
    tags: [minimum, detailing]
    applies: state in [uls, accidental]
    require: A_s_hmin / 2 <= A_s_secondary
  wall-horizontal-spacing:
    meaning: Spacing of the horizontal bars
    tags: [spacing, detailing]
    applies: A_s_secondary > 0
    require: s_secondary <= s_max_horizontal
  wall-secondary-steel:
    meaning: Horizontal steel, as a slab
    clause: A.8.2,41
    unconfirmed: true
    tags: [minimum, detailing]
    applies: state in [uls, accidental] and bends_mainly
    require: A_s / 4 <= A_s_secondary
  wall-tension-steel-opposite:
    meaning: Least tension steel, face opposite
    clause: A.4.2,1
    tags: [minimum, detailing]
    applies: state in [uls, accidental] and M_least < 0
    require: A_s_min@reversed <= A_s2

overrides:
  b: {default: 1000 mm}
  M_Ed:
    cases:
      - {when: N > 0, then: M_1 + N * e_2}
      - {else: M_02}
  k_N_min:
    cases:
      - {when: N > 0 and M_02 <= 0.455 * N * d, then: 0}
      - {else: (M_02 - 0.455 * N * d) / (M_02 - 0.185 * N * d)}
  bending-resistance:
    applies: state in [uls, accidental] and not centred
  axial-compression:
    applies: state in [uls, accidental] and N > 0 and not centred
  bending-reversed:
    meaning: Bending the other way
    applies: state in [uls, accidental] and not centred and M_Ed_reversed > 0
    require: M_Ed_reversed <= M_Rd@reversed
  least-moment:
    applies: state in [uls, accidental] and not centred and N != 0 and M_Rd@reversed < 0
    require: abs(M_Rd@reversed) + max(N, 0) * e_a <= M_least

not_checked:
  - {what: Shear and bending in the plane of the wall}
  - {what: "Skin steel of outside walls, ties at floors and bars round openings", clause: DTU 23.1}
  - {what: "Local stresses under beams, and the number of cross ties", clause: DTU 23.1}
  - {what: "Concrete tension, least steel and thickness of a tank wall", clause: Fascicule 74, when: given(liquid)}
  - {what: Anchorage and laps, clause: "A.6.1,2"}
  - {what: Deflection, clause: B.6.5}
