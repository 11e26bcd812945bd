clause: Beam method
title: Forces in the shell, the beams and the posts
kinds: barrel-roof
# A positive moment across the shell stretches its underside.

inputs:
  section:
    meaning: Section along the roof
    note: Mid-span takes half the shear, which bounds the sections between it and the support.
    choices: [mid-span, support, elastic]
    per_case: true
    quiet: true
  s: {meaning: Distance along the arc, unit: m, per_case: true, quiet: true}
  s_post:
    meaning: Spacing of the posts
    note: Upright, from the top edge to the next valley. They are taken as a continuous prop.
    unit: m
    sign: positive
    valid: s_post <= span / 4
    possible: type == sawtooth
  l_post:
    meaning: Effective length of a post
    unit: m
    sign: positive
    default: R * (cos(phi_2) - cos(phi_1))
    assumption: Pinned posts, as tall as the arc
  ductile_mesh: {meaning: Mesh of class B or C, boolean: true, borrows: shell.ductile_steel}
  ductile_1: {meaning: Left bars of class B or C, boolean: true, borrows: [edge_beam.ductile_steel, valley_beam.ductile_steel]}
  ductile_2: {meaning: Right bars of class B or C, boolean: true, borrows: top_beam.ductile_steel}

methods:
  slice:
    meaning: Unit slice of the roof
    ref: (16)
    note: A free body under its loads, any posts and the change of shear flow along the span.
    solver: barrel-slice
    with: {R: R, t: t_shell, phi_1: phi_1, phi_2: phi_2, b_1: b_1, h_1: h_1, b_2: b_2, h_2: h_2,
           nA_1: nA_1, d_1: d_1, nA_2: nA_2, d_2: d_2, gamma_c: gamma_c_d, g: g_d, p: p_d, type: type, s: s}

quantities:
  propped:
    meaning: Symmetric, or propped by posts
    note: Without posts, nothing balances the torque on a sawtooth.
    boolean: true
    formula: type == single or (given(s_post) and s_post > 0)
  T: {meaning: Torque on a unit slice, unit: kNm/m, sign: any, formula: slice.T@whole}
  f_post:
    meaning: Compression in posts, per length
    quiet: true
    unit: kN/m
    sign: any
    valid: propped
    cases:
      - {when: type == single, then: 0 kN/m}
      - {else: -T / B}
  N_post: {meaning: Compression in each post, unit: kN, sign: any, formula: f_post * s_post}
  V_x:
    meaning: Shear that goes with it
    unit: kN
    cases:
      - {when: section == support, then: V}
      - {else: V / 2}

  M_phi:
    meaning: Moment across the shell
    unit: kNm/m
    sign: any
    valid: propped
    cases:
      - {when: section == elastic, then: strips.m}
      - {else: slice.m}
  N_phi:
    meaning: Hoop compression
    unit: kN/m
    sign: any
    valid: propped
    cases:
      - {when: section == elastic, then: -strips.n}
      - {else: -slice.n}
  on_axis: {meaning: The station is on the axis of symmetry, quiet: true, boolean: true, formula: type == single and abs(L - 2 * s) < 1 mm}
  V_phi:
    meaning: Shear across the shell
    unit: kN/m
    sign: any
    cases:
      - {when: on_axis, then: 0 kN/m}
      - {else: slice.v}
  N_along:
    meaning: Compression along the shell
    unit: kN/m
    sign: any
    cases:
      - {when: section == elastic, then: -strips.sigma * t_shell}
      - {when: section == support, then: 0 kN/m}
      - {else: -sigma_x * t_shell}
  n_xs:
    meaning: Shear flow
    ref: (11)
    unit: kN/m
    cases:
      - {when: section == elastic or on_axis, then: 0 kN/m}
      - {else: V_x * slice.K}
  M_along: {meaning: Moment along the shell, quiet: true, unit: kNm/m, sign: any, value: 0 kNm/m}
  V_along: {meaning: Shear along the shell, quiet: true, unit: kN/m, sign: any, value: 0 kN/m}

  M_x:
    meaning: Moment at this section
    unit: kNm
    cases:
      - {when: section == support, then: 0 kNm}
      - {else: M}
  V_posts:
    meaning: Beam shear between the posts
    quiet: true
    unit: kN
    cases:
      - {when: type == single, then: 0 kN}
      - {else: abs(N_post) / 2}
  M_posts:
    meaning: Beam moment between the posts
    quiet: true
    unit: kNm
    cases:
      - {when: type == single, then: 0 kNm}
      - {else: abs(N_post) * s_post / 8}
  N_1: {meaning: Compression in the left beam, unit: kN, sign: any, formula: -k_edge1 * roof.k_N1 * M_x}
  M_1: {meaning: Moment in the left beam, unit: kNm, sign: any, formula: k_edge1 * roof.k_M1 * M_x + M_posts}
  V_1:
    meaning: Shear in the left beam
    note: Its greatest shear flow over its whole depth.
    unit: kN
    formula: roof.k_V1 * V_x + V_posts
  N_2: {meaning: Compression in the right beam, unit: kN, sign: any, formula: -k_edge2 * roof.k_N2 * M_x}
  M_2: {meaning: Moment in the right beam, unit: kNm, sign: any, formula: k_edge2 * roof.k_M2 * M_x + M_posts}
  V_2: {meaning: Shear in the right beam, unit: kN, formula: roof.k_V2 * V_x + V_posts}

