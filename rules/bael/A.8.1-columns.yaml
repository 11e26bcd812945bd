clause: A.8.1
title: Detailing of columns and ties
kinds: column

bindings:
  smallest_bar: {phi_b: phi_min_bars}

quantities:
  u_c:
    meaning: Length of the faces
    symbol: u
    clause: A.8.1,21
    unit: mm
    cases:
      - {when: shape == rectangular, then: 2 * (b + h)}
      - {else: pi * (D + D_i)}
  A_s_min_column:
    meaning: Least steel
    symbol: A_min
    clause: A.8.1,21
    unit: mm2
    safer: higher
    formula: max(400 mm2/m * u_c, 0.002 * A_c)
  A_s_max_column:
    meaning: Most steel, away from laps
    symbol: A_max
    clause: A.8.1,21
    unit: mm2
    formula: 0.05 * A_c
  s_max_column:
    meaning: Largest spacing of the bars
    clause: A.8.1,22
    unconfirmed: true
    unit: mm
    formula: min(min(b, h) + 100 mm, 400 mm)
  s_cl_tmax:
    meaning: Largest spacing of links
    symbol: s_t_max
    clause: A.8.1,3
    unit: mm
    formula: min(15 * phi_min_bars, min(b, h) + 100 mm, 400 mm)

checks:
  column-minimum-steel:
    meaning: Least steel
    clause: A.8.1,21
    tags: [minimum, detailing]
    require: A_s_min_column <= A_s_total
  total-steel:
    meaning: Most steel
    clause: A.8.1,21
    tags: [maximum, detailing]
    require: A_s_total <= A_s_max_column
  column-bar-spacing:
    meaning: Spacing of the bars
    clause: A.8.1,22
    tags: [spacing, detailing]
    require: s_bars <= s_max_column
  bars-in-circle:
    meaning: Number of bars in a circle
    clause: A.8.1,22
    unconfirmed: true
    tags: [minimum, detailing]
    applies: shape != rectangular
    require: 6 <= n_total
  column-link-size:
    meaning: Least link size
    clause: A.8.1,3
    note: A third of the bar, to the nearest size made, so 8 mm serves 25 mm bars.
    tags: [links, minimum, detailing]
    require: floor(phi_bars / 3 mm) * 1 mm <= phi_w
  column-link-spacing:
    meaning: Spacing of links
    clause: A.8.1,3
    tags: [links, spacing, detailing]
    applies: A_sw > 0
    require: s <= s_cl_tmax
  column-end-links:
    meaning: Three links along a lap
    clause: A.8.1,3
    note: The lap is that of the smallest bar in compression.
    unconfirmed: true
    tags: [links, spacing, detailing]
    applies: given(s_end)
    require: 2 * s_end <= 0.6 * l_s@smallest_bar
  corner-bars-held:
    meaning: Links enclose the corner bars
    clause: A.8.1,3
    tags: [links, detailing]
    applies: A_sw > 0
    require: n_legs >= 2 and n_legs_y >= 2
  column-bars-held:
    meaning: Links hold each bar from 20 mm
    clause: A.8.1,3
    unconfirmed: true
    tags: [links, detailing]
    applies: shape == rectangular and A_sw > 0 and n_total > 4 and phi_min_bars >= 20 mm
    require: n_legs >= n_b and n_legs_y >= n_h
  shear-needs-moment:
    meaning: A shear comes with its moment
    clause: Forces
    note: A column in shear bends somewhere. Give the moments at both ends, or the largest between them.
    tags: [bending, strength]
    advisory: true
    applies: state in [uls, accidental] and ((V != 0 and M == 0) or (V_y != 0 and M_z == 0))
    require: (V == 0 or M_02 > 0) and (V_y == 0 or M_02_z > 0)
  perimeter-bar-gap:
    meaning: Clear gap between bars
    clause: A.7.2,5
    kinds: [column, tie]
    tags: [spacing, detailing]
    require: s_min <= gap_bars

not_checked:
  - {what: Closer links at laps, clause: "A.8.1,3", when: not given(s_end)}
  - {what: Local buckling of the wall and restraint of inner bars, clause: "A.8.1,3", when: shape == annular}
  - {what: Anchorage and laps, clause: "A.6.1,2", kinds: [column, tie]}
