clause: Statics
title: Forces in the walls of a rectangular tank
kinds: tank
# These are for a long wall, and under `across` for a short one. A moment is positive when it stretches the loaded
# face: the inside of a full tank, and the outside of an empty one. Each is the greatest anywhere in the wall.

inputs:
  method:
    meaning: Model of the walls
    note: A frame gives the moments in its own plane, and plates give the rest.
    choices: [plates, horizontal-frame, vertical-frame]
    default: plates
    assumption: Each wall is a plate, fixed at the corners
    possible: [plan == rectangular, "method != vertical-frame or base in [continuous, fixed]"]
    valid: method != vertical-frame or a >= 2 * b

bindings:
  across: {l_wall: l_other, l_other: l_wall, t_own: t_other, t_other: t_own, is_long: not is_long}
  propped: {top_edge: simple}
  loose: {foot_edge: foot_loose, top_edge: top_loose, l_plate: l_loose}
  held: {may_turn: false}
  foot: {y: 0 m}
  unloaded: {p_foot: 0 kPa, p_head: 0 kPa}

methods:
  plate:
    meaning: The wall as a plate
    note: Thin and elastic, under characteristic pressure. The moments are Wood-Armer's.
    solver: plate
    with: {width: l_plate, height: H, nu: nu, left: fixed, right: fixed, bottom: foot_edge, top: top_edge,
           from_1: 0 m, to_1: c_load, p_from_1: p_foot, p_to_1: p_head, from_2: 0 m, to_2: 0 m, p_from_2: 0 kPa, p_to_2: 0 kPa}

