code: allowable-stress
title: Allowable stresses, the older method of Bouzid (2025), chapter 3
pack:
  kinds: [beam, slab, column, tie, ring, two-way-slab, shell, footing]
  not_covered:
    "Bouzid (2025) 3.3, 3.4": Meridional steel of the vertical load over four fifths of the allowable stress

not_checked:
  - {what: "Frequent and quasi-permanent cases, which this code lacks", when: "state in [frequent, quasi-permanent]"}
  - {what: "Ultimate limit states and crack widths, which this method predates"}
  - {what: "Cover, least steel, spacing, anchorage and deflection"}
  - {what: Punching, kinds: two-way-slab}
  - {what: Buckling, kinds: [beam, ring], when: N > 0}
