clause: Statics
title: Forces in the transition ring
kinds: silo
# The ring takes all of the hopper's inward pull, with no help from the wall or the hopper beside it.

inputs:
  b_ring: {meaning: Width of the ring, written_as: ring.b, unit: mm, sign: positive, possible: b_ring < d_c}
  h_ring: {meaning: Depth of the ring, written_as: ring.h, unit: mm, sign: positive, possible: h_ring < d_c}
  n_columns:
    meaning: Number of columns under the ring
    symbol: n_col
    sign: positive
    possible: [plan == circular, n_columns >= 3 and n_columns == round(n_columns)]
    remedy: give a whole number from 3, and only for a circular silo

methods:
  joint:
    meaning: The ring within the shell
    note: From the same solution as the wall's.
    solver: ring-in-shell
    reads: [A_ring, base, gamma_F]

quantities:
  A_ring:
    meaning: Area of the ring
    quiet: true
    unit: mm2
    cases:
      - {when: given(b_ring) and given(h_ring), then: b_ring * h_ring}
      - {else: 0 mm2}
  R_ring: {meaning: Radius of the ring, symbol: R, unit: m, formula: (d_c + t) / 2}
  at_ring:
    meaning: The station is at the transition
    quiet: true
    boolean: true
    formula: state != actions and ((region == hopper and x == h_h) or (region == slab and 2 * r == d_c))
  H_ring:
    meaning: Inward pull of the hopper
    unit: kN/m
    safer: higher
    formula: N_phi_hung * sin(beta)
  N_ring:
    meaning: Compression in the ring, membrane theory
    unit: kN
    sign: any
    safer: higher
    cases:
      - {when: plan == circular, then: "max(H_ring * d_c / 2, -joint.T)"}
      - {else: "H_ring * max(a, b) / 2"}
  N_joint: {meaning: "Compression in the ring, within the shell", unit: kN, sign: any, formula: -joint.T}
  alpha_columns: {meaning: Half the angle between columns, symbol: alpha, unit: deg, formula: 180 deg / n_columns}
  w_ring: {meaning: Load on the ring, symbol: w, unit: kN/m, formula: joint.V * d_c / (2 * R_ring)}
  M_ring:
    meaning: Moment in the ring, between columns
    unit: kNm
    sign: any
    cases:
      - {when: given(n_columns), then: joint.M + w_ring * R_ring^2 * (alpha_columns / 1 rad / sin(alpha_columns) - 1)}
      - {else: joint.M}
  M_column:
    meaning: Moment in the ring, at a column
    unit: kNm
    sign: any
    formula: joint.M - w_ring * R_ring^2 * (1 - alpha_columns / 1 rad * cot(alpha_columns))
  V_ring:
    meaning: Shear in the ring
    unit: kN
    cases:
      - {when: given(n_columns), then: w_ring * R_ring * alpha_columns / 1 rad}
      - {else: 0 kN}
  psi_torsion:
    meaning: Angle from midspan of the greatest torsion
    symbol: psi
    unit: deg
    formula: acos(sin(alpha_columns) / (alpha_columns / 1 rad))
  T_ring:
    meaning: Greatest torsion in the ring
    note: Taken with the greatest shear and both moments.
    quiet: true
    unit: kNm
    cases:
      - {when: given(n_columns), then: w_ring * R_ring^2 * (tan(psi_torsion) - psi_torsion / 1 rad)}
      - {else: 0 kNm}

  H_end:
    meaning: Inward pull on the frame's short sides
    unit: kN/m
    cases:
      - {when: hopper_shape == pyramid, then: N_phi_hung * sin(beta_end)}
      - {else: 0 kN/m}
  M_frame_corner:
    meaning: Moment at the frame's corners
    note: Positive when it stretches the outer face.
    unit: kNm
    formula: (H_ring * (max(a, b) + t)^3 + H_end * (d_c + t)^3) / (12 * (a + b + 2 * t))
  M_frame_side: {meaning: Moment in the frame's long side, unit: kNm, sign: any, formula: "M_frame_corner - H_ring * (max(a, b) + t)^2 / 8"}
  V_frame: {meaning: Shear at the frame's corners, unit: kN, formula: "H_ring * max(a, b) / 2"}
  N_frame_side: {meaning: Least compression in the frame, unit: kN, formula: "H_end * d_c^2 / (2 * max(a, b))"}
