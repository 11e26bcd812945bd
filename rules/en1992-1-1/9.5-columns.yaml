clause: "9.5"
title: Detailing of columns and ties
kinds: column

parameters:
  phi_min_column:
    meaning: Least bar size
    symbol: phi_min
    clause: 9.5.2(1)
    unit: mm
    value: 8 mm
  A_s_min_column:
    meaning: Least steel
    symbol: A_s_min
    clause: 9.5.2(2)
    ref: (9.12N)
    unit: mm2
    formula: max(0.1 * N / f_yd, 0.002 * A_c)
  A_s_max_column:
    meaning: Most steel, away from laps
    symbol: A_s_max
    clause: 9.5.2(3)
    unit: mm2
    formula: 0.04 * A_c
  s_cl_tmax:
    meaning: Largest spacing of links
    clause: 9.5.3(3)
    unit: mm
    formula: min(20 * phi_min_bars, b, h, 400 mm)

quantities:
  n_min_round:
    meaning: Fewest bars in a circle
    clause: 9.5.2(4)
    value: 4
  a_held:
    meaning: Farthest bar from a held one
    clause: 9.5.3(6)
    unit: mm
    assumption: Link legs hold bars, and are spread evenly
    formula: floor(ceil((n_b - 1) / (min(n_legs, n_b) - 1)) / 2) * s_face
  a_held_max:
    meaning: Limit on that distance
    clause: 9.5.3(6)
    unit: mm
    value: 150 mm

checks:
  column-proportions:
    meaning: A column and not a wall
    clause: 9.5.1(1)
    tags: [detailing]
    applies: shape == rectangular
    require: max(b, h) <= 4 * min(b, h)
  column-bar-size:
    meaning: Least bar size
    clause: 9.5.2(1)
    tags: [minimum, detailing]
    require: phi_min_column <= phi_min_bars
  column-minimum-steel:
    meaning: Least steel
    clause: 9.5.2(2)
    tags: [minimum, detailing]
    applies: state in [uls, accidental]
    require: A_s_min_column <= A_s_total
  total-steel:
    meaning: Most steel
    clause: 9.5.2(3)
    note: Ties are held to the same limit as columns.
    kinds: [column, tie]
    tags: [maximum, detailing]
    require: A_s_total <= A_s_max_column
  bars-in-circle:
    meaning: Number of bars in a circle
    clause: 9.5.2(4)
    tags: [minimum, detailing]
    applies: shape != rectangular
    require: n_min_round <= n_total
  column-link-size:
    meaning: Least link size
    clause: 9.5.3(1)
    tags: [links, minimum, detailing]
    require: max(6 mm, phi_bars / 4) <= phi_w
  column-link-spacing:
    meaning: Spacing of links
    clause: 9.5.3(3)
    tags: [links, spacing, detailing]
    applies: A_sw > 0
    require: s <= s_cl_tmax
  column-end-links:
    meaning: Spacing of links at ends and laps
    clause: 9.5.3(4)
    tags: [links, spacing, detailing]
    applies: given(s_end)
    require: s_end <= 0.6 * s_cl_tmax
  corner-bars-held:
    meaning: Links enclose the corner bars
    clause: 9.5.3(6)
    tags: [links, detailing]
    applies: A_sw > 0
    require: n_legs >= 2 and n_legs_y >= 2
  column-bars-held:
    meaning: Bars lie near a held bar
    clause: 9.5.3(6)
    tags: [links, detailing]
    applies: shape == rectangular and A_sw > 0 and min(n_legs, n_legs_y) >= 2
    require: max(a_held, a_held@turned) <= a_held_max
  perimeter-bar-gap:
    meaning: Clear gap between bars
    clause: "8.2"
    kinds: [column, tie]
    tags: [spacing, detailing]
    require: s_min <= gap_bars

not_checked:
  - {what: "Closer links near beams, slabs and laps", clause: 9.5.3(4), when: not given(s_end)}
  - {what: "Steel at laps, and links where bars change direction", clause: "9.5.2(3), 9.5.3(5)"}
  - {what: Local buckling of the wall and restraint of inner bars, clause: 9.5.3(6), when: shape == annular}
  - {what: Anchorage and laps, clause: "8.4, 8.7", kinds: [column, tie]}
