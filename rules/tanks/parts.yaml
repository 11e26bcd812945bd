clause: Statics
title: The parts of a tank
kinds: tank
# The bottom face of every shell is the outer one.

quantities:
  upright: {meaning: The shell is a wall, quiet: true, boolean: true, value: true}
  wet_inside: {meaning: The liquid lies against the top face, quiet: true, boolean: true, value: true}

parts:
  wall:
    title: Wall; x runs round it, and its bottom face is outside
    kind: shell
    when: plan == circular
    along: y
    bars: &wall
      bottom: [hoops_outside, horizontal_outside, hoops, horizontal]
      top: [hoops_inside, horizontal_inside, hoops, horizontal]
      bottom_y: [vertical_outside, vertical]
      top_y: [vertical_inside, vertical]
      central: [hoops_central, horizontal_central]
      central_y: [vertical_central]
    give: {h: t_top, upright: upright, wetted: wet_inside, h_D: h_head, liquid: liquid}
    optional: &optional [h_D, liquid, tightness_class, tank_wall, wetted, cast_against]
    withhold: &own [D, H, a, b, t, s, r, y, z, nu, base, theory, method, phi, U]
    cases:
      - {suffix: membrane, when: given(y) and theory == both and N_theta != 0, give: {h: t_wall, N_x: N_x_m, N_y: N_y_m}}
      - suffix: with bending
        when: given(y)
        give: {h: t_wall, N_x: N_x_b, N_y: N_y_b, M_x: M_theta, M_y: M_phi, V_x: V_none, V_y: V_phi}
  long_walls:
    title: Long walls; x runs along them, and their bottom face is outside
    kind: shell
    when: plan == rectangular
    bars: *wall
    give: {h: t, upright: upright, wetted: wet_inside, h_D: h_head, liquid: liquid}
    optional: *optional
    withhold: *own
    cases:
      - {suffix: corner, give: {N_x: N_wall, N_y: N_y_wall, M_x: M_x_corner, M_y: M_y_span, V_x: V_corner, V_y: V_none}}
      - {suffix: foot, give: {N_x: N_wall, N_y: N_y_wall, M_x: M_x_span, M_y: M_y_foot, V_x: V_none, V_y: V_y_wall}}
  short_walls:
    title: Short walls; x runs along them, and their bottom face is outside
    kind: shell
    when: plan == rectangular
    bars: *wall
    give: {h: t_short, upright: upright, wetted: wet_inside, h_D: h_head, liquid: liquid}
    optional: *optional
    withhold: *own
    cases:
      - suffix: corner
        give: {N_x: N_wall@across, N_y: N_y_wall, M_x: M_x_corner@across, M_y: M_y_span@across, V_x: V_corner@across, V_y: V_none}
      - suffix: foot
        give: {N_x: N_wall@across, N_y: N_y_wall, M_x: M_x_span@across, M_y: M_y_foot@across, V_x: V_none, V_y: V_y_wall@across}
  floor:
    title: Floor; x runs round it or along it, and its bottom face is outside
    kind: shell
    along: r
    bars: &slab
      bottom: [hoops_outside, lengthwise_outside, mesh_outside, hoops, lengthwise, mesh]
      top: [hoops_inside, lengthwise_inside, mesh_inside, hoops, lengthwise, mesh]
      bottom_y: [radial_outside, crosswise_outside, mesh_outside, radial, crosswise, mesh]
      top_y: [radial_inside, crosswise_inside, mesh_inside, radial, crosswise, mesh]
      central: [hoops_central, mesh_central]
      central_y: [radial_central, mesh_central]
    give: {h: t_floor, wetted: wet_inside, h_D: h_head, liquid: liquid, tank_wall: no_wall, cast_against: cast_against}
    optional: *optional
    withhold: *own
    cases:
      - {when: given(r), give: {N_x: N_x_b, N_y: N_y_b, M_x: M_theta, M_y: M_phi, V_x: V_none, V_y: V_phi}}
      - suffix: span
        when: plan == rectangular
        give: {N_x: N_slab@across, N_y: N_slab, M_x: M_inside@across, M_y: M_inside, V_x: V_none, V_y: V_slab}
      - suffix: side
        when: plan == rectangular
        give: {N_x: N_slab@across, N_y: N_slab, M_x: M_inside@across, M_y: M_outside, V_x: V_none, V_y: V_slab}
      - suffix: end
        when: plan == rectangular
        give: {N_x: N_slab@across, N_y: N_slab, M_x: M_outside@across, M_y: M_inside, V_x: V_slab, V_y: V_none}
  roof:
    title: Roof; x runs round it or along it, and its bottom face is outside
    kind: shell
    when: roof_type != none
    along: s
    bars: *slab
    give: {h: t_roof, h_D: h_head, liquid: liquid, tank_wall: no_wall, tightness_class: class_dry, buckling_apart: is_dome}
    optional: *optional
    withhold: *own
    cases:
      - {suffix: membrane, when: may_buckle and theory == both, give: {N_x: N_x_m, N_y: N_y_m}}
      - suffix: with bending
        when: given(s)
        give: {N_x: N_x_b, N_y: N_y_b, M_x: M_theta, M_y: M_phi, V_x: V_none, V_y: V_phi}
      - suffix: span
        when: plan == rectangular
        give: {N_x: N_slab@across@roof, N_y: N_slab@roof, M_x: M_inside@across@roof, M_y: M_inside@roof, V_x: V_none, V_y: V_slab@roof}
      - suffix: side
        when: plan == rectangular
        give: {N_x: N_slab@across@roof, N_y: N_slab@roof, M_x: M_inside@across@roof, M_y: M_outside@roof, V_x: V_none, V_y: V_slab@roof}
      - suffix: end
        when: plan == rectangular
        give: {N_x: N_slab@across@roof, N_y: N_slab@roof, M_x: M_outside@across@roof, M_y: M_inside@roof, V_x: V_slab@roof, V_y: V_none}
  ring:
    title: Ring under the dome
    kind: ring
    when: roof_type == dome
    give: {b: b_ring, h: h_ring, R: R_mid, h_D: h_head, liquid: liquid, tightness_class: class_dry}
    optional: *optional
    withhold: *own
    cases:
      - {suffix: membrane, when: at_ring and theory == both, give: {N: N_ring, M: M_ring, V: V_ring}}
      - {suffix: with bending, when: at_ring, give: {N: N_joint, M: M_joint, V: V_ring}}
