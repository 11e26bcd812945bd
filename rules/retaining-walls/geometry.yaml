clause: Section
title: Shape of the wall
# x runs from the tip of the toe towards the fill, and heights from the underside of the base.
# The parts take over any given value whose name they know, so no name here is one of theirs.

inputs:
  type:
    meaning: Type of wall
    note: Sheet-pile and anchored walls are not supported.
    choices: [cantilever, counterfort, gravity, sheet-pile, anchored]
    default: cantilever
    assumption: A cantilever wall
    possible: type not in [sheet-pile, anchored]
    remedy: choose `cantilever`, `counterfort` or `gravity`
  H:
    meaning: Height, base included
    note: The fill reaches the top of the stem.
    unit: m
    sign: positive
  t_stem:
    meaning: Stem thickness at its foot
    unit: m
    sign: positive
  t_top:
    meaning: Stem thickness at its top
    unit: m
    sign: positive
    default: t_stem
    assumption: The stem does not taper
    possible: t_top <= t_stem
  batter:
    meaning: Taper taken by the back
    symbol: b_back
    quiet: true
    unit: m
    default: 0 m
    assumption: The back of the stem is upright
    possible: t_top + batter <= t_stem
  t_base:
    meaning: Thickness of the base
    unit: m
    possible:
      - t_base < H
      - t_base > 0 or (type == gravity and L_toe + L_heel == 0)
  L_toe:
    meaning: Length of the toe
    unit: m
  L_heel:
    meaning: Length of the heel
    unit: m
    possible: L_heel > 0 or type != counterfort
  h_key:
    meaning: Key depth below the base
    quiet: true
    unit: m
    default:
      - {when: not given(t_key) and not given(x_key), then: 0 m}
    assumption: No shear key
  t_key:
    meaning: Thickness of the key
    unit: m
    sign: positive
    possible: x_key + t_key <= B
  x_key:
    meaning: From toe tip to key
    unit: m
    default: L_toe
    assumption: The key starts under the front of the stem
  gamma_wall:
    meaning: Unit weight of the wall
    clause: EN 1991-1-1 Table A.1
    unit: kN/m3
    sign: positive
    default:
      - {when: type == gravity, then: 24 kN/m3}
      - {else: 25 kN/m3}

quantities:
  B:
    meaning: Width of the base
    unit: m
    sign: positive
    possible: B == L_toe + t_stem + L_heel
    formula: L_toe + t_stem + L_heel
  h_stem:
    meaning: Clear height of the stem
    unit: m
    sign: positive
    formula: H - t_base
  b_front:
    meaning: Taper taken by the front
    unit: m
    formula: max(t_stem - t_top - batter, 0)
  L_fill:
    meaning: Fill surface over the base
    unit: m
    formula: L_heel + batter
  H_v:
    meaning: Height of the virtual back
    note: The upright plane through the end of the heel, on which the thrust acts.
    unit: m
    cases:
      - {when: slope == 0, then: H}
      - {else: H + L_fill * tan(slope)}
