# Luttrell's mill building and his 1:20 model of it (1965, sections 6.4 to 6.7). See docs/tests-and-models.md.
# The model is distorted, so luttrell-model.yaml analyses it as built.
kind: scale-model
title: Luttrell's mill building and its model
units: {length: in, force: lbf}
scale: 20
prototype:
  panel-stiffness: 74800 lb/in
  E: 30e6 psi
  I: 441.8 in4
  section-depth: 15 in
  lengths: {span: 40 ft, eaves: 15 ft, rise: 10 ft, bay: 20 ft}
  inertias: {purlin: 12.9 in4}
  pressures: {snow: 30 psf, windward wall: 14 psf, windward roof: -6.7 psf, leeward roof: -10 psf, leeward wall: -8 psf}
model:
  panel-stiffness: 2830 lb/in
  E: 461000 psi
  I: 0.0406 in4
  section-depth: 1.004 in
  frame-deflections: {bare sway: 0.136 in}   # computed by luttrell-model.yaml; the measured value is not to hand
