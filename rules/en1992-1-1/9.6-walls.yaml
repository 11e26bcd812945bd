clause: "9.6"
title: Detailing of walls
kinds: wall

parameters:
  A_s_vmin:
    meaning: Least vertical steel, both faces
    clause: 9.6.2(1)
    unit: mm2
    formula: 0.002 * A_c
  A_s_vmax:
    meaning: Most vertical steel, away from laps
    clause: 9.6.2(1)
    unit: mm2
    formula: 0.04 * A_c
  A_s_hmin:
    meaning: Least horizontal steel, both faces
    clause: 9.6.3(1)
    unit: mm2
    formula: max(0.25 * A_s_total, 0.001 * A_c)

quantities:
  s_max_vertical:
    meaning: Largest spacing of vertical bars
    clause: 9.6.2(3)
    unit: mm
    formula: min(3 * h, 400 mm)
  s_max_horizontal:
    meaning: Largest spacing of horizontal bars
    clause: 9.6.3(2)
    unit: mm
    value: 400 mm
  heavily_reinforced:
    meaning: Vertical steel above 2 %
    clause: 9.6.4(1)
    quiet: true
    boolean: true
    formula: A_s_total > 0.02 * A_c

overrides:
  crack-minimum-steel:
    applies: state in [uls, characteristic, quasi-permanent] and bends_mainly

checks:
  wall-minimum-vertical:
    meaning: Least vertical steel, each face
    clause: 9.6.2(2)
    tags: [minimum, detailing]
    applies: state in [uls, accidental]
    require: A_s_vmin / 2 <= min(A_s_bottom, A_s_top)
  wall-maximum-vertical:
    meaning: Most vertical steel
    clause: 9.6.2(1)
    tags: [maximum, detailing]
    require: A_s_total <= A_s_vmax
  wall-vertical-spacing:
    meaning: Spacing of the vertical bars
    clause: 9.6.2(3)
    tags: [spacing, detailing]
    for_each: [bottom, top]
    applies: A_s > 0
    require: s_bar <= s_max_vertical
  wall-minimum-horizontal:
    meaning: Least horizontal steel, each face
    clause: 9.6.3(1)
    tags: [minimum, detailing]
    applies: state in [uls, accidental]
    require: A_s_hmin / 2 <= A_s_secondary
  wall-horizontal-spacing:
    meaning: Spacing of the horizontal bars
    clause: 9.6.3(2)
    tags: [spacing, detailing]
    applies: A_s_secondary > 0
    require: s_secondary <= s_max_horizontal

  wall-tension-steel:
    meaning: Least tension steel, as a slab
    clause: 9.6.1(1), 9.3.1.1(1)
    tags: [minimum, detailing]
    applies: state in [uls, accidental] and bends_mainly
    require: A_s_min <= A_s
  wall-tension-steel-opposite:
    meaning: Least tension steel, face opposite
    clause: 9.6.1(1), 9.3.1.1(1)
    tags: [minimum, detailing]
    applies: >-
      state in [uls, accidental] and bends_mainly and (bends_both_ways or direct_tension or direct_tension@other_end)
    require: A_s_min@reversed <= A_s2
  wall-tension-spacing:
    meaning: Bar spacing, as a slab
    clause: 9.6.1(1), 9.3.1.1(3)
    tags: [spacing, detailing]
    applies: state in [uls, accidental] and bends_mainly and A_s > 0
    require: s_bar <= s_max_slab
  wall-secondary-steel:
    meaning: Horizontal steel, as a slab
    clause: 9.6.1(1), 9.3.1.1(2)
    unconfirmed: true
    tags: [minimum, detailing]
    applies: state in [uls, accidental] and bends_mainly
    require: 0.2 * A_s <= A_s_secondary
  wall-shear-links:
    meaning: Detailing of links that carry shear
    clause: 9.6.1(1), 9.3.2
    tags: [links, shear, detailing]
    applies: state in [uls, accidental] and A_sw > 0 and (V_along > V_Rd_c or (bends_both_ways and V_along > V_Rd_c@other_end))
    require: rho_w_min <= rho_w and s <= s_l_max and s_t <= s_t_max and 200 mm <= h

  wall-link-size:
    meaning: Least link size
    clause: 9.6.4(1), 9.5.3(1)
    tags: [links, minimum, detailing]
    applies: heavily_reinforced
    require: max(6 mm, phi_max / 4) <= phi_w
  wall-link-spacing:
    meaning: Spacing of links
    clause: 9.6.4(1), 9.5.3(3)
    tags: [links, spacing, detailing]
    applies: heavily_reinforced and A_sw > 0
    require: s <= s_cl_tmax
  wall-bars-held:
    meaning: Bars lie near a held bar
    clause: 9.6.4(1), 9.5.3(6)
    tags: [links, detailing]
    for_each: [bottom, top]
    applies: heavily_reinforced and A_sw > 0 and A_s > 0
    require: floor(ceil(s_t / s_bar) / 2) * s_bar <= a_held_max
  wall-outer-bars-tied:
    meaning: Four links in each square metre
    clause: 9.6.4(2)
    note: For vertical bars that lie outermost, unless they are small and well covered.
    unconfirmed: true
    tags: [links, detailing]
    applies: not horizontal_outside and (phi_max > 16 mm or c <= 2 * phi_max)
    require: A_sw > 0 and s * s_t <= 0.25 m2

not_checked:
  - {what: Horizontal steel for restraint cracking, clause: "7.3.2"}
  - {what: "Closer links near slabs and laps, and steel at laps", clause: "9.5.3(4), 9.6.2(1)", when: heavily_reinforced}
  - {what: Anchorage and laps, clause: "8.4, 8.7"}
  - {what: Deflection, clause: "7.4"}
