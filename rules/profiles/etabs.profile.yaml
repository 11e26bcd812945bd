# "Element Forces - Beams", "- Columns" and "- Braces". Signs: CSI help, Frame Element Internal Forces.
name: etabs
title: ETABS
detect_by: [Station]
columns:
  member: [Beam, Column, Brace, Label]
  storey: Story
  alias: Unique Name
  case: [Output Case, Load Case/Combo, Combo]
  case_type: Case Type
  step: [Step Type, Step Number]
  position: Station
forces: {N: P, V: V2, M: M3, T: T, V_y: V3, M_z: M2}
axial: tension
moment: sagging
depth_along: "2"
end_to_end: true
# Older versions add the step to the name of the case.
case_endings: [" Max", " Min"]
envelope: {case: ["* Max", "* Min"]}
upper: {step: Max*}
lower: {step: Min*}
unsigned: {step: "*RespSpec"}
