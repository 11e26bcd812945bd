code: aashto-lrfd:2020
title: AASHTO LRFD Bridge Design Specifications, 9th edition, reinforced concrete
pack:
  kinds: [beam, slab]
  combinations: aashto-actions:2020
  not_covered:
    "5.4.2.3": Shrinkage and creep strains
    "5.4.2.8": Lightweight concrete
    "5.6.4, 5.6.6": Members with axial force
    "5.7.3.6": Torsion
    "5.7.4": Interface shear
    "5.8": Deep members and strut-and-tie models
    "5.9": Prestressing
    "5.10.8.4": Splices
    "5.11": Seismic design and details

not_checked:
  - {what: "Frequent and quasi-permanent cases, which this code lacks", when: "state in [frequent, quasi-permanent]"}
  - {what: "Deflection and least depth", clause: "2.5.2.6", when: not in_bridge}
  - {what: Effective width of the flange, clause: "4.6.2.6", kinds: beam, when: flanged and not in_bridge}
  - {what: Distribution steel, kinds: slab, when: not in_bridge}
  - {what: "Extreme events, and the regions near supports and point loads"}
