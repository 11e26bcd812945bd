clause: Statics
title: The shaft
# After Bouzid (2025) 2.4.5.2.
kinds: water-tower
# A tube in bending, with the edge moments and hoop forces of the whole shell. Its steel is not counted in A or I.

inputs:
  z: {meaning: Level above the ground, unit: m, sign: any, per_case: true, quiet: true}
  n_buttresses:
    meaning: Number of buttresses
    written_as: buttresses.count
    sign: positive
    possible: [support == shaft, 3 <= n_buttresses <= 60 and n_buttresses == round(n_buttresses)]
  b_buttress:
    meaning: Width of a buttress
    written_as: buttresses.b
    unit: mm
    sign: positive
    possible: "n_buttresses * b_buttress < 2 * pi * min(r_head, r_foot)"
  h_buttress: {meaning: Projection of a buttress, written_as: buttresses.h, unit: mm, sign: positive, possible: h_buttress <= 6 * b_buttress}

methods:
  above:
    meaning: The shaft above the section
    note: "Its weight with its finishes, and the least and greatest thickness of the whole shaft."
    solver: tower-shaft
    with: {z: z_cut}

quantities:
  buttressed:
    meaning: The shaft has buttresses
    quiet: true
    boolean: true
    formula: given(n_buttresses) or given(b_buttress) or given(h_buttress)
  upright: {meaning: The shell is a wall, quiet: true, boolean: true, value: true}
  n_clear:
    meaning: Bending lengths to a station clear of a joint
    note: A held foot or a thicker wall presses the hoops, which hides the tension from shear just above it.
    formula: pi
  t_shaft_most: {meaning: Greatest thickness of the shaft, unit: mm, formula: above.t_max}
  r_shaft: {meaning: Mean radius of the shaft, symbol: r, unit: m, formula: r_head + (z_head - z) * tan(rake)}
  A_buttresses: {meaning: Area of the buttresses, unit: m2, formula: n_buttresses * b_buttress * h_buttress}
  A_shaft:
    meaning: Area of the shaft
    symbol: S
    clause: Bouzid (2025)
    ref: (3.49)
    unit: m2
    cases:
      - {when: buttressed, then: 2 * pi * r_shaft * t_shell + A_buttresses}
      - {else: 2 * pi * r_shaft * t_shell}
  I_tube: {meaning: Second moment of the wall, clause: Bouzid (2025), ref: (3.50), unit: m4, formula: pi * ((2 * r_shaft + t_shell)^4 - (2 * r_shaft - t_shell)^4) / 64}
  I_shaft:
    meaning: Second moment of the shaft
    symbol: I
    unit: m4
    safer: lower
    cases:
      - {when: buttressed, then: I_tube + A_buttresses * (r_shaft + (t_shell + h_buttress) / 2)^2 / 2}
      - {else: I_tube}
  y_shaft:
    meaning: Axis to the outermost concrete
    symbol: y
    unit: m
    cases:
      - {when: buttressed, then: r_shaft + t_shell / 2 + h_buttress}
      - {else: r_shaft + t_shell / 2}
  sigma_N: {meaning: Stress from the weights, unit: MPa, safer: higher, formula: N_support / A_shaft}
  sigma_M: {meaning: Stress from the moment, unit: MPa, safer: higher, formula: M_tower * y_shaft / I_shaft}
  sigma_max: {meaning: Greatest compression in the shaft, clause: Bouzid (2025), ref: (3.48), unit: MPa, safer: higher, formula: sigma_N + sigma_M}
  sigma_min: {meaning: Least compression in the shaft, clause: Bouzid (2025), ref: (3.48), unit: MPa, sign: any, safer: lower, formula: sigma_N - sigma_M}
  wall_alone:
    meaning: The wall carries the load alone
    note: Buttresses take their share only from one spacing below the head.
    boolean: true
    quiet: true
    formula: not buttressed or (z_head - z) * n_buttresses < 2 * pi * r_head
  n_weight:
    meaning: Compression in the wall from the weights
    unit: kN/m
    cases:
      - {when: wall_alone, then: N_support / (2 * pi * r_shaft * cos(rake))}
      - {else: sigma_N * t_shell / cos(rake)}
  n_moment:
    meaning: Compression in the wall from the moment
    unit: kN/m
    cases:
      - {when: wall_alone, then: M_tower / (pi * r_shaft^2 * cos(rake))}
      - {else: M_tower * r_shaft * t_shell / (I_shaft * cos(rake))}
  n_lee: {meaning: "Compression in the wall, leeward", unit: kN/m, formula: n_weight + n_moment}
  n_windward: {meaning: "Compression in the wall, windward", unit: kN/m, sign: any, formula: n_weight - n_moment}
  n_shear:
    meaning: Shear in the plane of the wall
    note: "That on the flanks, taken all round."
    unit: kN/m
    formula: max(V_tower, abs(V_tower - M_tower * tan(rake) / r_shaft)) / (pi * r_shaft)
  n_buckling:
    meaning: Buckling force of the wall
    clause: Bouzid (2025) 2.2.3
    ref: (2.13)
    unit: kN/m
    formula: k_buckling * E_shell * t_shell^2 * cos(rake) / (r_shaft * sqrt(3 * (1 - nu^2)))
  N_buttress_max: {meaning: Greatest force in a buttress, unit: kN, formula: sigma_max * b_buttress * h_buttress / cos(rake)}
  N_buttress_min: {meaning: Least force in a buttress, unit: kN, sign: any, formula: sigma_min * b_buttress * h_buttress / cos(rake)}
  l_buttress: {meaning: Effective length of a buttress, note: The wall holds it all along one edge., unit: m, formula: 2 * h_buttress}

checks:
  shaft-buckling:
    meaning: Buckling of the shaft's wall
    clause: Bouzid (2025) 2.2.3
    tags: [buckling, strength]
    applies: support == shaft and state == uls and element == shaft
    require: n_lee <= n_buckling

parts:
  shaft:
    title: Shaft; x runs round it, and its bottom face is outside
    kind: shell
    when: support == shaft
    along: z
    bars:
      bottom: [hoops_outside, hoops]
      top: [hoops_inside, hoops]
      bottom_y: [vertical_outside, vertical]
      top_y: [vertical_inside, vertical]
      central: hoops_central
      central_y: vertical_central
    give: {h: t_shell, tightness_class: class_dry, tank_wall: no_wall, upright: upright, buckling_apart: buckling_apart}
    optional: [tightness_class, tank_wall, upright, buckling_apart]
    withhold: &dry [support, nu, liquid, sealing, uncracked]
    cases:
      - suffix: leeward
        when: element == shaft
        give: {N_x: N_x, N_y: n_lee, N_xy: n_shear, M_x: M_theta, M_y: M_phi, V_x: no_shear, V_y: V_phi}
      - suffix: windward
        when: element == shaft and windy
        give: {N_x: N_x, N_y: n_windward, N_xy: n_shear, M_x: M_theta, M_y: M_phi, V_x: no_shear, V_y: V_phi}
  buttresses:
    title: Buttress
    kind: column
    when: support == shaft and buttressed
    give: {b: b_buttress, h: h_buttress, l_0: l_buttress}
    withhold: *dry
    cases:
      - {suffix: leeward, when: element == shaft, give: {N: N_buttress_max}}
      - {suffix: windward, when: element == shaft and windy, give: {N: N_buttress_min}}

reports:
  - title: Stresses at the foot of the shaft
    when: support == shaft and state == characteristic and filled in [all, none] and element == shaft and z == z_foot
    values: [sigma_max, sigma_min, N_support, M_tower, I_shaft]
