code: bael:91-99
title: BAEL 91 revised 99, reinforced concrete by limit states
pack:
  kinds: [beam, slab, column, wall, tie, ring, two-way-slab, footing, shell]
  combinations: bael-actions:91
  not_covered:
    "A.2.1,22": Shrinkage and creep strains
    "A.3.2": Structural analysis
    "A.4.4": Stability by the general method
    "A.5.1,32": Inner supports
    "A.5.3": Shear across construction joints and in tension heels
    "A.5.4": Torsion of hollow and open sections
    "A.6.2": Welded fabric
    "A.7.2, A.7.4": Bundled bars, and the thrust of curved bars
    "A.8.4": Local pressures and hinges
    "B.6.8": Ribbed and hollow-block floors
    "Annexes E.1, E.2": Moments in continuous beams
    "Annex E.5, E.6": Deep beams and corbels
    "Annex F": Resistance of concrete above 60 MPa

not_checked:
  - {what: "Frequent and quasi-permanent cases, which this code lacks", when: "state in [frequent, quasi-permanent]"}
  - {what: Concrete mix for freezing or chemical attack, when: "given(exposure) and exposure in [XF1, XF2, XF3, XF4, XA1, XA2, XA3]"}
  - {what: "Fire, fatigue and earthquakes"}
