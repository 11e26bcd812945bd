clause: 8.2(2)
title: Gaps between links, side bars and secondary bars

bindings:
  of_links: {phi: phi_w}
  of_side_bars: {phi: phi_side, phi_max: phi_side}
  of_secondary_bars: {phi: phi_across}

quantities:
  phi_side:
    meaning: Mean size of the side bars
    unit: mm
    formula: sqrt(4 * A_s_side / (pi * n_side))
  phi_across:
    meaning: Mean size of the secondary bars
    unit: mm
    formula: sqrt(4 * A_s_secondary * s_secondary / (pi * b))

# Gaps above twice the least are passed over, so that ordinary sheets do not carry them.
checks:
  link-gap:
    meaning: Clear gap between links
    kinds: [beam, slab, wall, ring, column, tie]
    tags: [spacing, detailing]
    applies: given(s) and given(phi_w) and s - phi_w < 2 * s_min@of_links
    require: s_min@of_links <= s - phi_w
  secondary-gap:
    meaning: Clear gap between secondary bars
    kinds: [slab, wall]
    tags: [spacing, detailing]
    applies: >-
      given(s_secondary) and given(A_s_secondary) and A_s_secondary > 0
      and s_secondary - phi_across < 2 * s_min@of_secondary_bars
    require: s_min@of_secondary_bars <= s_secondary - phi_across
  side-bar-gap:
    meaning: Clear gap between side bars
    kinds: [beam, ring]
    tags: [spacing, detailing]
    applies: given(n_side) and n_side > 0 and s_side - phi_side < 2 * s_min@of_side_bars
    require: s_min@of_side_bars <= s_side - phi_side
  cover-side-bars:
    meaning: Cover to the side bars
    clause: "4.4.1"
    kinds: [beam, ring]
    tags: [cover, durability]
    applies: given(n_side) and n_side > 0 and phi_side > phi_max
    require: c_nom@of_side_bars <= c
