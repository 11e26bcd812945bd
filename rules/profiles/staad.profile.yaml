# "Beam End Force". Signs: STAAD.Pro Help, G.18. They are given here for the start of a member.
name: staad
title: STAAD.Pro
detect_by: [Node]
needs: [point]
carry_down: true
end_actions: true
slope: V
columns:
  member: Beam
  case: L/C
  point: Node
forces:
  N: [Fx, Axial Force]
  V: [Fy, Shear-Y]
  M: [Mz, Moment-Z]
  T: [Mx, Torsion]
  V_y: [Fz, Shear-Z]
  M_z: [My, Moment-Y]
axial: compression
moment: hogging
depth_along: y
case_by_first_word: true
