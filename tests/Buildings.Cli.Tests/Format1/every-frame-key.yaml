# A made-up space frame that uses every key of kind: frame.
kind: frame
format: 1
title: Every key
units: {length: m, force: kN, temperature: C}
materials:
  steel: {E: 200 GPa, nu: 0.25, weight: 77, expansion: 6.5e-6 /°F}
  timber: {E: 11 GPa, G: 690 MPa, weight: 5}
sections:
  post: &post {material: steel, A: 0.01, Iz: 5e-5, Iy: 2e-5, J: 1e-6, Asy: 0.003, Asz: 0.005}
  deep: {<<: *post, Iz: 9e-5}
  joist: {material: timber, A: 0.06, I: 4.5e-4, Iy: 2e-4, J: 4e-4}
  rod: {material: steel, A: 3 cm2}
nodes:
  A: [0, 0, 0]
  B: [0, 3, 0]
  C: [4, 3, 0]
  D: [4, 0, 0]
  E: [0, 0, 5]
  F: [0, 3, 5]
  G: [4, 3, 5]
  H: [4, 0, 5]
members:
  AB: {from: A, to: B, section: post, roll: 0.5 rad, taper: deep}
  DC: {from: D, to: C, section: post, taper: [{section: deep, at: 1}, {section: post}]}
  EF: {from: E, to: F, section: post}
  HG: {from: H, to: G, section: post}
  BC: {from: B, to: C, section: joist, releases: {from: [ry, rz], to: ry}, end-springs: {to: {rx: 50, rz: 10 kN*m/deg}}}
  FG: {from: F, to: G, section: joist, end-springs: {from: {ry: 900}}}
  BF: {from: B, to: F, section: joist}
  CG: {from: C, to: G, section: joist}
  brace: {from: A, to: F, section: rod, tension-only: true}
supports:
  A: fixed
  D: pinned
  E: {x: fixed, y: fixed, z: 9 kN/mm, rx: 4000, ry: free, rz: fixed}
  H: fixed
springs:
  stay: {from: D, to: G, direction: [0, 3, 5], flexibility: 0.5 mm/kN, strength: 400, slack: 0.1 mm}
  link: {from: A, to: B, direction: x, stiffness: 100}
panels:
  front: {nodes: [A, D, C, B], G: 2000, strength: 300, slack: 0.2 mm}
  back: {nodes: [E, H, G, F], flexibility: 0.001}
rigid-floors:
  deck: [B, C, G, F]
loads:
  dead:
    - {self-weight: 1.1}
    - {member: BC, direction: y, uniform: -2, from: 0.5, to: 3, projected: true}
    - {member: FG, direction: local-y, linear: [-1, -3]}
  other:
    - {node: B, fx: 1, fy: -2, fz: 3, mx: 0.4, my: 0.5, mz: 0.6}
    - {support: H, x: 1 mm, y: -2 mm, z: 3 mm, rx: 0.001, ry: 0.1 deg, rz: 2 mrad}
    - {member: BF, direction: local-z, point: 2, at: 1}
    - {member: CG, direction: x, moment: 3, at: 2}
    - {member: EF, temperature: 18 °F}
combinations:
  1.2D+1.6L: {dead: 1.2, other: 1.6}
masses: {B: 500 kg, G: 0.7}
analysis: {second-order: true, buckling: true, modes: 2, yielding: true, mass-from: dead}
limits: {cases: 1.2D+1.6L, sway: h/50, buckling: 2}
