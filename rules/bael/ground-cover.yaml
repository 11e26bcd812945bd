clause: DTU 13.12
title: Cover against the ground
kinds: [slab, shell, footing]

inputs:
  slab_geometry:
    meaning: The strip is a slab
    clause: Section
    note: A footing hands this to its strips under every code. No rule of BAEL depends on it.
    quiet: true
    boolean: true
    default: true
  cast_against:
    meaning: Ground under the fresh concrete
    note: Blinding stands for any prepared ground.
    choices: [blinding, soil]

tables:
  c_ground:
    meaning: Least cover against the ground
    unconfirmed: true
    unit: mm
    by: cast_against
    rows: {blinding: 40, soil: 70}

checks:
  cover-ground:
    meaning: Cover against the ground
    kinds: slab
    tags: [cover, durability]
    applies: given(cast_against)
    require: c_ground <= cover