quantities:
  is_long: {meaning: The wall is a long one, quiet: true, boolean: true, value: true}
  l_wall: {meaning: Span of this wall, symbol: l, unit: m, formula: l_long}
  l_other: {meaning: Span of the next wall, symbol: l_o, unit: m, formula: l_short}
  t_own: {meaning: Thickness of this wall, symbol: t_w, unit: mm, formula: t}
  t_other: {meaning: Thickness of the next wall, symbol: t_o, unit: mm, formula: t_short}
  foot_edge:
    meaning: Edge at the foot
    choices: [fixed, simple, free]
    by: base
    rows: {continuous fixed: fixed, hinged: simple, free: free}
  top_edge:
    meaning: Edge at the top
    choices: [fixed, simple, free]
    cases:
      - {when: roof_fixed, then: fixed}
      - {when: roof_props, then: simple}
      - {else: free}
  l_plate: {meaning: Width of the plate, symbol: l_p, unit: m, formula: "min(l_wall, 8 * H)"}
  may_turn: {meaning: A slab fixes the wall only in part, quiet: true, boolean: true, formula: roof_fixed or base == continuous}
  foot_loose:
    meaning: Edge at the foot, once it turns
    choices: [fixed, simple, free]
    by: base
    rows: {fixed: fixed, continuous hinged: simple, free: free}
  top_loose:
    meaning: Edge at the top, once it turns
    choices: [fixed, simple, free]
    cases:
      - {when: roof_props, then: simple}
      - {else: free}
  l_loose:
    meaning: Width of the plate, once it turns
    symbol: l_t
    unit: m
    cases:
      - {when: roof_props, then: l_plate}
      - {else: "min(l_wall, 3 * H)", note: a longer open wall stands on its foot}
  gamma_wall:
    meaning: Factor on the pressure
    symbol: gamma_p
    cases:
      - {when: filled, then: gamma_F}
      - {else: gamma_E}
  c_load:
    meaning: Loaded height
    symbol: c
    unit: m
    cases:
      - {when: filled or ground == none, then: "max(h_liquid, H / 20)"}
      - {else: "max(y_earth, y_water, H / 20)"}
  p_foot:
    meaning: Pressure at the foot
    symbol: p_0
    note: Outside, one straight line covers earth, water and surcharge.
    unit: kPa
    cases:
      - {when: filled or ground == none, then: liquid_weight * h_liquid}
      - {else: p_outside@foot}
  p_head:
    meaning: Pressure at that height
    symbol: p_1
    quiet: true
    unit: kPa
    cases:
      - {when: filled or ground == none, then: 0 kPa}
      - {else: p_surcharge}
  M_cantilever: {meaning: Moment in a free-standing wall, symbol: M_c, unit: kNm/m, formula: gamma_wall * (p_foot + 2 * p_head) * c_load^2 / 6}

  # A slab that is cast with the walls fixes them only in part, so its edge is tried both ways.
  m_x_hog:
    meaning: Plate moment at the corner
    symbol: m_x_1
    unit: kNm/m
    cases:
      - {when: may_turn, then: "gamma_wall * max(plate.m_x_hog, plate.m_x_hog@loose)"}
      - {else: gamma_wall * plate.m_x_hog}
  m_x_sag:
    meaning: Plate moment between the corners
    symbol: m_x_2
    unit: kNm/m
    cases:
      - {when: may_turn, then: "gamma_wall * max(plate.m_x_sag, plate.m_x_sag@loose)"}
      - {else: gamma_wall * plate.m_x_sag}
  m_y_hog:
    meaning: Plate moment at the foot or top
    symbol: m_y_1
    unit: kNm/m
    cases:
      - {when: roof_fixed, then: "gamma_wall * max(plate.m_y_hog, plate.m_y_hog@propped)"}
      - {else: gamma_wall * plate.m_y_hog}
  m_y_sag:
    meaning: Plate moment between them
    symbol: m_y_2
    unit: kNm/m
    cases:
      - {when: may_turn and not in_frame, then: "gamma_wall * max(plate.m_y_sag, plate.m_y_sag@loose)"}
      - {else: gamma_wall * plate.m_y_sag}
  m_release:
    meaning: Moment released as the corner turns
    symbol: Delta_m
    note: This wall's share of the difference between the two plates.
    quiet: true
    unit: kNm/m
    formula: abs(m_x_hog - m_x_hog@across) * t_own^3 / (t_own^3 + t_other^3)

  k_corner: {meaning: Ratio of the walls' stiffnesses, symbol: k, clause: Bouzid (2025) 2.1.1, ref: (3.4), formula: (t_own / t_other)^3 * l_other / l_wall}
  M_corner:
    meaning: Moment at the corner
    unit: kNm/m
    safer: higher
    cases:
      - {when: method == horizontal-frame, then: gamma_wall * p_foot * (l_wall^2 + k_corner * l_other^2) / (12 * (1 + k_corner)), ref: (3.1)}
      - {else: "max(m_x_hog, m_x_hog@across)"}
  M_between:
    meaning: Moment between the corners
    symbol: M_span_x
    note: It stretches the other face.
    unit: kNm/m
    safer: higher
    cases:
      - {when: method == horizontal-frame, then: "max(gamma_wall * p_foot * l_wall^2 / 8 - M_corner, 0)", ref: "(3.2), (3.3)"}
      - {else: m_x_sag + m_release}
  V_corner:
    meaning: Shear at the corner
    unit: kN/m
    safer: higher
    cases:
      - {when: method == horizontal-frame, then: gamma_wall * p_foot * l_wall / 2}
      - {when: may_turn, then: "gamma_wall * max(plate.v_left, plate.v_left@loose)"}
      - {else: gamma_wall * plate.v_left}
  N_wall:
    meaning: Direct force from the next walls
    note: Their shear, as a tension. The compression from earth is not counted on.
    unit: kN/m
    sign: any
    safer: lower
    cases:
      - {when: filled, then: -V_corner@across}
      - {else: 0 kN/m}

  in_frame: {meaning: The wall is in the vertical frame, quiet: true, boolean: true, formula: method == vertical-frame and is_long}
  sense:
    meaning: Sign of the slabs' loads
    symbol: eta
    sign: any
    cases:
      - {when: filled, then: 1}
      - {else: -1}
  k_roof: {meaning: Stiffness of the roof over the wall's, symbol: k_r, clause: Bouzid (2025) 2.1.2, formula: (t_roof / t)^3 * H / l_short}
  k_floor: {meaning: Stiffness of the floor over the wall's, symbol: k_f, clause: Bouzid (2025) 2.1.2, formula: (t_floor / t)^3 * H / l_short}
  R_top:
    meaning: Load term at the roof
    symbol: R_A
    clause: Bouzid (2025) 2.1.2
    unit: kNm/m
    sign: any
    formula: >-
      gamma_wall * c_load^2 * ((p_foot + 2 * p_head) / 6 - (p_foot + 4 * p_head) * c_load^2 / (20 * H^2))
      - sense * w_roof * l_short^2 / (4 * k_roof)
  R_bottom:
    meaning: Load term at the floor
    symbol: R_B
    clause: Bouzid (2025) 2.1.2
    unit: kNm/m
    sign: any
    formula: >-
      gamma_wall * c_load^2 * ((p_foot + 2 * p_head) / 3 - (p_foot + 3 * p_head) * c_load / (4 * H)
      + (p_foot + 4 * p_head) * c_load^2 / (20 * H^2)) - sense * w_floor * l_short^2 / (4 * k_floor)
  M_B:
    meaning: Frame moment at the floor
    clause: Bouzid (2025) 2.1.2
    unit: kNm/m
    sign: any
    cases:
      - when: roof_fixed
        then: (R_bottom * (2 + 3 / k_roof) - R_top) / ((2 + 3 / k_roof) * (2 + 3 / k_floor) - 1)
        ref: (3.6), (3.8)
      - {when: roof_props, then: R_bottom / (2 + 3 / k_floor)}
      - {else: M_cantilever}
  M_A:
    meaning: Frame moment at the roof
    clause: Bouzid (2025) 2.1.2
    quiet: true
    unit: kNm/m
    sign: any
    cases:
      - {when: roof_fixed, then: (R_top - M_B) / (2 + 3 / k_roof), ref: "(3.5), (3.7), (3.9)"}
      - {else: 0 kNm/m}
  V_A: {meaning: Frame shear at the roof, quiet: true, unit: kN/m, sign: any, formula: (M_cantilever - M_B + M_A) / H}
  V_B: {meaning: Frame shear at the floor, unit: kN/m, sign: any, formula: gamma_wall * (p_foot + p_head) * c_load / 2 - V_A}
  y_peak:
    meaning: Height of no shear
    symbol: y_0
    unit: m
    cases:
      - {when: gamma_wall * p_foot == 0 or V_B <= 0, then: 0 m}
      - else: >-
          min(2 * V_B / (gamma_wall * (p_foot + sqrt(max(p_foot^2 - 2 * V_B * (p_foot - p_head) / (gamma_wall * c_load), 0)))),
          c_load)
  M_peak:
    meaning: Frame moment there
    symbol: M_0
    unit: kNm/m
    sign: any
    formula: M_B - V_B * y_peak + gamma_wall * y_peak^2 * (p_foot / 2 - (p_foot - p_head) * y_peak / (6 * c_load))

  M_foot:
    meaning: Moment at the foot or top
    unit: kNm/m
    safer: higher
    cases:
      - {when: in_frame, then: "max(M_B, M_A, m_y_hog)", note: stiff ground may fix the foot}
      - {else: "max(min(m_y_hog + m_release@held, M_cantilever), m_y_hog)"}
  M_height:
    meaning: Moment between foot and top
    symbol: M_span_y
    note: It stretches the other face.
    unit: kNm/m
    safer: higher
    cases:
      - {when: in_frame, then: "max(-M_peak, -M_A, -M_B, m_y_sag)"}
      - {when: filled, then: m_y_sag + m_release@held + (m_turn + m_turn@roof) / 2}
      - {else: m_y_sag + m_release@held}
  V_turn:
    meaning: Shear from the slabs' moments
    symbol: V_t
    quiet: true
    unit: kN/m
    cases:
      - {when: roof_props, then: "max(m_turn, m_turn@roof) / H"}
      - {else: 0 kN/m}
  V_foot:
    meaning: Shear at the foot
    unit: kN/m
    safer: higher
    cases:
      - {when: in_frame, then: "max(abs(V_B), gamma_wall * plate.v_bottom)"}
      - {when: roof_fixed, then: "gamma_wall * max(plate.v_bottom, plate.v_bottom@propped) + V_turn"}
      - {else: gamma_wall * plate.v_bottom + V_turn}
  V_top:
    meaning: Shear at the top
    quiet: true
    unit: kN/m
    cases:
      - {when: not roof_props, then: 0 kN/m}
      - {when: in_frame, then: "max(abs(V_A), gamma_wall * plate.v_top)"}
      - {when: may_turn, then: "gamma_wall * max(plate.v_top, plate.v_top@loose) + V_turn"}
      - {else: gamma_wall * plate.v_top}
  M_slabs:
    meaning: Moment from the floor or roof
    note: Their own fixing moment, which stretches the outside.
    quiet: true
    unit: kNm/m
    cases:
      - {when: in_frame, then: 0 kNm/m}
      - {else: "max(m_fixing, m_fixing@roof)"}

  # For the parts, a positive moment stretches the outside.
  M_x_corner: {meaning: "Corner moment, positive outside", symbol: M_x_1, unit: kNm/m, sign: any, formula: -sense * M_corner}
  M_x_span: {meaning: "Span moment, positive outside", symbol: M_x_2, unit: kNm/m, sign: any, formula: sense * M_between}
  M_y_foot:
    meaning: Foot moment, positive outside
    symbol: M_y_1
    unit: kNm/m
    sign: any
    cases:
      - {when: filled, then: -M_foot}
      - {else: "max(M_foot, M_slabs)"}
  M_y_span:
    meaning: Span moment, positive outside
    symbol: M_y_2
    unit: kNm/m
    sign: any
    cases:
      - {when: filled, then: "max(M_height, M_slabs)"}
      - {else: -M_height}
  V_y_wall: {meaning: Shear at the foot or top, symbol: V_y, unit: kN/m, formula: "max(V_foot, V_top)"}
  N_y_wall: {meaning: "Vertical force, not counted on", symbol: N_y, quiet: true, unit: kN/m, value: 0 kN/m}

reports:
  - title: Forces in a long wall
    when: plan == rectangular and gamma_wall > 0
    values: [M_height, M_foot, M_slabs, M_corner, M_between, N_wall]
  - title: Forces in a short wall
    when: plan == rectangular and gamma_wall > 0
    values: [M_height@across, M_foot@across, M_slabs@across, M_corner@across, M_between@across, N_wall@across]
