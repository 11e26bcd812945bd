# The table of forces, from the French interface. The signs are those of the English one.
name: robot-fr
program: robot
title: Robot Structural Analysis (français)
unconfirmed: [layout]
detect_by: []
columns:
  packed: [Barre/Noeud/Cas, Barre/Nœud/Cas, Barre/Point/Cas]
forces: {N: FX, V: FZ, M: MY, T: MX, V_y: FY, M_z: MZ}
axial: compression
moment: sagging
depth_along: z
end_to_end: true
start: origine*
end: [extr*, fin*]
case_endings: [(CQC), (SRSS), (C), +, "-"]
envelope: {case: ["*CQC*", "*SRSS*"]}
upper: {case: "*+"}
lower: {case: "*-"}
