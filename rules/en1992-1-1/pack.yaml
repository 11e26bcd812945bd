code: en1992-1-1:2004
title: EN 1992-1-1:2004, concrete structures, general rules
pack:
  kinds: [beam, slab, two-way-slab, column, wall, shell, tie, ring, footing, pipe-wall]
  combinations: en1990:2002
  not_covered:
    "3.3, 5.10, 8.10": Prestressing
    "5.3 to 5.7": Structural analysis, apart from flange width and the limit on redistribution
    "5.8.3.3, 5.8.6, 5.9": Sway of the whole structure, the general second-order method, lateral buckling of beams
    "6.3": Hollow sections and warping; torsion of anything but beams and rings
    "6.4": Openings, column heads and drops
    "6.5": Whole strut-and-tie models; only the limits on struts and nodes are encoded
    "6.8": Fatigue
    "7.3.3": Crack control by tables
    "8.5, 8.6, 8.8, 8.9": Anchorage of links, welded, large and bundled bars
    "8.7.2, 8.7.4": Stagger of laps and their transverse steel
    "9.2.1.2 to 9.2.1.5": Curtailment
    "9.7, 9.8.1, 9.8.3 to 9.10": Deep beams, pile caps, piles, tie beams and tying systems
    "10 to 12": Precast, lightweight and plain concrete

not_checked:
  - {what: Second-order effects of the axial force, clause: "5.8", kinds: [beam, slab, ring], when: N > 0}
  - {what: Secondary bars, clause: "9.3.1.1(2)", kinds: slab, when: not given(A_s_secondary)}
  - {what: Concrete mix for freezing or chemical attack, clause: "4.2", when: "exposure in [XF1, XF2, XF3, XF4, XA1, XA2, XA3]"}
  - what: Whether the concrete is strong enough for the exposure
    clause: 4.4.1.2(5), Annex E
    kinds: [beam, slab, wall, ring, column, tie]
    when: >-
      (exposure == XC1 and f_ck < 20 MPa) or (exposure == XC2 and f_ck < 25 MPa)
      or (exposure in [XC3, XC4, XD1, XD2, XS1] and f_ck < 30 MPa) or (exposure in [XD3, XS2, XS3] and f_ck < 35 MPa)
  - {what: Fire resistance and fatigue}
