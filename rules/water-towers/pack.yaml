code: water-towers
title: Water towers, after Bouzid (2025)
pack:
  kinds: [water-tower]
  serves: [en1992-1-1:2004, bael:91-99, allowable-stress]
  not_covered:
    "Bouzid (2025) 2.4.4": Ribbed walls and floors
    "Bouzid (2025) 2.4.6.4": Caissons and piles
    "EN 1991-1-4": The pressure of the wind, and its dynamic effects
    "EN 1998-4": Earthquakes

not_checked:
  - {what: Earthquake, clause: EN 1998-4}
  - {what: "Temperature, shrinkage, ice and stages of construction"}
  - {what: "Wind on the shells themselves, and vortex shedding", clause: EN 1991-1-4}
  - {what: "Settlement, tilt and ground water", clause: EN 1997-1 6.6}
  - {what: "Openings, and the joints between the parts"}
  - {what: "Stresses in the vessel above the columns, and their bending as it deforms", when: support == columns}
  - {what: "Bending of the rings in plan, under raked columns", when: support == columns and plan == circular and r_foot != r_head}
  - {what: Concrete tension on the outer face of a wall between compartments, clause: Fascicule 74, when: parts_code == bael and given(water_level_inner)}
  - {what: Ribbed walls, when: walls == ribbed}
  - {what: Local effects at the ends of the buttresses, when: buttressed}
  - {what: "Watertightness, which needs the code en1992-3", clause: EN 1992-3, when: parts_code == en1992-1-1}
