clause: Statics
title: Shells and two-way slabs as two strips
kinds: [two-way-slab, shell]
# Struts at 45 degrees carry the shear in the plane and the twist, and push on the bars of both directions.

inputs:
  buckling_apart: {meaning: Buckling is checked on the whole shell, boolean: true, quiet: true}
  N_x:
    meaning: Force along x, compression positive
    unit: kN
    sign: any
    per_case: true
    action: state == characteristic
    default: [{when: kind == two-way-slab, then: 0 kN}]
    assumption: No axial force
  N_y:
    meaning: Force along y, compression positive
    unit: kN
    sign: any
    per_case: true
    action: state == characteristic
    default: [{when: kind == two-way-slab, then: 0 kN}]
    assumption: No axial force
  N_xy:
    meaning: Shear in the plane
    unit: kN
    sign: any
    per_case: true
    action: state == characteristic
    default: 0 kN
    assumption: No shear in the plane

quantities:
  N_x_strip: {meaning: Axial force on strip x, unit: kN, sign: any, formula: N_x - abs(N_xy)}
  N_y_strip: {meaning: Axial force on strip y, unit: kN, sign: any, formula: N_y - abs(N_xy)}
  M_x_upper: {meaning: Greater moment on strip x, unit: kNm, sign: any, formula: M_x + abs(M_xy)}
  M_x_lower: {meaning: Lesser moment on strip x, unit: kNm, sign: any, formula: M_x - abs(M_xy)}
  M_y_upper: {meaning: Greater moment on strip y, unit: kNm, sign: any, formula: M_y + abs(M_xy)}
  M_y_lower: {meaning: Lesser moment on strip y, unit: kNm, sign: any, formula: M_y - abs(M_xy)}
  V_x_strip:
    meaning: Resultant shear on strip x
    unit: kN
    cases: [{when: V_x == 0, then: 0 kN}, {else: sqrt(V_x^2 + V_y^2)}]
  V_y_strip:
    meaning: Resultant shear on strip y
    unit: kN
    cases: [{when: V_y == 0, then: 0 kN}, {else: sqrt(V_x^2 + V_y^2)}]
  sigma_strut: {meaning: Stress in its struts, unit: MPa, formula: (2 * abs(N_xy) + 12 * abs(M_xy) / h) / A_c}
  sigma_b_strip: {meaning: Concrete strength left for the strips, unit: MPa, formula: "max(sigma_b - sigma_strut, sigma_b / 1000)"}

checks:
  shell-struts:
    meaning: Diagonal compression
    tags: [shear, strength]
    applies: state == characteristic and sigma_strut > 0
    require: sigma_strut <= sigma_b

parts:
  x:
    title: Strip along x
    kind: slab
    bars: {bottom: bottom, top: top, links: links, central: central, secondary: central_y}
    give: {y_bottom: y_bottom_strip_x, y_top: y_top_strip_x}
    withhold: [d, d_2, A_s, A_s2]
    cases:
      - {when: state == characteristic, give: {N: N_x_strip, M: M_x_upper, V: V_x_strip, sigma_b: sigma_b_strip}}
      - suffix: reversed twist
        when: state == characteristic and M_xy != 0
        give: {N: N_x_strip, M: M_x_lower, V: V_x_strip, sigma_b: sigma_b_strip}
  y:
    title: Strip along y
    kind: slab
    bars: {bottom: bottom_y, top: top_y, links: links, central: central_y, secondary: central}
    give: {cover: cover_y, A_s_bottom: A_s_bottom_y, A_s_top: A_s_top_y, y_bottom: y_bottom_strip, y_top: y_top_strip}
    withhold: [d, d_2, A_s, A_s2, phi_bottom, phi_top]
    cases:
      - {when: state == characteristic, give: {N: N_y_strip, M: M_y_upper, V: V_y_strip, sigma_b: sigma_b_strip}}
      - suffix: reversed twist
        when: state == characteristic and M_xy != 0
        give: {N: N_y_strip, M: M_y_lower, V: V_y_strip, sigma_b: sigma_b_strip}

overrides:
  M_x:
    action: state == characteristic
    default: [{when: not given(M_y), then: 0 kNm}]
    assumption: Membrane forces alone, where no moment is given
  M_y:
    action: state == characteristic
    default: [{when: not given(M_x), then: 0 kNm}]
    assumption: Membrane forces alone, where no moment is given
  M_xy: {action: state == characteristic}
  V_x:
    action: state == characteristic
    default: [{when: not (given(M_x) or given(M_y)), then: 0 kN}]
    assumption: Membrane forces alone, where no moment is given

not_checked:
  - {what: Buckling of the shell, kinds: shell, when: not (given(buckling_apart) and buckling_apart)}
