clause: "5.1.1"
title: Two-way slabs
kinds: two-way-slab

overrides:
  slab_geometry:
    default: true
  V_y:
    action: state in [uls, accidental]
  reversal_counts:
    formula: given(span) and not (given(reversal_aside) and reversal_aside)

not_checked:
  - {what: Cracks skew to the bars, clause: 7.3.4(4), kinds: two-way-slab, when: state == quasi-permanent and M_xy != 0}
  - {what: "Bars at supports, corners and free edges", clause: "9.3.1.2–9.3.1.4", kinds: two-way-slab}
