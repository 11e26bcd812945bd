# MIDAS Civil and Gen, "Beam Force". The signs are those that users report, and not the vendor's word.
name: midas
title: MIDAS
unconfirmed: [axial, moment]
detect_by: [Part]
carry_down: true
columns:
  member: [Elem]
  case: Load
  point: Part
forces: {N: Axial, V: Shear-z, M: Moment-y, T: Torsion, V_y: Shear-y, M_z: Moment-z}
axial: tension
moment: sagging
depth_along: z
end_to_end: true
start: [I, "I[*", "I [*"]
end: [J, "J[*", "J [*"]
case_endings: [(max), (min), (all)]
upper: {case: "*(max)"}
lower: {case: "*(min)"}
unsigned: {case: ["*(all)", "*(RS)"]}
