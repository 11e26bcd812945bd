# "Element Forces - Frames". Signs: CSI help, Frame Element Internal Forces.
name: sap2000
title: SAP2000
detect_by: [Station]
columns:
  member: Frame
  case: OutputCase
  case_type: CaseType
  step: [StepType, StepNum]
  position: Station
forces: {N: P, V: V2, M: M3, T: T, V_y: V3, M_z: M2}
axial: tension
moment: sagging
depth_along: "2"
end_to_end: true
upper: {step: Max*}
lower: {step: Min*}
unsigned: {step: "*RespSpec"}