checks:
  ductile-steel:
    meaning: The steel is ductile
    clause: EN 1992-1-1 5.6.2(2)
    note: The beam method is a plastic design, whose moments across the shell can differ in sign from the elastic ones.
    tags: [ductility, strength]
    require: ductile_mesh and (ductile_1 or not edge_beams) and (ductile_2 or type == single)

# The hoops are the shell's x bars, and lie outermost.
parts:
  shell:
    title: Shell; x runs along the arc, and its bottom face is the underside
    kind: shell
    along: s
    bars: {bottom: hoops, top: hoops, bottom_y: [bottom_along, along], top_y: [top_along, along],
           central_y: central_along}
    give: {h: t_shell}
    withhold: [span, R, B, L, A_s2, b_1, b_2, c_1, c_2, d_2, e_0, eta, phi_2]
    cases:
      - when: given(s) and state == uls
        give: {N_x: N_phi, M_x: M_phi, V_x: V_phi, N_y: N_along, M_y: M_along, V_y: V_along, N_xy: n_xs}
      - when: given(s) and state != uls
        give: {N_x: N_phi, M_x: M_phi, N_y: N_along, M_y: M_along, N_xy: n_xs}
  edge_beam:
    title: Each edge beam
    kind: beam
    when: type == single and edge_beams
    give: {A_s_bottom: A_s1}
    withhold: [span, R, B, L, A_s2, b_1, b_2, c_1, c_2, d_2, e_0, eta, phi_2]
    cases:
      - {when: given(section) and section != elastic and not given(s), give: {N: N_1, M: M_1, V: V_1}}
  valley_beam:
    title: Valley beam
    kind: beam
    when: type == sawtooth
    give: {A_s_bottom: A_s1}
    withhold: [span, R, B, L, A_s2, b_1, b_2, c_1, c_2, d_2, e_0, eta, phi_2]
    cases:
      - {when: given(section) and section != elastic and not given(s), give: {N: N_1, M: M_1, V: V_1}}
  top_beam:
    title: Top beam
    kind: beam
    when: type == sawtooth
    give: {A_s_bottom: A_s2}
    withhold: [span, R, B, L, A_s2, b_1, b_2, c_1, c_2, d_2, e_0, eta, phi_2]
    cases:
      - {when: given(section) and section != elastic and not given(s), give: {N: N_2, M: M_2, V: V_2}}
  post:
    title: Each post
    kind: column
    when: type == sawtooth and given(s_post)
    give: {l_0: l_post}
    withhold: [span, R, B, L, A_s2, b_1, b_2, c_1, c_2, d_2, e_0, eta, phi_2]
    cases:
      - {when: not given(section), give: {N: N_post}}
