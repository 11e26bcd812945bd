clause: Statics
title: A rectangular vessel
# After Bouzid (2025) 2.3.
kinds: water-tower
# Each wall is a plate fixed at its sides, with its foot taken as fixed and again as hinged. A joint takes the greater of
# the fixing moments that meet there, and a span the difference between those at the corners. The values are written for
# the walls along L; `@across` turns them. A positive moment stretches the outer face.

inputs:
  L_box: {meaning: Inside length, symbol: L, written_as: box.L, unit: m, sign: positive, possible: plan == rectangular}
  B_box: {meaning: Inside width, symbol: B, written_as: box.B, unit: m, sign: positive}
  H_box: {meaning: Inside height, symbol: h, written_as: box.H, unit: m, sign: positive}
  t_wall: {meaning: Thickness of the walls, written_as: box.t, unit: mm, sign: positive, possible: "4 * t_wall <= min(L_box, B_box)"}
  t_floor: {meaning: Thickness of the floor, written_as: floor.t, unit: mm, sign: positive}
  t_roof:
    meaning: Thickness of the roof
    written_as: roof.t
    quiet: true
    unit: mm
    default: 0 mm
    assumption: The vessel is open
    possible: plan == rectangular
  g_roof:
    meaning: Finishes on the roof
    written_as: roof.finishes
    quiet: true
    unit: kPa
    default: 0 kPa
    assumption: "No finishes, where none are given"
  q_roof:
    meaning: Snow or imposed load on the roof
    written_as: roof.imposed
    quiet: true
    unit: kPa
    default: 0 kPa
    assumption: "No snow or imposed load, where none is given"

bindings:
  across: {l_side: B_frame, l_other: L_frame}
  hinged: {foot_edge: simple}

methods:
  wall:
    meaning: Wall as a plate
    note: Under the water alone.
    solver: plate
    with: {width: l_side, height: H_box + (t_floor + t_roof) / 2, nu: nu, left: fixed, right: fixed, bottom: foot_edge, top: top_edge,
           from_1: 0 m, to_1: h_box + t_floor / 2, p_from_1: liquid_weight * (h_box + t_floor / 2), p_to_1: 0 kPa,
           from_2: 0 m, to_2: 0 m, p_from_2: 0 kPa, p_to_2: 0 kPa}
  slab:
    meaning: Floor or roof as a plate
    note: Under a unit pressure.
    solver: plate
    with: {width: L_frame, height: B_frame, nu: nu, left: foot_edge, right: foot_edge, bottom: foot_edge, top: foot_edge,
           from_1: 0 m, to_1: B_frame, p_from_1: 1 kPa, p_to_1: 1 kPa, from_2: 0 m, to_2: 0 m, p_from_2: 0 kPa, p_to_2: 0 kPa}

