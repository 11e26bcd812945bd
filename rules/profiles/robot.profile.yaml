# The table of forces. Signs: Autodesk help, Sign convention for bar elements.
name: robot
title: Robot Structural Analysis
detect_by: []
columns:
  packed: [Member/Node/Case, Bar/Node/Case, Member/Point/Case, Bar/Point/Case]
forces: {N: FX, V: FZ, M: MY, T: MX, V_y: FY, M_z: MZ}
axial: compression
moment: sagging
depth_along: z
end_to_end: true
start: origin*
end: end*
case_endings: [(CQC), (SRSS), (C), +, "-"]
envelope: {case: ["*CQC*", "*SRSS*"]}
upper: {case: "*+"}
lower: {case: "*-"}
