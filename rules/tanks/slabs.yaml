clause: Statics
title: Forces in the floor and roof of a rectangular tank
kinds: tank
# These are for the floor, and under `roof` for the roof; across the width, and under `across` along the length.
# The ground reacts evenly, so the liquid and the floor's own weight pass straight to it.

bindings:
  roof: {on_floor: false}

methods:
  simple_slab:
    meaning: A slab with simple edges, under 1 kPa
    solver: plate
    with: {width: "min(l_long, 5 * l_short)", height: l_short, nu: nu, left: simple, right: simple, bottom: simple, top: simple,
           from_1: 0 m, to_1: l_short, p_from_1: 1 kPa, p_to_1: 1 kPa, from_2: 0 m, to_2: 0 m, p_from_2: 0 kPa, p_to_2: 0 kPa}
  fixed_slab:
    meaning: A slab with fixed edges, under 1 kPa
    solver: plate
    with: {width: "min(l_long, 5 * l_short)", height: l_short, nu: nu, left: fixed, right: fixed, bottom: fixed, top: fixed,
           from_1: 0 m, to_1: l_short, p_from_1: 1 kPa, p_to_1: 1 kPa, from_2: 0 m, to_2: 0 m, p_from_2: 0 kPa, p_to_2: 0 kPa}

quantities:
  on_floor: {meaning: The slab is the floor, quiet: true, boolean: true, value: true}
  w_roof: {meaning: Design load on the roof, symbol: w_r, quiet: true, unit: kPa, formula: g_roof_d + q_roof_d}
  P_walls:
    meaning: Design load down the walls
    symbol: P_w
    unit: kN
    formula: gamma_G * W_walls + w_roof * A_cover + g_toe_d * (A_floor - A_outside)
  w_floor:
    meaning: Net upward pressure on the floor
    symbol: w_f
    unit: kPa
    safer: higher
    cases:
      - {when: u_d == 0, then: P_walls / (l_long * l_short)}
      - {else: "max(P_walls / (l_long * l_short), u_d - gamma_G * gamma_concrete * t_floor)"}
  p_mean:
    meaning: Mean pressure under the floor
    symbol: p_m
    unit: kPa
    formula: (P_walls + gamma_G * W_floor + gamma_F * liquid_weight * volume) / A_floor
  w_slab:
    meaning: Load on the slab, over 1 kPa
    symbol: w
    cases:
      - {when: on_floor, then: w_floor / 1 kPa}
      - {else: w_roof / 1 kPa}
  joined:
    meaning: The slab is cast with the walls
    quiet: true
    boolean: true
    formula: "(on_floor and base in [continuous, fixed]) or (not on_floor and roof_fixed)"
  m_simple:
    meaning: Span moment with simple edges
    symbol: m_s
    unit: kNm/m
    cases:
      - {when: is_long, then: w_slab * simple_slab.m_y_sag}
      - {else: w_slab * simple_slab.m_x_sag}
  m_twist:
    meaning: Moment at its corners
    symbol: m_t
    unit: kNm/m
    formula: w_slab * max(simple_slab.m_x_hog, simple_slab.m_y_hog)
  m_fixing:
    meaning: Edge moment with fixed edges
    symbol: m_f
    quiet: true
    unit: kNm/m
    cases:
      - {when: not joined, then: 0 kNm/m}
      - {when: is_long, then: w_slab * fixed_slab.m_y_hog}
      - {else: w_slab * fixed_slab.m_x_hog}
  m_turn:
    meaning: The wall's share of that moment
    symbol: m_w
    note: It adds to the span moment of a full tank's wall.
    quiet: true
    unit: kNm/m
    cases:
      - {when: not joined or (on_floor and base == fixed), then: 0 kNm/m}
      - {when: on_floor, then: m_fixing / (1 + 2 * (t_floor / t_own)^3 * H / (3 * l_short))}
      - {else: m_fixing / (1 + 2 * (t_roof / t_own)^3 * H / (3 * l_short))}
  V_wall:
    meaning: Shear from the wall
    symbol: V_w
    quiet: true
    unit: kN/m
    cases:
      - {when: on_floor, then: V_foot}
      - {else: V_top}
  M_wall:
    meaning: Moment from the wall
    symbol: M_w
    quiet: true
    unit: kNm/m
    cases:
      - {when: on_floor and joined, then: M_foot + V_wall * t_floor / 2}
      - {when: on_floor, then: V_wall * t_floor / 2}
      - {when: joined, then: m_y_hog}
      - {else: 0 kNm/m}
  M_end:
    meaning: Frame moment at the slab's end
    symbol: M_e
    unit: kNm/m
    sign: any
    cases:
      - {when: on_floor, then: M_B + V_B * t_floor / 2}
      - {else: M_A}
  p_toe:
    meaning: Greater pressure on the toe
    symbol: p_t
    quiet: true
    unit: kPa
    cases:
      - {when: toe == 0 or not on_floor, then: 0 kPa}
      - {else: "max(p_mean, u_d, g_toe_d + gamma_G * gamma_concrete * t_floor)"}
  M_toe:
    meaning: Moment from the toe
    symbol: M_t
    note: Added to both faces, with the sag of a floor whose toe takes some of the liquid's weight.
    quiet: true
    unit: kNm/m
    cases:
      - {when: p_toe == 0, then: 0 kNm/m}
      - else: >-
          p_toe * toe^2 / 2
          + max(gamma_F * liquid_weight * h_liquid + gamma_G * gamma_concrete * t_floor - p_mean, 0) * m_simple / w_floor
  M_inside:
    meaning: Slab moment, inside stretched
    symbol: M_1
    unit: kNm/m
    sign: any
    safer: lower
    cases:
      - {when: in_frame and filled, then: "-max(w_slab * 1 kPa * l_short^2 / 8 + M_end, M_wall) - M_toe"}
      - {when: in_frame, then: "-max(w_slab * 1 kPa * l_short^2 / 8 - M_end@unloaded, 0) - M_toe"}
      - {when: filled, then: -m_simple - M_wall - M_toe}
      - {else: -m_simple - M_toe}
  M_outside:
    meaning: Slab moment, outside stretched
    symbol: M_2
    unit: kNm/m
    safer: higher
    cases:
      - {when: in_frame and filled, then: "max(-M_end, m_twist) + M_toe"}
      - {when: in_frame, then: "max(M_end, M_wall, m_twist) + M_toe"}
      - {when: filled, then: "max(m_fixing, m_twist) + M_toe"}
      - {else: "max(m_fixing, m_twist, M_wall) + M_toe"}
  V_slab:
    meaning: Shear in the slab
    symbol: V_s
    unit: kN/m
    safer: higher
    cases:
      - {when: joined, then: "max(w_slab * max(simple_slab.v_bottom, simple_slab.v_left, fixed_slab.v_bottom), p_toe * toe)"}
      - {else: "max(w_slab * max(simple_slab.v_bottom, simple_slab.v_left), p_toe * toe)"}
  N_slab:
    meaning: Direct force from the walls
    symbol: N_s
    unit: kN/m
    sign: any
    safer: lower
    cases:
      - {when: filled, then: -V_wall}
      - {else: 0 kN/m}

reports:
  - title: Forces across the floor
    when: plan == rectangular and state == uls
    values: [M_inside, M_outside, V_slab, N_slab]
  - title: Forces across the roof
    when: plan == rectangular and state == uls and roof_type != none
    values: [M_inside@roof, M_outside@roof, V_slab@roof, N_slab@roof]
