code: silos
title: Concrete silos under the actions of EN 1991-4:2006
pack:
  extends: en1991-4:2006
  kinds: [silo]
  serves: [en1992-1-1:2004, bael:91-99]
  not_covered:
    "EN 1991-4 Table A.1": Wind, snow on its own, settlement and earthquakes
    "Statics": Groups of cells, prestress, openings, skirts, columns and foundations

not_checked:
  - {what: "Wind, earthquake and settlement", clause: EN 1991-4 A.3}
  - {what: "The roof, the supports and the foundations"}
  - {what: "Openings, the outlet, steps in thickness and the joints between the parts"}
  - {what: Stresses in the wall above the columns, when: given(n_columns)}
  - {what: The walls as deep beams between their supports, when: plan == rectangular}
  - {what: "Bearing on the ground, cover against it, and lifting of the slab of an empty silo", when: given(k_subgrade)}
  - what: Settlement of the wall's foot under uneven pressure
    when: (given(k_subgrade) or given(n_columns)) and is_uneven
