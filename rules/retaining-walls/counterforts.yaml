clause: Statics
title: Panels, counterforts and ties
kinds: retaining-wall
# An inner bay of a long wall. Each counterfort is a triangle from the top of the stem to the end of the heel.

inputs:
  s_counterfort:
    meaning: Counterfort spacing, between centres
    symbol: s_cf
    unit: m
    sign: positive
    possible: type == counterfort
  t_counterfort:
    meaning: Thickness of a counterfort
    symbol: t_cf
    unit: m
    sign: positive
    possible: [type == counterfort, t_counterfort < s_counterfort]
  cover:
    meaning: Cover to the outermost bars
    unit: mm
    sign: positive
  outer_layer:
    meaning: Depth of outer bar layer
    symbol: t_outer
    note: The bars along the wall lie inside those of the stem and of the heel.
    unit: mm
    default: 20 mm
    possible: type == counterfort
  nu_panel:
    meaning: Poisson's ratio of the panels
    symbol: nu
    default: 0.2
    possible: nu_panel < 0.5

methods:
  stem_plate:
    meaning: Stem panel as a plate
    note: Thin and elastic, fixed on three sides and free on top. The moments allow for twist, after Wood and Armer.
    solver: plate
    with: {width: L_panel, height: h_stem, nu: nu_panel, left: fixed, right: fixed, bottom: fixed, top: free,
           from_1: 0 m, to_1: h_stem, p_from_1: p_top + gamma_E * K_h * gamma_soil * h_stem, p_to_1: p_top,
           from_2: 0 m, to_2: h_wet, p_from_2: gamma_E * p_wet, p_to_2: 0 kPa}
  heel_plate:
    meaning: Heel panel as a plate
    note: >-
      Fixed at the stem and the counterforts, and free at its end. Any downward part of the thrust is spread as a
      triangle that peaks there.
    solver: plate
    with: {width: L_panel, height: L_heel, nu: nu_panel, left: fixed, right: fixed, bottom: fixed, top: free,
           from_1: 0 m, to_1: L_heel, p_from_1: w_root, p_to_1: w_end + 2 * P_v / L_heel,
           from_2: 0 m, to_2: a_heel, p_from_2: -sigma_root, p_to_2: -sigma_heel}

quantities:
  L_panel:
    meaning: Clear span of a panel
    note: The plate is of one thickness.
    unit: m
    sign: positive
    valid: t_top == t_stem
    formula: s_counterfort - t_counterfort
  p_top:
    meaning: Pressure at the stem's top
    unit: kPa
    formula: gamma_q * K_h * surcharge
  cover_inner:
    meaning: Cover of the inner layer
    unit: mm
    formula: cover + outer_layer

  M_stem_back: {meaning: "Moment on upright bars, back", unit: kNm/m, formula: stem_plate.m_y_hog}
  M_stem_front: {meaning: "Moment on upright bars, front", unit: kNm/m, sign: any, formula: -stem_plate.m_y_sag}
  V_stem_foot: {meaning: Panel shear at the base, unit: kN/m, formula: stem_plate.v_bottom}
  M_span_back: {meaning: "Moment on level bars, back", unit: kNm/m, formula: stem_plate.m_x_hog}
  M_span_front: {meaning: "Moment on level bars, front", unit: kNm/m, sign: any, formula: -stem_plate.m_x_sag}
  V_span: {meaning: Panel shear at a counterfort, unit: kN/m, formula: stem_plate.v_left}
  M_heel_top: {meaning: "Moment on cross bars, top", unit: kNm/m, sign: any, formula: -heel_plate.m_y_hog}
  M_heel_bottom: {meaning: "Moment on cross bars, bottom", unit: kNm/m, formula: heel_plate.m_y_sag}
  V_heel_edge: {meaning: Heel shear at the stem, unit: kN/m, formula: heel_plate.v_bottom}
  M_heel_span_top: {meaning: "Moment on long bars, top", unit: kNm/m, sign: any, formula: -heel_plate.m_x_hog}
  M_heel_span_bottom: {meaning: "Moment on long bars, bottom", unit: kNm/m, formula: heel_plate.m_x_sag}
  V_heel_span: {meaning: Heel shear at a counterfort, unit: kN/m, formula: heel_plate.v_left}

  theta_counterfort:
    meaning: Slope of the counterfort's back
    symbol: theta_cf
    unit: deg
    formula: atan(h_stem / L_heel)
  h_counterfort:
    meaning: Depth, square to that back
    symbol: h_cf
    unit: m
    formula: (t_stem + L_heel) * sin(theta_counterfort)
  t_flange:
    meaning: Depth of the flange
    unit: m
    formula: t_stem * sin(theta_counterfort)
  b_flange:
    meaning: Width of stem as flange
    clause: BAEL A.4.1,3
    note: A tenth of the height on each side, which EN 1992-1-1 5.3.2.1 also allows.
    unit: m
    formula: t_counterfort + min(L_panel, h_stem / 5)
  M_counterfort:
    meaning: Moment at the counterfort's foot
    symbol: M_cf
    note: It takes all the load on a bay, with no help from the foot of the panel.
    unit: kNm
    formula: M_stem * s_counterfort
  V_counterfort:
    meaning: Shear at the counterfort's foot
    symbol: V_cf
    unit: kN
    formula: V_stem * s_counterfort
  N_stem_ties:
    meaning: Pull of stem on counterfort
    note: The peak reactions of two panels.
    unit: kN/m
    sign: any
    formula: -2 * V_span
  N_heel_ties:
    meaning: Pull of heel on counterfort
    note: The peak reactions of two panels, and the weights on the counterfort's own width.
    unit: kN/m
    sign: any
    formula: -2 * V_heel_span - max(w_end, 0) * t_counterfort
  M_ties: {meaning: Moment on the ties, quiet: true, unit: kNm/m, value: 0 kNm/m}
  V_ties: {meaning: Shear on the ties, quiet: true, unit: kN/m, value: 0 kN/m}

not_checked:
  - {what: End bays and end counterforts, when: type == counterfort}
