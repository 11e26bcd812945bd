clause: Forces
title: Forces at the section

checks:
  peak-moment:
    meaning: The largest moment is given as M
    note: No other check of this kind of member reads M_peak.
    kinds: [column, tie, wall]
    tags: [bending, strength]
    applies: given(M_peak) and state != frequent
    require: not (abs(M_peak) > abs(M))
