# The sheet ResultInternalForce1D. Columns, units and signs: the specification at saf.guide.
name: saf
title: SAF
detect_by: [Section at]
columns:
  member: [Member, Member Rib, 1D member]
  case: [Load combination, Load case]
  case_chosen_by: Result for
  step: Combination key
  position: Section at
forces: {N: N, V: Vz, M: My, T: Mx, V_y: Vy, M_z: Mz}
axial: tension
moment: sagging
depth_along: z
end_to_end: true
# A key names the combination behind a row of an envelope.
envelope: {step: "?*"}
unit_systems:
  label: System of units
  Metric: [kN, kNm, m]
  Imperial: [kip, kipft, ft]
