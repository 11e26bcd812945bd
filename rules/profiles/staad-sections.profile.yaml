# Forces at sections along a beam. The signs are those that STAAD.Pro Help, G.18.1.4, gives for envelopes.
name: staad-sections
program: staad
title: STAAD.Pro
unconfirmed: [layout]
detect_by: [Dist]
needs: [position]
carry_down: true
columns:
  member: Beam
  case: L/C
  position: Dist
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
end_to_end: true
case_by_first_word: true
