clause: Section
title: The shared rules of columns, ties, walls and rings under BAEL

overrides:
  M_other: {clause: Forces, action: "state in [uls, accidental, characteristic]"}
  M_z_other: {clause: Forces, action: "state in [uls, accidental, characteristic]"}
  M_02: {clause: Forces}
  M_02_z: {clause: Forces}
  M_z_service: {clause: "A.4.5,1"}
  M_Rd_y: {clause: A.4.3}
  M_Rd_z: {clause: A.4.3}
  M_Rd_plain: {clause: A.4.3}
  A_s_req_estimate: {clause: A.4.3}
  braced: {clause: B.8.3}
  braced_z: {clause: B.8.3}
  same_bracing: {clause: B.8.3}
  k_end_1: {clause: B.8.3}
  k_end_2: {clause: B.8.3}
  k_end_1_z: {clause: B.8.3}
  k_end_2_z: {clause: B.8.3}
  l_0_ends:
    clause: EN 1992-1-1, 5.8.3.2(3)
    note: An elastic result, which BAEL leaves to the designer.
  l_0_z:
    clause: B.8.3
    default:
      - {when: given(k_end_1_z) or given(k_end_2_z), then: l_f_ends@ends_z}
      - {when: same_bracing, then: l_0}
      - {when: braced_z and not given(k_end_1) and not given(k_end_2), then: length, note: pinned ends}
      - {else: l_f_ends@ends_z}
  h_plane: {clause: Section}
  i_c: {clause: Section}
  slenderness: {clause: "B.8.4,1"}
  r_qp: {clause: "A.4.3,5"}
  second_order:
    clause: "A.4.3,5, A.4.4"
    note: curvature is the eccentricity e_2 wherever it is valid. stiffness is always the equilibrium of A.4.4.
    assumption: Second order by e_2 where it is valid, otherwise by equilibrium
  s_end: {clause: "A.8.1,3"}
  A_sw_y: {clause: Section}
  V_resultant: {clause: Forces}
  V_Rd_y: {clause: "A.5.1,23"}
  V_ends: {clause: Forces}
  V_y_ends: {clause: Forces}
  eta_shear: {clause: "A.5.1,23"}
  shear-from-ends: {clause: "A.5.1,23"}
  other_end_counts: {clause: A.4.5}
  shear-across: {clause: "A.5.1,23"}
  shear-both-ways: {clause: "A.5.1,23"}
  shear-resultant: {clause: "A.5.1,23"}
  c_horizontal: {clause: A.7.1}
  cover-horizontal: {clause: A.7.1}
  bends_mainly: {clause: "A.8.2,41"}
  R: {clause: Section}
  q_r: {clause: Forces, action: "state in [uls, accidental, characteristic]"}
  m_t: {clause: Forces, action: "state in [uls, accidental, characteristic]"}
  N_side: {clause: A.4.3}
  N_faces: {clause: A.4.3}
  peak-moment: {applies: "given(M_peak) and state in [uls, accidental, characteristic]"}
  effective-length-least: {clause: B.8.3}
  effective-length-least-z: {clause: B.8.3}
