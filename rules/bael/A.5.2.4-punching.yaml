clause: A.5.2,42
title: Punching of a slab
kinds: two-way-slab
# BAEL has no rule for a transfer moment or an in-plane stress, so no check takes them up.

inputs:
  surfacing:
    meaning: Thickness of the surfacing
    symbol: e
    quiet: true
    unit: mm
    default: 0 mm
    possible: surfacing == 0 or not given(V_p) or V_p <= 0
    assumption: The load bears directly on the slab
  sigma_cp_p:
    meaning: Mean in-plane compression
    symbol: sigma_cp
    unit: MPa
    sign: any
    per_case: true
    action: state in [uls, accidental]

bindings:
  # The contour as a web, crossed by the perimeters of links.
  contour: {b_w: u_contour, d: d_eff, A_sw: A_sw_p, s: s_p, alpha: alpha_p}

quantities:
  at_column:
    meaning: A column or patch load acts
    quiet: true
    boolean: true
    formula: >-
      given(c_1) or given(c_2) or given(D) or given(position) or given(V_p) or given(M_p_x) or given(M_p_y)
      or given(A_sw_p) or given(n_perimeters) or given(surfacing)
  a_control:
    meaning: Spread of the load to mid-depth
    symbol: a
    unit: mm
    sign: positive
    cases:
      - {when: kind == footing or surfacing == 0, then: h / 2}
      - {else: h / 2 + 0.75 * surfacing}
  u_contour:
    meaning: Contour at mid-depth
    symbol: u_c
    note: The rule is for a load far from any free edge.
    unit: mm
    sign: positive
    valid: position == inner
    cases:
      - {when: given(D), then: pi * (D + 2 * a_control)}
      - {else: 2 * (c_1 + c_2 + 4 * a_control)}
  Q_u_lim:
    meaning: Punching resistance without links
    unit: kN
    safer: lower
    valid: f_c28 <= 60 MPa
    formula: 0.045 * u_contour * h * f_cj / gamma_b
  Q_u_links:
    meaning: Punching resistance with links
    clause: A.5.2,43
    note: The contour is treated as the web of a slab with links.
    unconfirmed: true
    unit: kN
    formula: min(tau_0@web + tau_s@contour, k_thin * tau_web@web) * u_contour * d_eff
  Q_Rd:
    meaning: Punching resistance
    unit: kN
    cases:
      - {when: A_sw_p == 0, then: Q_u_lim}
      - {else: "max(Q_u_lim, Q_u_links)"}
  a_out:
    meaning: Load to the contour without links
    clause: A.5.2,43
    unconfirmed: true
    unit: mm
    cases:
      - {when: given(D), then: a_control + (V_Ed_p / Q_u_lim - 1) * u_contour / (2 * pi)}
      - {else: a_control + (V_Ed_p / Q_u_lim - 1) * u_contour / 8}

checks:
  punching-resistance:
    meaning: Punching
    tags: [punching, shear, strength]
    applies: state in [uls, accidental] and at_column
    require: V_Ed_p <= Q_Rd
  punching-tension-bars:
    meaning: Bars both ways at the face that the load stretches
    note: The resistance is that of a slab reinforced for the bending round the load.
    tags: [punching, strength]
    applies: state in [uls, accidental] and given(V_p) and V_p != 0
    require: (V_p > 0 and A_s_top > 0 and A_s_top_y > 0) or (V_p < 0 and A_s_bottom > 0 and A_s_bottom_y > 0)
  punching-extent:
    meaning: Reach of the punching links
    clause: A.5.2,43
    note: They also cover the whole of a crack at 45°.
    tags: [punching, links, strength]
    applies: state in [uls, accidental] and at_column and A_sw_p > 0 and V_Ed_p > Q_u_lim
    require: max(a_out, 0.9 * d_eff) <= a_last
  punching-first-perimeter:
    meaning: First links within the contour
    clause: A.5.2,43
    unconfirmed: true
    tags: [punching, links, spacing, detailing]
    applies: state in [uls, accidental] and given(s_0)
    require: s_0 <= a_control
  punching-radial-spacing:
    meaning: Spacing of the perimeters
    clause: A.5.1,22
    tags: [punching, links, spacing, detailing]
    applies: state in [uls, accidental] and given(A_sw_p) and A_sw_p > 0
    require: s_p <= s_l_max@contour

overrides:
  V_Ed_p: {clause: "A.5.2,42"}

not_checked:
  - {what: Punching, clause: "A.5.2,4", when: not at_column}
  - {what: "Openings near the load, column heads and drops", clause: "A.5.2,4", when: at_column}
  - {what: "Leg spacing, cover and anchorage of the punching links", clause: "A.5.2,43", when: given(A_sw_p) and A_sw_p > 0}
  - what: Closer bars under a point load, unless point_loads is given
    clause: A.8.2,4
    when: at_column and not given(point_loads)
  - {what: The rules of Annex E.4 for flat slabs, clause: Annex E.4, when: given(V_p) and V_p > 0}
