clause: CCBA 68
title: Shear and torsion
# The source checks no shear. These limits are recalled from the French rules of its method's time.

inputs:
  n_legs: {meaning: Link legs along the depth, clause: Section}

quantities:
  sigma_bt: {meaning: Reference tensile stress, unconfirmed: true, unit: MPa, sign: positive, value: 0.58 MPa}
  tau_plain: {meaning: Allowable shear without links, unconfirmed: true, unit: MPa, formula: 1.15 * sigma_bt}
  tau_max: {meaning: Allowable shear with links, unconfirmed: true, unit: MPa, formula: 3.5 * sigma_bt}
  z: {meaning: Lever arm, unit: mm, formula: 7 * d / 8}
  t_tube: {meaning: Wall of the equivalent tube, unit: mm, formula: "min(b, h) / 6"}
  A_tube: {meaning: Area within its centre line, unit: mm2, formula: (b - t_tube) * (h - t_tube)}
  V_web: {meaning: Shear force taken, unit: kN, formula: abs(V)}
  tau:
    meaning: Shear stress
    valid: T == 0 or kind in [beam, ring]
    unit: MPa
    cases:
      - {when: V_web == 0 and T == 0, then: 0 MPa}
      - {when: T == 0, then: V_web / (b_w * z)}
      - {else: V_web / (b_w * z) + abs(T) / (2 * A_tube * t_tube)}
  sigma_diagonal:
    meaning: Principal tension from shear and axial force
    symbol: sigma_I
    clause: Statics
    unit: MPa
    formula: sqrt(tau^2 + (N / (2 * A_c))^2) - N / (2 * A_c)
  needs_links:
    meaning: Links must take the shear
    boolean: true
    cases:
      - {when: "kind in [beam, ring, tie] or (kind == column and N < 0)", then: tau > 0}
      - {when: kind == slab and N < 0, then: tau > 0 and sigma_diagonal > tau_plain}
      - {else: tau > tau_plain}
  tau_limit:
    meaning: Allowable shear stress
    unit: MPa
    cases:
      - {when: A_sw == 0, then: tau_plain}
      - {else: tau_max}
  a_sw_req:
    meaning: Links required
    unit: mm2/m
    safer: higher
    cases:
      - {when: T == 0, then: V_web / (z * sigma_a)}
      - {else: (V_web / z + n_legs * abs(T) / (2 * A_tube)) / sigma_a}
  a_sw:
    meaning: Links provided
    valid: A_sw == 0 or s <= d
    unit: mm2/m
    cases:
      - {when: A_sw == 0, then: 0 mm2/m}
      - {else: A_sw / s}
  sigma_s_torsion:
    meaning: Steel stress from torsion
    note: Each face takes its own width of the tube, and half of what the side bars leave.
    quiet: true
    unit: MPa
    cases:
      - {when: T == 0, then: 0 MPa}
      - else: >-
          (abs(T) / (2 * A_tube) * (b - t_tube) + max(abs(T) / (2 * A_tube) * (h - t_tube) - A_s_side * sigma_a, 0))
          / min(A_s, A_s2)

checks:
  shear-stress:
    meaning: Shear stress in the concrete
    kinds: [beam, slab, column, tie, ring]
    tags: [shear, strength]
    applies: state == characteristic
    require: tau <= tau_limit
  shear-in-tension:
    meaning: Shear with tension, without links
    note: The principal tension is held to what shear alone may cause.
    unconfirmed: true
    kinds: slab
    tags: [shear, strength]
    applies: state == characteristic and N < 0 and A_sw == 0 and tau > 0
    require: sigma_diagonal <= tau_plain
  shear-links:
    meaning: Links for shear and torsion
    kinds: [beam, slab, column, tie, ring]
    tags: [shear, strength]
    applies: state == characteristic and needs_links and (kind != slab or A_sw > 0)
    require: a_sw_req <= a_sw
  torsion-cage:
    meaning: A closed link, with a bar in each corner
    kinds: [beam, ring]
    tags: [torsion, detailing]
    applies: state == characteristic and T != 0
    require: A_sw > 0 and n_legs >= 2 and A_s_bottom > 0 and A_s_top > 0 and n_bottom >= 2 and n_top >= 2
