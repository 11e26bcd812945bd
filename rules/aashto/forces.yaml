clause: Forces
title: Forces at the section
# As under the other codes, with a state for fatigue. `uls` is Strength and `characteristic` is Service I.
# Nothing is asked of frequent and quasi-permanent cases. No check takes up N, T, M_z or V_y.

inputs:
  state:
    meaning: Limit state of the case
    choices: [uls, accidental, characteristic, frequent, quasi-permanent, fatigue]
    per_case: true
    default: uls
  M:
    meaning: Bending moment, positive when sagging
    unit: kNm
    sign: any
    per_case: true
    action: "state in [uls, accidental, characteristic, fatigue]"
  M_min:
    meaning: Other extreme of the fatigue cycle
    note: Like M, it includes the permanent loads. Either may be the greater.
    unit: kNm
    sign: any
    per_case: true
    # Only fatigue reads it. Elsewhere one that M does not cover must not pass unseen.
    action: >-
      state == fatigue
      or (state in [uls, accidental, characteristic] and (M * M_min < 0 or abs(M_min) > abs(M)))
    # So that a permanent load, which has no state, counts in both extremes.
    default:
      - {when: state != fatigue, then: M}
  M_peak:
    meaning: Largest moment of the same sign along the member
    note: Give it only where the load or reaction at that peak presses on the compression face.
    unit: kNm
    sign: any
    per_case: true
    # Only for a load that does not list it. A case without it gets no relief from it.
    default: M
    valid: M * M_peak >= 0
  V:
    meaning: Shear force
    unit: kN
    sign: any
    per_case: true
    action: state in [uls, accidental] and not shear_waived
  N:
    meaning: Axial force, positive in compression
    unit: kN
    sign: any
    per_case: true
    action: "state in [uls, accidental, characteristic, fatigue]"
  T:
    meaning: Torsion
    unit: kNm
    sign: any
    per_case: true
    action: "state in [uls, accidental, characteristic, fatigue]"
  M_z:
    meaning: Minor-axis bending
    unit: kNm
    sign: any
    per_case: true
    action: "state in [uls, accidental, characteristic, fatigue]"
  V_y:
    meaning: Minor-axis shear
    unit: kN
    sign: any
    per_case: true
    action: "state in [uls, accidental, characteristic, fatigue]"
