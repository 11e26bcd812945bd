# As rfem, for a model whose local z axes point up. Nothing in a table tells it apart, so it needs --from.
name: rfem-z-up
title: RFEM or RSTAB
unconfirmed: [layout]
two_header_rows: true
carry_down: true
case_from_sheet: true
# RFEM 6 writes a file for each loading, as CO1_static_analysis_members_internal_forces.csv.
case_before: _static_analysis
not_read: ["*by_section*", "*member_set*"]
same_member: Extremes
totals: Total*
end_to_end: true
columns:
  member: [Member No., Member]
  case: [LC/CO, Loading]
  position: [Location x, Location]
forces: {N: N, V: Vz, M: My, T: MT, V_y: Vy, M_z: Mz}
axial: tension
moment: hogging
depth_along: z
# The first word names the loading: LC1, CO3, RC1 for a result combination, or DS1 for a design situation.
case_by_first_word: true
envelope: {case: [RC*, DS*]}