quantities:
  L_frame: {meaning: Length between wall centres, symbol: a, unit: m, formula: L_box + t_wall}
  B_frame: {meaning: Width between wall centres, symbol: b, unit: m, formula: B_box + t_wall}
  L_outside: {meaning: Outside length, unit: m, formula: L_box + 2 * t_wall}
  B_outside: {meaning: Outside width, unit: m, formula: B_box + 2 * t_wall}
  H_outside: {meaning: Outside height, unit: m, formula: t_floor + H_box + t_roof}
  h_box: {meaning: Depth of the water, symbol: h_w, unit: m, formula: water_level - z_head - t_floor}
  G_box:
    meaning: Weight of the box
    unit: kN
    formula: unit_weight * (L_outside * B_outside * H_outside - L_box * B_box * H_box) + g_roof * L_outside * B_outside
  l_side: {meaning: Span of the wall, symbol: l, unit: m, formula: L_frame}
  l_other: {meaning: Span of the walls beside it, unit: m, formula: B_frame}
  foot_edge: {meaning: Support of the plate's edge, choices: [fixed, simple, free], value: fixed}
  top_edge:
    meaning: Support of the wall's top
    choices: [fixed, simple, free]
    cases: [{when: t_roof > 0, then: simple}, {else: free}]
  k_water:
    meaning: Factor on the water in this case
    cases: [{when: filled == none, then: 0}, {else: gamma_F_vessel}]
  p_floor: {meaning: Load on the floor, unit: kPa, formula: gamma_G * unit_weight * t_floor + k_water * liquid_weight * h_box}
  p_roof: {meaning: Load on the roof, quiet: true, unit: kPa, formula: gamma_G * (unit_weight * t_roof + g_roof) + gamma_I * q_roof}

  m_fixing: {meaning: Fixing moment at the wall's sides, unit: kNm/m, formula: "k_water * max(wall.m_x_hog, wall.m_x_hog@hinged)"}
  m_corner: {meaning: Moment at the upright corners, unit: kNm/m, sign: any, formula: "-max(m_fixing, m_fixing@across)"}
  m_joint:
    meaning: Moment between walls and floor
    unit: kNm/m
    sign: any
    formula: -max(k_water * wall.m_y_hog, k_water * wall.m_y_hog@across, p_floor * max(slab.m_x_hog, slab.m_y_hog) / 1 kPa)
  m_wall_x:
    meaning: Level moment in the wall's span
    unit: kNm/m
    formula: k_water * max(wall.m_x_sag, wall.m_x_sag@hinged) + max(m_fixing - m_fixing@across, 0)
  m_wall_y: {meaning: Upright moment in the wall's span, unit: kNm/m, formula: "k_water * max(wall.m_y_sag, wall.m_y_sag@hinged)"}
  v_side: {meaning: Shear at the wall's sides, unit: kN/m, formula: "k_water * max(wall.v_left, wall.v_left@hinged)"}
  v_foot: {meaning: Shear at the wall's foot, unit: kN/m, formula: k_water * wall.v_bottom}
  v_top: {meaning: Shear at the wall's top, unit: kN/m, formula: "k_water * max(wall.v_top, wall.v_top@hinged)"}
  k_edge: {meaning: Edge reaction of a unit pressure, unit: m, formula: "max(slab.v_left, slab.v_bottom, slab.v_left@hinged, slab.v_bottom@hinged) / 1 kPa"}
  v_floor: {meaning: Shear at the floor's edges, unit: kN/m, formula: k_edge * p_floor}
  v_roof: {meaning: Shear at the roof's edges, quiet: true, unit: kN/m, formula: k_edge * p_roof}
  n_wall_x: {meaning: Pull of the walls beside it, unit: kN/m, sign: any, formula: -v_side@across}
  n_wall_y: {meaning: Pull of the hanging floor, unit: kN/m, sign: any, formula: -v_floor}
  n_floor: {meaning: Pull of the walls on the floor, unit: kN/m, sign: any, formula: "-max(v_foot, v_foot@across)"}
  n_roof: {meaning: Pull of the walls on the roof, unit: kN/m, sign: any, formula: "-max(v_top, v_top@across)"}
  m_floor_x: {meaning: Floor moment along its length, unit: kNm/m, formula: p_floor * slab.m_x_sag@hinged / 1 kPa}
  m_floor_y: {meaning: Floor moment across it, unit: kNm/m, formula: p_floor * slab.m_y_sag@hinged / 1 kPa}
  m_roof_x: {meaning: Roof moment along its length, unit: kNm/m, formula: p_roof * slab.m_x_sag@hinged / 1 kPa}
  m_roof_y: {meaning: Roof moment across it, unit: kNm/m, formula: p_roof * slab.m_y_sag@hinged / 1 kPa}
  m_roof_corner:
    meaning: Hogging moment at the roof's corners
    unit: kNm/m
    sign: any
    formula: -p_roof * max(slab.m_x_hog@hinged, slab.m_y_hog@hinged) / 1 kPa

  w_deep:
    meaning: Load on the wall as a beam
    note: The peak reactions of floor and roof are taken all along it.
    unit: kN/m
    formula: v_floor + v_roof + gamma_G * (unit_weight * t_wall * H_outside + G_fittings / (2 * (l_side + l_other)))
  z_deep:
    meaning: Lever arm of the deep beam
    unconfirmed: true
    unit: m
    formula: min(0.6 * l_side, 0.2 * (l_side + 2 * H_outside), 0.8 * H_outside)
  T_deep:
    meaning: Tension at the foot of the wall
    unit: kN
    safer: higher
    formula: (w_deep * l_side^2 / 8 + max(frame.M_head_h, frame.M_head_b)) / z_deep
  N_deep: {meaning: Force in the tie of the longer wall, unit: kN, sign: any, formula: "-max(T_deep, T_deep@across)"}
  n_deep_shear:
    meaning: Shear in the plane of the wall
    unit: kN/m
    formula: (w_deep * l_side / 2 + frame.N) / z_deep
  n_deep_push:
    meaning: Compression at the top of the wall
    note: Over a fifth of the lever arm.
    unit: kN/m
    formula: 5 * T_deep / z_deep

parts:
  box:
    title: Walls; x is level, and the bottom face is outside
    kind: shell
    when: plan == rectangular
    bars:
      bottom: [horizontal_outside, horizontal]
      top: [horizontal_inside, horizontal]
      bottom_y: [vertical_outside, vertical]
      top_y: [vertical_inside, vertical]
    give: {h: t_wall, upright: upright, tightness_class: tightness_class, h_D: h_box, liquid: liquid, wetted: wet_inside}
    optional: &liquid [tightness_class, h_D, liquid, wetted, tank_wall, upright]
    withhold: &own [support, nu]
    cases:
      - suffix: corner
        when: element == box
        give: {N_x: n_wall_x, N_y: n_wall_y, N_xy: n_deep_shear, M_x: m_corner, M_y: no_moment, V_x: v_side, V_y: no_shear}
      - suffix: foot
        when: element == box
        give: {N_x: n_wall_x, N_y: n_wall_y, M_x: no_moment, M_y: m_joint, V_x: no_shear, V_y: v_foot}
      - suffix: span
        when: element == box
        give: {N_x: n_wall_x, N_y: n_wall_y, M_x: m_wall_x, M_y: m_wall_y, V_x: no_shear, V_y: no_shear}
      - suffix: top
        when: element == box
        give: {N_x: n_deep_push, N_y: no_shear, M_x: m_wall_x, M_y: no_moment, V_x: no_shear, V_y: v_top}
      - suffix: end corner
        when: element == box
        give: {N_x: n_wall_x@across, N_y: n_wall_y, N_xy: n_deep_shear@across, M_x: m_corner, M_y: no_moment, V_x: v_side@across, V_y: no_shear}
      - suffix: end foot
        when: element == box
        give: {N_x: n_wall_x@across, N_y: n_wall_y, M_x: no_moment, M_y: m_joint, V_x: no_shear, V_y: v_foot@across}
      - suffix: end midspan
        when: element == box
        give: {N_x: n_wall_x@across, N_y: n_wall_y, M_x: m_wall_x@across, M_y: m_wall_y@across, V_x: no_shear, V_y: no_shear}
      - suffix: end top
        when: element == box
        give: {N_x: n_deep_push@across, N_y: no_shear, M_x: m_wall_x@across, M_y: no_moment, V_x: no_shear, V_y: v_top@across}
  wall_ties:
    title: Tie along the foot of each wall; its bars are additional
    kind: tie
    when: plan == rectangular
    give: {tightness_class: tightness_class, h_D: h_box, liquid: liquid}
    optional: *liquid
    withhold: *own
    cases: [{when: element == box, give: {N: N_deep}}]
  floor:
    title: Floor; x runs along L
    kind: shell
    when: plan == rectangular
    bars: &slab_bars {bottom: [bottom, mesh_below], top: [top, mesh_above], bottom_y: [bottom_y, mesh_below], top_y: [top_y, mesh_above]}
    give: {h: t_floor, tightness_class: tightness_class, h_D: h_box, liquid: liquid, wetted: wet_inside}
    optional: *liquid
    withhold: *own
    cases:
      - {suffix: span, when: element == box, give: {N_x: n_floor, N_y: n_floor, M_x: m_floor_x, M_y: m_floor_y, V_x: no_shear, V_y: no_shear}}
      - {suffix: end, when: element == box, give: {N_x: n_floor, N_y: n_floor, M_x: m_joint, M_y: no_moment, V_x: v_floor, V_y: no_shear}}
      - {suffix: side, when: element == box, give: {N_x: n_floor, N_y: n_floor, M_x: no_moment, M_y: m_joint, V_x: no_shear, V_y: v_floor}}
  roof:
    title: Roof; x runs along L
    kind: shell
    when: plan == rectangular and t_roof > 0
    bars: *slab_bars
    give: {h: t_roof, tightness_class: class_dry, liquid: liquid, wetted: no_wall, tank_wall: no_wall}
    optional: *liquid
    withhold: *own
    cases:
      - {suffix: span, when: element == box, give: {N_x: n_roof, N_y: n_roof, M_x: m_roof_x, M_y: m_roof_y, V_x: no_shear, V_y: no_shear}}
      - suffix: end
        when: element == box
        give: {N_x: n_roof, N_y: n_roof, M_x: m_roof_corner, M_y: m_roof_corner, V_x: v_roof, V_y: no_shear}
      - suffix: side
        when: element == box
        give: {N_x: n_roof, N_y: n_roof, M_x: m_roof_corner, M_y: m_roof_corner, V_x: no_shear, V_y: v_roof}

reports:
  - title: Forces in the box
    when: plan == rectangular and element == box and filled == all
    values: [m_joint, m_corner, m_floor_x, m_floor_y, v_floor, N_deep]
