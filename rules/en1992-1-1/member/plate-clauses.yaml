clause: Section
title: Clauses of the shared rules for slabs, footings and shells

overrides:
  M_x: {clause: "5.1"}
  M_y: {clause: "5.1"}
  M_xy: {clause: "5.1"}
  V_x: {clause: "5.1"}
  c_inner: {clause: "4.4.1"}
  cover-inner-bars: {clause: "4.4.1"}
  M_x_sag: {clause: "5.1.1"}
  M_x_hog: {clause: "5.1.1"}
  M_y_sag: {clause: "5.1.1"}
  M_y_hog: {clause: "5.1.1"}
  V_x_strip: {clause: "6.2.1"}
  V_y_strip: {clause: "6.2.1"}
  A_s_across_x: {clause: 9.3.1.1(2)}
  A_s_across_y: {clause: 9.3.1.1(2)}
  s_across_x: {clause: 9.3.1.1(3)}
  s_across_y: {clause: 9.3.1.1(3)}
  sag_deflects: {clause: "7.4"}
  hog_deflects: {clause: "7.4"}
  deflecting-case: {clause: "7.4"}
  c_1: {clause: "6.4"}
  c_2: {clause: "6.4"}
  position: {clause: "6.4"}
  V_p: {clause: "6.4"}
  M_p_x: {clause: "6.4"}
  M_p_y: {clause: "6.4"}
  c_x: {clause: "6.4.2"}
  c_y: {clause: "6.4.2"}
  V_Ed_p: {clause: 6.4.3(3)}
  d_eff: {clause: 6.4.2(1), ref: "(6.32)"}
  A_sw_p: {clause: "6.4.5"}
  s_p: {clause: "6.4.5"}
  n_legs_p: {clause: "6.4.5"}
  n_perimeters: {clause: "6.4.5"}
  s_0: {clause: "6.4.5"}
  alpha_p: {clause: "6.4.5"}
  a_last: {clause: 6.4.5(4)}
  unit_weight: {clause: EN 1991-1-1 Table A.1}
  q_Rd: {clause: EN 1997-1 6.5}
  q_allow: {clause: EN 1997-1 6.5}
  mu_base: {clause: EN 1997-1 6.5}
  overturning_from: {clause: EN 1990 6.4.2}
  G_base: {clause: EN 1991-1-1 5.2}
  gamma_base: {clause: EN 1990 A1.3}
  gamma_base_sup: {clause: EN 1990 A1.3}
  R_base: {clause: EN 1997-1 6.5}
  M_base: {clause: EN 1997-1 6.5}
  e_base: {clause: EN 1997-1 6.5}
  L_eff: {clause: EN 1997-1 Annex D}
  q_eff: {clause: EN 1997-1 Annex D}
  q_Ed: {clause: EN 1997-1 6.5.2}
  k_peak: {clause: EN 1997-1 6.5}
  q_max: {clause: EN 1997-1 6.5}
  M_stb: {clause: EN 1990 6.4.2}
  H_base: {clause: EN 1997-1 6.5.3}
  resultant-within-base: {clause: EN 1997-1 6.5}
  ground-bearing: {clause: EN 1997-1 6.5.2}
  ground-pressure: {clause: EN 1997-1 6.4}
  overturning: {clause: EN 1990 6.4.2}
  overturning-y: {clause: EN 1990 6.4.2}
  sliding: {clause: EN 1997-1 6.5.3}
  a_face: {clause: "9.8.2"}
  a_shear: {clause: 6.2.1(8)}
  g_base: {clause: "9.8.2"}
  l_contact: {clause: "9.8.2"}
  p_toe: {clause: "9.8.2"}
  p_heel: {clause: "9.8.2"}
  p_slope: {clause: "9.8.2"}
  M_face: {clause: 5.3.2.2(3)}
  V_face: {clause: 6.2.1(8)}
  V_toe: {clause: 6.2.1(8)}
  heel_hangs: {clause: 9.8.2.1(3)}
  a_heel: {clause: 9.8.2.1(3)}
  a_heel_bears: {clause: 9.8.2.1(3)}
  M_hanging: {clause: 9.8.2.1(3)}
  M_heel: {clause: 9.8.2.1(3)}
  V_heel: {clause: 9.8.2.1(3)}
  N_x: {clause: "5.1"}
  N_y: {clause: "5.1"}
  N_xy: {clause: "5.1"}
  t_layer: {clause: F.1}
  z_layers: {clause: F.1}
  F_layer: {clause: F.1}
  sigma_cd_layer: {clause: F.1, ref: "(F.4)"}
  k_struts: {clause: F.1}
  N_struts: {clause: F.1, ref: "(F.2), (F.3)"}
  M_struts: {clause: F.1}
  N_x_strip: {clause: F.1}
  M_x_upper: {clause: F.1}
  M_x_lower: {clause: F.1}
  N_y_strip: {clause: F.1}
  M_y_upper: {clause: F.1}
  M_y_lower: {clause: F.1}
  shell-struts: {clause: F.1(4)}
